package dev.refrain.dialect.clojure.source;

import dev.refrain.dialect.Meaning;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import dev.refrain.text.Resources;
import dev.refrain.text.WordList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions and macros of much-used libraries, as {@code well-known.tsv} lists them. */
public final class WellKnown {
  private static final String FUNCTION = "function";
  private static final Map<Symbol, String> KINDS = new HashMap<>();

  static {
    for (List<String> row : Resources.rows(WellKnown.class, "well-known.tsv")) {
      for (String namespace : WordList.setOf(row.get(0))) {
        WordList.setOf(row.get(2)).forEach(name -> KINDS.put(symbol(namespace, name), row.get(1)));
      }
    }
  }

  private WellKnown() {}

  /** Null for a name that is not listed. A test may redefine a function, so naming it is a read. */
  public static @Nullable Meaning meaning(String namespace, String name) {
    Symbol symbol = symbol(namespace, name);
    String kind = KINDS.get(symbol);
    return kind == null
        ? null
        : kind.equals(FUNCTION)
            ? new Meaning.Value(symbol, Effect.READS, Effect.WRITES)
            : new Meaning.Keyword(symbol, kind);
  }

  /** The row that reads a macro; empty for any other name. */
  public static String row(String namespace, String name) {
    String kind = KINDS.getOrDefault(symbol(namespace, name), FUNCTION);
    return kind.equals(FUNCTION) ? "" : kind;
  }

  private static Symbol symbol(String namespace, String name) {
    return new Symbol(namespace, Symbol.Namespace.VALUE, name);
  }
}
