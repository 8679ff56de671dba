package dev.refrain.dialect.file;

import dev.refrain.syntax.Markers;
import dev.refrain.text.WordSet;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a {@code .dialect} file says, together with what it inherits. Immutable. */
public final class DialectFile {
  public static final String ENDING = ".dialect";

  final Map<Key, List<Line>> lines;
  private final Function<Section, List<Line>> sections;
  private final Word version;
  private final Set<Key> given = EnumSet.noneOf(Key.class);
  private final Map<Key, WordSet> sets = new ConcurrentHashMap<>();
  private final Map<Key, List<Stencil>> shapes = new ConcurrentHashMap<>();
  final WordTables tables =
      new WordTables(() -> rows(Section.WORDS).stream().map(WordTables::columns));

  DialectFile(Word version, Map<Key, List<Line>> lines, Map<Section, List<Line>> sections) {
    this(version, lines, section -> sections.getOrDefault(section, List.of()));
  }

  private DialectFile(
      Word version, Map<Key, List<Line>> lines, Function<Section, List<Line>> sections) {
    this.version = version;
    this.lines = new EnumMap<>(Key.class);
    this.lines.putAll(lines);
    lines.forEach(
        (key, own) -> {
          if (own.stream().anyMatch(line -> !line.values().isEmpty())) {
            given.add(key);
          }
        });
    this.sections = sections;
  }

  /** Where the file is. One that comes with Refrain has a bare name. */
  public Path path() {
    return version.file();
  }

  /** The error to throw about a key, at its last line or else at the top of the file. */
  public BadDialect bad(Key key, String message) {
    return lines(key).stream()
        .map(Line::first)
        .filter(word -> !BuiltIn.wrote(word))
        .reduce(version, (earlier, later) -> later)
        .bad(message);
  }

  /** The inherited lines come first. */
  public List<Line> lines(Key key) {
    return lines.getOrDefault(key, List.of());
  }

  public List<Line> rows(Section section) {
    return sections.apply(section);
  }

  /** The same keys, with the tables of a file that is read only once one of them is needed. */
  DialectFile withTablesOf(Supplier<DialectFile> whole) {
    return new DialectFile(version, lines, section -> whole.get().rows(section));
  }

  /** The values of all the key's lines. */
  public List<String> words(Key key) {
    return lines(key).stream().flatMap(line -> line.texts().stream()).toList();
  }

  public boolean has(Key key) {
    return given.contains(key);
  }

  /** Whether a word is among those of a key, which may have gaps. */
  public boolean lists(Key key, String word) {
    return has(key) && sets.computeIfAbsent(key, it -> new WordSet(words(it))).has(word);
  }

  /** The value of a key that takes one word: its default choice, or empty, if it is not given. */
  public String word(Key key) {
    return lines(key).isEmpty() ? key.choices().get(0) : lines(key).get(0).values().get(0).text();
  }

  public boolean says(Key key, String choice) {
    if (!key.choices().contains(choice)) {
      throw new IllegalArgumentException(choice + " is no choice of " + key);
    }
    return word(key).equals(choice);
  }

  public int number(Key key) {
    return Integer.parseInt(word(key));
  }

  /** The shapes of a key. New code is written in the first. */
  public List<Stencil> shapes(Key key) {
    return shapes.computeIfAbsent(
        key,
        unparsed ->
            lines(key).stream()
                .filter(line -> !line.values().isEmpty())
                .map(line -> StencilParser.parse(key, line))
                .toList());
  }

  /** One of the lists under {@code [words]}, in the order in which it is written. */
  public Set<String> list(String name) {
    return tables.list(name);
  }

  /**
   * The heads that a project's own file declares, in a language that has a plug-in. Some have gaps.
   */
  public List<String> addedHeads() {
    Stream<Word> listed =
        Stream.of(Key.LAZY, Key.OPAQUE)
            .flatMap(key -> lines(key).stream())
            .flatMap(line -> line.values().stream());
    Stream<String> shaped =
        shapes(Key.FORM).stream()
            .filter(it -> !BuiltIn.wrote(it.line().first()))
            .map(Stencil::keyword);
    Stream<String> inRows =
        rows(Section.FORMS).stream()
            .filter(row -> !BuiltIn.wrote(row.first()) && !Inheritance.isNamedPattern(row))
            .flatMap(row -> Inheritance.keywords(row).stream());
    return !has(Key.PLUGIN)
        ? List.of()
        : Stream.of(listed.filter(it -> !BuiltIn.wrote(it)).map(Word::text), shaped, inRows)
            .flatMap(heads -> heads)
            .toList();
  }

  public Markers markers() {
    return TokenLines.markers(this);
  }
}
