package dev.refrain.dialect.file;

import static java.util.Objects.requireNonNull;

import dev.refrain.text.WordSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lists of words that a plug-in goes by. Under {@code [words]} a row is a list, or one line of
 * a table, which says something of each word after the colon:
 *
 * <pre>
 * loaders      load primitive-load ...:load
 * effect pure  : + - not
 * effect reads : car cdr
 * </pre>
 *
 * <p>Three dots are a gap, unless the word starts with a backslash. Whatever stands between
 * parentheses is one word.
 */
public final class WordTables {
  public static final WordTables SCHEME = BuiltIn.file("scheme").tables;
  public static final WordTables CLOJURE = BuiltIn.file("clojure").tables;
  public static final WordTables EMACS_LISP = BuiltIn.file("emacs-lisp").tables;

  private static final Pattern WORD = Pattern.compile("\\([^()]*\\)|[^ ]+");

  private record Words(Set<String> written, WordSet gapped) {
    static Words of(List<String> words) {
      Set<String> written = new LinkedHashSet<>();
      List<String> gapped = new ArrayList<>();
      for (String word : words) {
        boolean dotted = word.contains(WordSet.ANY);
        boolean escaped = dotted && word.startsWith("\\");
        (dotted && !escaped ? gapped : written).add(escaped ? word.substring(1) : word);
      }
      return new Words(Collections.unmodifiableSet(written), new WordSet(gapped));
    }

    boolean has(String word) {
      return written.contains(word) || gapped.has(word);
    }
  }

  private final Supplier<Stream<List<String>>> rows;

  /** By name, and then by what a line says. A list is a table whose one line says nothing. */
  private volatile @Nullable Map<String, Map<String, Words>> tables;

  /**
   * Each row is a name, what it says, and its words in one text. They are read when first needed.
   */
  public WordTables(Supplier<Stream<List<String>>> rows) {
    this.rows = rows;
  }

  static List<String> columns(Line row) {
    List<String> words = row.texts();
    int colon = words.indexOf(":");
    return List.of(
        row.first().text(),
        String.join(" ", words.subList(0, Math.max(0, colon))),
        String.join(" ", words.subList(colon + 1, words.size())));
  }

  private Map<String, Words> table(String name) {
    Map<String, Map<String, Words>> known = tables;
    return requireNonNull((known != null ? known : read()).get(name), name);
  }

  private synchronized Map<String, Map<String, Words>> read() {
    if (tables == null) {
      Map<List<String>, List<String>> joined = new LinkedHashMap<>();
      rows.get()
          .forEach(
              row ->
                  joined
                      .computeIfAbsent(row.subList(0, 2), it -> new ArrayList<>())
                      .addAll(split(row.get(2))));
      Map<String, Map<String, Words>> all = new HashMap<>();
      joined.forEach(
          (key, words) ->
              all.computeIfAbsent(key.get(0), it -> new LinkedHashMap<>())
                  .put(key.get(1), Words.of(words)));
      tables = all;
    }
    return tables;
  }

  private static List<String> split(String words) {
    return words.contains("(")
        ? WORD.matcher(words).results().map(MatchResult::group).toList()
        : List.of(words.split(" ", -1));
  }

  public boolean has(String list, String word) {
    return has(list, "", word);
  }

  public boolean has(String table, String detail, String word) {
    return requireNonNull(table(table).get(detail), detail).has(word);
  }

  /** The words without a gap, in the order in which they are written. */
  public Set<String> list(String list) {
    return list(list, "");
  }

  public Set<String> list(String table, String detail) {
    return requireNonNull(table(table).get(detail), detail).written;
  }

  /** What the lines of a table say. */
  public Set<String> details(String table) {
    return table(table).keySet();
  }

  /** What the first line that has a word says of it; null if none has. */
  public @Nullable String detail(String table, String word) {
    for (Map.Entry<String, Words> line : table(table).entrySet()) {
      if (line.getValue().has(word)) {
        return line.getKey();
      }
    }
    return null;
  }

  /** The same where the lines say numbers; 0 if none has the word. */
  public int number(String table, String word) {
    String detail = detail(table, word);
    return detail == null ? 0 : Integer.parseInt(detail);
  }

  /** The same where they name the constants of an enum. */
  public <E extends Enum<E>> Optional<E> constant(String table, String word, Class<E> type) {
    return Optional.ofNullable(detail(table, word))
        .map(it -> Enum.valueOf(type, it.toUpperCase(Locale.ROOT).replace('-', '_')));
  }
}
