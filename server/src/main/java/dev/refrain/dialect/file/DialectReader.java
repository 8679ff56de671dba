package dev.refrain.dialect.file;

import static java.util.Objects.requireNonNull;

import dev.refrain.text.Nearest;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a {@code .dialect} file and those that it extends, and checks each line by itself. */
public final class DialectReader {
  private static final String VERSION = "1";
  private static final int MAX_NUMBER = 1_000;
  private static final int MAX_FAULTS = 100;
  private static final Map<String, Key> KEYS = new LinkedHashMap<>();

  static {
    for (Key key : Key.values()) {
      KEYS.put(key.word(), key);
    }
  }

  private final Function<Path, @Nullable String> texts;
  private final Set<Path> open = new HashSet<>();

  /** The function gives the text of a file, or null if that cannot be read. */
  public DialectReader(Function<Path, @Nullable String> texts) {
    this.texts = texts;
  }

  /**
   * The declaration in a file that can be read.
   *
   * @throws BadDialect with what is wrong in it
   */
  public DialectFile read(Path file) {
    open.add(file);
    List<Line> all = Line.in(file, requireNonNull(texts.apply(file)));
    Word version = version(file, all);
    Map<Key, List<Line>> lines = new EnumMap<>(Key.class);
    Map<Section, List<Line>> sections = new EnumMap<>(Section.class);
    List<BadDialect.Fault> faults = new ArrayList<>();
    List<Line> rows = null;
    for (Line line : all.subList(1, all.size())) {
      try {
        if (Line.isHeading(line.first())) {
          // The rows under a bad heading get no errors of their own.
          rows = new ArrayList<>();
          rows = sections.computeIfAbsent(section(line), unseen -> new ArrayList<>());
        } else if (rows != null) {
          rows.add(line);
        } else {
          add(line, lines);
        }
      } catch (BadDialect bad) {
        faults.addAll(faults.size() < MAX_FAULTS ? bad.faults() : List.of());
      }
    }
    if (!faults.isEmpty()) {
      throw new BadDialect(faults);
    }
    DialectFile own = new DialectFile(version, lines, sections);
    return BuiltIn.wrote(version) && file.endsWith(BuiltIn.DEFAULTS + DialectFile.ENDING)
        ? own
        : Inheritance.join(version, parent(own), own);
  }

  /** The endings that a text claims, however wrong the rest of it is. */
  public static List<String> endings(Path file, String text) {
    return Line.in(file, text).stream()
        .filter(line -> line.first().text().equals(Key.FILES.word()))
        .flatMap(line -> line.texts().stream())
        .map(ending -> ending.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static Word version(Path file, List<Line> lines) {
    String expectation = "a dialect file starts with the line 'dialect " + VERSION + "'";
    if (lines.isEmpty() || !lines.get(0).first().text().equals("dialect")) {
      throw (lines.isEmpty() ? new Word("", file, 0) : lines.get(0).first()).bad(expectation);
    }
    Word version = lines.get(0).value(0, expectation);
    if (!version.text().equals(VERSION)) {
      throw version.bad(
          "this Refrain reads version "
              + VERSION
              + " of the format; a later one may read this file");
    }
    lines.get(0).requireAtMost(1);
    return lines.get(0).first();
  }

  private static Section section(Line heading) {
    heading.requireAtMost(0);
    return Stream.of(Section.values())
        .filter(it -> it.heading().equals(heading.first().text()))
        .findAny()
        .orElseThrow(
            () ->
                heading
                    .first()
                    .bad(
                        "there is no such table; there are [forms], [names], [equations], [meanings] and [words]"));
  }

  private static void add(Line line, Map<Key, List<Line>> lines) {
    Word first = line.first();
    Key key = KEYS.get(first.text());
    if (key == null) {
      throw first.bad(
          "'" + first.text() + "' is not a key" + Nearest.hint(first.text(), KEYS.keySet()));
    }
    if (key.isSingle() && lines.containsKey(key)) {
      throw first.bad("'" + first.text() + "' is given twice");
    }
    if (!BuiltIn.wrote(first)) {
      check(key, line);
    }
    lines.computeIfAbsent(key, unseen -> new ArrayList<>()).add(line);
  }

  private static void check(Key key, Line line) {
    String takes = "'" + key.word() + "' takes ";
    switch (key.takes) {
      case WORD -> line.value(0, takes + "one word");
      case NUMBER -> line.value(0, takes + "a number").number(MAX_NUMBER);
      case CHOICE -> {
        String expectation = takes + String.join(" or ", key.choices());
        if (!key.choices().contains(line.value(0, expectation).text())) {
          throw line.values().get(0).bad(expectation);
        }
      }
      case MARKERS -> TokenLines.markers(key, line);
      case SHAPE -> {
        if (!line.values().isEmpty()) {
          StencilParser.parse(key, line);
        }
      }
      case HEADS, WORDS -> {
        if (key != Key.BLANKS && key != Key.PUNCTUATION && line.texts().contains(";")) {
          line.requireAtMost(line.texts().indexOf(";"));
        }
      }
    }
    if (key.isSingle()) {
      line.requireAtMost(1);
    }
  }

  private DialectFile parent(DialectFile own) {
    if (!own.has(Key.EXTENDS)) {
      return BuiltIn.file(BuiltIn.DEFAULTS);
    }
    Word name = own.lines(Key.EXTENDS).get(0).values().get(0);
    if (BuiltIn.LANGUAGES.contains(name.text())) {
      return BuiltIn.file(name.text());
    }
    if (!name.text().toLowerCase(Locale.ROOT).endsWith(DialectFile.ENDING)) {
      throw name.bad(
          "'extends' takes the name of a .dialect file, or one of "
              + String.join(", ", BuiltIn.LANGUAGES));
    }
    Path file;
    try {
      file = own.path().resolveSibling(name.text().replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw name.bad("this is not a valid file name");
    }
    if (open.contains(file)) {
      throw name.bad("these files extend each other in a circle");
    }
    if (texts.apply(file) == null) {
      throw name.bad("there is no such file beside this one, or it cannot be read");
    }
    return read(file);
  }
}
