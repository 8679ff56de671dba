package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.elisp.forms.ElispTable;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.file.WordTables;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import dev.refrain.text.Resources;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Emacs itself defines, in any of its versions.
 *
 * <p>{@code bin/tabulate-emacs} makes {@code emacs.tsv} from the oldest Emacs, and {@code
 * emacs-later.tsv} from what later ones and compat add. A line is a kind, a detail and the names of
 * which that holds. The details are {@code preloaded}, for what needs no {@code require} in any
 * version; {@code library}; {@code quiet}, for a function without side effects; {@code plain}, for
 * a macro whose operands are all expressions; and {@code prefix}, for the first word of many
 * variables.
 */
final class Emacs {
  private static final WordTables TABLES =
      new WordTables(
          () ->
              Stream.of("emacs.tsv", "emacs-later.tsv")
                  .flatMap(table -> Resources.rows(Emacs.class, table).stream()));

  private static final Set<String> KEYWORDS =
      new FormTable(BuiltIn.file("emacs-lisp"), ElispTable.PIECES).keywords();

  private Emacs() {}

  static boolean isFeature(String name) {
    return TABLES.has("features", "-", name);
  }

  static boolean isPreloaded(String name, Namespace namespace) {
    return namespace == Namespace.VALUE
        ? TABLES.has("variables", "preloaded", name)
        : TABLES.has("functions", "preloaded", name) || TABLES.has("macros", "preloaded", name);
  }

  /**
   * Whether no rule goes by a function's name, as it does for those that take a variable's symbol.
   */
  static boolean isPlainFunction(String name) {
    return !name.equals("funcall")
        && Stream.of("stays", "symbol", "calls")
            .allMatch(it -> EMACS_LISP.detail(it, name) == null);
  }

  static boolean isPlainMacro(String name) {
    return TABLES.has("macros", "plain", name);
  }

  /** Whether more is known of a function or a macro than its definition would tell. */
  static boolean knowsBetter(String name) {
    return KEYWORDS.contains(name)
        || TABLES.has("macros", "preloaded", name)
        || calling(name) != Effect.WRITES;
  }

  /** What a name is at the head of a list; null if Emacs is not known to have it. */
  static @Nullable Meaning function(String name) {
    Symbol symbol = ElispAtoms.function(name);
    if (KEYWORDS.contains(name)) {
      return new Meaning.Keyword(symbol, name);
    }
    if (TABLES.detail("functions", name) != null
        || EMACS_LISP.has("untabulated", "function", name)) {
      // A function that is passed as it is must not be this one, which the checks see through.
      Effect naming = name.equals("funcall") ? Effect.READS : Effect.VALUE;
      return new Meaning.Value(symbol, naming, calling(name));
    }
    return TABLES.detail("macros", name) != null || EMACS_LISP.has("untabulated", "macro", name)
        ? new Meaning.Macro(symbol)
        : null;
  }

  private static Effect calling(String name) {
    return EMACS_LISP
        .constant("effect", name, Effect.class)
        .orElse(TABLES.has("functions", "quiet", name) ? Effect.ALLOCATES : Effect.WRITES);
  }

  /** What a name is as a variable; null if Emacs is not known to have it. */
  static @Nullable Meaning variable(String name) {
    Symbol symbol = Symbol.topLevel(name);
    if (TABLES.has("variables", "preloaded", name)) {
      return new Meaning.Value(symbol, Effect.READS, Effect.WRITES);
    }
    boolean declared =
        TABLES.has("variables", "library", name)
            || (name.indexOf('-') > 0
                && TABLES.has("variables", "prefix", ElispAtoms.firstWord(name)));
    return declared ? new Meaning.Unknown(symbol, "may be a variable of a library", true) : null;
  }

  /** How many operands come before the body of a use; null if nothing is said. */
  static @Nullable Integer indent(String name) {
    String indent = TABLES.detail("indent", name);
    // A definition's first line is its heading.
    return indent == null ? null : Integer.valueOf(indent.equals("defun") ? "1" : indent);
  }
}
