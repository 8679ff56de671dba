package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Meaning;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import dev.refrain.text.Resources;
import dev.refrain.text.WordList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What the libraries that come with Guile, Chez and Chicken export, and which of those names are
 * syntax. {@code bin/tabulate-scheme} makes the table by asking them.
 */
final class StandardLibraries {
  /** What a file has without an import, if nothing shows which Scheme it is for. */
  static final String PORTABLE = "portable";

  private static final String SCRIPT_FU = "script-fu";
  private static final String CHICKEN = "chicken";

  private record Row(String home, boolean syntax, String names) {}

  private static final Map<String, List<Row>> ROWS = new HashMap<>();
  private static final Set<String> SYNTAX = new HashSet<>(SCHEME.list("syntax-elsewhere"));
  private static final Map<String, Map<String, Meaning>> EXPORTS = new ConcurrentHashMap<>();

  static {
    for (List<String> fields : Resources.rows(StandardLibraries.class, "libraries.tsv")) {
      Row row = new Row(fields.get(1), fields.get(2).equals("syntax"), fields.get(3));
      add(fields.get(0), row);
      SCHEME.details("holder").stream()
          .filter(holder -> SCHEME.has("holder", holder, fields.get(0)))
          .forEach(holder -> add(holder, row));
    }
    for (String library : SCHEME.details("more-syntax")) {
      add(
          library,
          new Row("(scheme base)", true, String.join(" ", SCHEME.list("more-syntax", library))));
    }
  }

  private StandardLibraries() {}

  private static void add(String library, Row row) {
    ROWS.computeIfAbsent(library, unseen -> new ArrayList<>()).add(row);
    if (row.syntax && !library.equals(SCRIPT_FU)) {
      SYNTAX.addAll(WordList.of(row.names));
    }
  }

  /** The library whose names a file has without importing any. */
  static String base(Implementation implementation) {
    return switch (implementation) {
      case GUILE -> "(guile)";
      case CHEZ -> "(chezscheme)";
      case CHICKEN -> CHICKEN;
      case SCRIPT_FU -> SCRIPT_FU;
      case R7RS -> PORTABLE;
    };
  }

  /** Null unless the library is in the table. */
  static @Nullable Map<String, Meaning> exports(String library) {
    List<Row> rows = ROWS.get(library);
    return rows == null ? null : EXPORTS.computeIfAbsent(library, unread -> read(rows));
  }

  private static Map<String, Meaning> read(List<Row> rows) {
    Map<String, Meaning> exports = new HashMap<>();
    for (Row row : rows) {
      for (String name : WordList.of(row.names)) {

        String home =
            (row.syntax ? Standard.isSyntax(name) : SCHEME.has("same-everywhere", name))
                ? "(scheme base)"
                : row.home;
        Symbol symbol = new Symbol(home, Symbol.Namespace.VALUE, name);
        exports.put(name, row.syntax ? new Meaning.Keyword(symbol, name) : value(symbol));
      }
    }
    return exports;
  }

  private static Meaning value(Symbol symbol) {
    // Names such as %load-path and *features* are variables that the implementation assigns.
    boolean variable = symbol.name().matches("[%*].*\\p{L}.*");
    return new Meaning.Value(
        symbol, variable ? Effect.READS : Effect.VALUE, Standard.calling(symbol.name()));
  }

  /** Whether a name is a value in one of the libraries that many Schemes have built in. */
  static boolean isCommonValue(String name) {
    return SCHEME.list("common-libraries").stream()
        .anyMatch(it -> Objects.requireNonNull(exports(it)).get(name) instanceof Meaning.Value);
  }

  static boolean isSyntaxSomewhere(String name) {
    return SYNTAX.contains(name);
  }

  /** What a name may be without an import in a file for some Scheme; null if it is nothing. */
  static @Nullable Meaning builtIn(Implementation implementation, String name) {
    Meaning found = null;
    for (Implementation one : Implementation.values()) {
      boolean possible =
          one == implementation
              || one == Implementation.R7RS
              || (implementation == Implementation.R7RS && one != Implementation.SCRIPT_FU);
      Meaning meaning = possible ? Objects.requireNonNull(exports(base(one))).get(name) : null;
      found = found == null || meaning instanceof Meaning.Keyword ? meaning : found;
    }
    return found;
  }
}
