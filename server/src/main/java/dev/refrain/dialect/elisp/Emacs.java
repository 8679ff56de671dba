package dev.refrain.dialect.elisp;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.elisp.forms.ElispTable;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import dev.refrain.text.Resources;
import dev.refrain.text.WordList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What Emacs itself defines, from the table that {@code bin/tabulate-emacs} makes. A line is a
 * kind, a detail and names. The details are {@code preloaded}, for what needs no {@code require};
 * {@code library}; {@code quiet}, for a function without side effects; {@code plain}, for a macro
 * whose operands are all expressions; and {@code prefix}, for the first word of many variables.
 */
final class Emacs {
  private static final Map<String, Set<String>> ROWS = new HashMap<>();
  private static final Map<String, Integer> INDENTS = new HashMap<>();

  /** The functions that tell of their arguments alone. Arithmetic reads, as it takes markers. */
  private static final Set<String> PURE =
      WordList.setOf(
          """
          eq eql not null atom consp listp nlistp stringp symbolp numberp integerp floatp natnump
          vectorp keywordp characterp bufferp markerp hash-table-p booleanp
          """);

  /** The functions without side effects that make no new object either. */
  private static final Set<String> READING =
      WordList.setOf(
          """
          + - * / % mod 1+ 1- = /= < > <= >= min max abs zerop ash logand logior logxor car cdr
          caar cadr cdar cddr caddr cdddr cadddr car-safe cdr-safe nth nthcdr last elt aref length
          equal memq member assq rassq get plist-get string= string< string-equal symbol-name
          symbol-value point point-min point-max bobp eobp bolp eolp char-after char-before
          following-char preceding-char line-beginning-position line-end-position point-at-bol
          point-at-eol match-beginning match-end current-buffer buffer-size marker-position
          """);

  /** The functions written in Lisp that do no more than make an object. */
  private static final Set<String> MAKING = Set.of("match-string", "match-string-no-properties");

  static {
    for (List<String> columns : Resources.rows(Emacs.class, "emacs.tsv")) {
      List<String> names = List.of(columns.get(2).split(" ", -1));
      if (columns.get(0).equals("indent")) {
        // A definition's first line is its heading.
        int leading = columns.get(1).equals("defun") ? 1 : Integer.parseInt(columns.get(1));
        names.forEach(name -> INDENTS.put(name, leading));
      } else {
        ROWS.computeIfAbsent(columns.get(0) + " " + columns.get(1), row -> new HashSet<>())
            .addAll(names);
      }
    }
  }

  private Emacs() {}

  private static boolean has(String row, String name) {
    return ROWS.getOrDefault(row, Set.of()).contains(name);
  }

  static boolean isFeature(String name) {
    return has("features -", name);
  }

  static boolean isPreloaded(String name, Namespace namespace) {
    return namespace == Namespace.VALUE
        ? has("variables preloaded", name)
        : has("functions preloaded", name) || has("macros preloaded", name);
  }

  static boolean isPlainMacro(String name) {
    return has("macros plain", name);
  }

  /** Whether more is known of a function or a macro than its definition would tell. */
  static boolean knowsBetter(String name) {
    return ElispTable.TABLE.keywords().contains(name)
        || has("macros preloaded", name)
        || calling(name) != Effect.WRITES;
  }

  /** What a name is at the head of a list; null if Emacs is not known to have it. */
  static @Nullable Meaning function(String name) {
    Symbol symbol = Atoms.function(name);
    if (ElispTable.TABLE.keywords().contains(name)) {
      return new Meaning.Keyword(symbol, name);
    }
    if (has("functions preloaded", name) || has("functions library", name)) {
      // A function that is passed as it is must not be this one, which the checks see through.
      Effect naming = name.equals("funcall") ? Effect.READS : Effect.VALUE;
      return new Meaning.Value(symbol, naming, calling(name));
    }
    return has("macros preloaded", name) || has("macros library", name)
        ? new Meaning.Macro(symbol)
        : null;
  }

  private static Effect calling(String name) {
    if (PURE.contains(name) || READING.contains(name)) {
      return PURE.contains(name) ? Effect.PURE : Effect.READS;
    }
    return has("functions quiet", name) || MAKING.contains(name) ? Effect.ALLOCATES : Effect.WRITES;
  }

  /** What a name is as a variable; null if Emacs is not known to have it. */
  static @Nullable Meaning variable(String name) {
    Symbol symbol = Symbol.topLevel(name);
    if (has("variables preloaded", name)) {
      return new Meaning.Value(symbol, Effect.READS, Effect.WRITES);
    }
    boolean declared =
        has("variables library", name)
            || (name.indexOf('-') > 0 && has("variables prefix", Atoms.firstWord(name)));
    return declared ? new Meaning.Unknown(symbol, "may be a variable of a library", true) : null;
  }

  /** How many operands come before the body of a use; null if nothing is said. */
  static @Nullable Integer indent(String name) {
    return INDENTS.get(name);
  }
}
