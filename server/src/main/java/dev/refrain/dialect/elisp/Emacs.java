package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.elisp.forms.ElispFacts.has;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.elisp.forms.ElispFacts;
import dev.refrain.dialect.elisp.forms.ElispTable;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Emacs itself defines, in any of its versions, by the {@link ElispFacts tables}. */
final class Emacs {
  private static final Set<String> KEYWORDS =
      new FormTable(BuiltIn.file("emacs-lisp"), ElispTable.PIECES).keywords();

  private Emacs() {}

  static boolean isFeature(String name) {
    return has("features", "-", name);
  }

  static boolean isPreloaded(String name, Namespace namespace) {
    return namespace == Namespace.VALUE
        ? has("variables", "preloaded", name)
        : has("functions", "preloaded", name) || has("macros", "preloaded", name);
  }

  static boolean isPlainMacro(String name) {
    return has("macros", "plain", name);
  }

  /** Whether more is known of a function or a macro than its definition would tell. */
  static boolean knowsBetter(String name) {
    return KEYWORDS.contains(name)
        || has("macros", "preloaded", name)
        || calling(name) != Effect.WRITES;
  }

  /** What a name is at the head of a list; null if Emacs is not known to have it. */
  static @Nullable Meaning function(String name) {
    Symbol symbol = Atoms.function(name);
    if (KEYWORDS.contains(name)) {
      return new Meaning.Keyword(symbol, name);
    }
    if (ElispFacts.detail("functions", name) != null) {
      // A function that is passed as it is must not be this one, which the checks see through.
      Effect naming = name.equals("funcall") ? Effect.READS : Effect.VALUE;
      return new Meaning.Value(symbol, naming, calling(name));
    }
    return ElispFacts.detail("macros", name) != null ? new Meaning.Macro(symbol) : null;
  }

  private static Effect calling(String name) {
    String effect = ElispFacts.detail("effect", name);
    if (effect != null) {
      return Effect.valueOf(effect.toUpperCase(Locale.ROOT));
    }
    return has("functions", "quiet", name) ? Effect.ALLOCATES : Effect.WRITES;
  }

  /** What a name is as a variable; null if Emacs is not known to have it. */
  static @Nullable Meaning variable(String name) {
    Symbol symbol = Symbol.topLevel(name);
    if (has("variables", "preloaded", name)) {
      return new Meaning.Value(symbol, Effect.READS, Effect.WRITES);
    }
    boolean declared =
        has("variables", "library", name)
            || (name.indexOf('-') > 0 && has("variables", "prefix", Atoms.firstWord(name)));
    return declared ? new Meaning.Unknown(symbol, "may be a variable of a library", true) : null;
  }

  /** How many operands come before the body of a use; null if nothing is said. */
  static @Nullable Integer indent(String name) {
    String indent = ElispFacts.detail("indent", name);
    // A definition's first line is its heading.
    return indent == null ? null : Integer.valueOf(indent.equals("defun") ? "1" : indent);
  }
}
