package dev.refrain.dialect.file;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Joins a file with the one that it extends. Whatever the file says of a keyword replaces all that
 * it would inherit about it. A shape that it replaces takes its keyword away, so a language that
 * defines with {@code fn} has no {@code define} left from its parent.
 */
final class Inheritance {
  private Inheritance() {}

  static DialectFile join(Word version, DialectFile parent, DialectFile own) {
    Set<String> replaced = replacedKeywords(parent, own);
    Map<Key, List<Line>> lines = new EnumMap<>(Key.class);
    for (Key key : Key.values()) {
      List<Line> joined = new ArrayList<>();
      if (key.inherited == Key.Inherited.ALWAYS
          || (key.inherited == Key.Inherited.UNLESS_GIVEN && own.lines(key).isEmpty())) {
        parent.lines(key).forEach(line -> joined.add(without(replaced, key, line)));
      }
      joined.addAll(own.lines(key));
      if (!joined.isEmpty()) {
        lines.put(key, List.copyOf(joined));
      }
    }
    Map<Section, List<Line>> sections = new EnumMap<>(Section.class);
    for (Section section : Section.values()) {
      boolean afresh = section == Section.NAMES && own.says(Key.NAMES, "own");
      List<Line> rows = new ArrayList<>(afresh ? List.of() : parent.rows(section));
      if (section == Section.FORMS && !replaced.isEmpty()) {
        rows.replaceAll(row -> rowWithout(replaced, row));
        rows.removeIf(row -> row.first().text().isEmpty());
      }
      rows.addAll(own.rows(section));
      sections.put(section, List.copyOf(rows));
    }
    return new DialectFile(version, lines, sections);
  }

  /** With a plug-in the shapes only write, and the rows go on saying how their keywords read. */
  private static Set<String> replacedKeywords(DialectFile parent, DialectFile own) {
    Set<String> replaced = new HashSet<>(own.words(Key.WITHOUT));
    own.rows(Section.FORMS).stream()
        .filter(row -> !isNamedPattern(row))
        .forEach(row -> replaced.addAll(keywords(row)));
    replaced.addAll(own.words(Key.LAZY));
    replaced.addAll(own.words(Key.OPAQUE));
    for (Key key : own.lines.keySet()) {
      if (key.takes == Key.Takes.SHAPE && (key == Key.FORM || !parent.has(Key.PLUGIN))) {
        own.lines(key).forEach(line -> replaced.add(keyword(line)));
        if (key.inherited == Key.Inherited.UNLESS_GIVEN) {
          parent.lines(key).forEach(line -> replaced.add(keyword(line)));
        }
      }
    }
    replaced.remove(Placeholder.NAME.name());
    return replaced;
  }

  private static Line without(Set<String> replaced, Key key, Line line) {
    boolean goes = key.takes == Key.Takes.SHAPE && replaced.contains(keyword(line));
    return new Line(
        line.first(),
        line.values().stream()
            .filter(it -> !goes && !(key.takes == Key.Takes.HEADS && replaced.contains(it.text())))
            .toList());
  }

  private static Line rowWithout(Set<String> replaced, Line row) {
    Word first = row.first();
    String kept =
        keywords(row).stream()
            .filter(it -> !replaced.contains(it))
            .collect(Collectors.joining(","));
    return isNamedPattern(row)
        ? row
        : new Line(new Word(kept, first.file(), first.start()), row.values());
  }

  static boolean isNamedPattern(Line row) {
    return row.texts().indexOf("=") == 0;
  }

  static List<String> keywords(Line row) {
    return List.of(row.first().text().split(","));
  }

  /** The word after the opening bracket of a shape. */
  private static String keyword(Line shape) {
    return String.join(" ", shape.texts()).replaceFirst("^\\( ?", "").split("[ ()\\[\\]{}]", 2)[0];
  }
}
