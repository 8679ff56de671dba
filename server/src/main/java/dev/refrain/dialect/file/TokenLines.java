package dev.refrain.dialect.file;

import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Markers;
import dev.refrain.syntax.Markers.Kind;
import dev.refrain.syntax.Markers.Marker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the lines that declare tokens, such as {@code comment #| |# nested}. */
final class TokenLines {
  private static final String APART = "apart";
  private static final String NESTED = "nested";
  private static final String UNICODE = "unicode";
  private static final int MAX_MARKER = 16;
  private static final int MAX_MARKERS = 64;

  private TokenLines() {}

  static Markers markers(DialectFile file) {
    Map<String, Marker> markers = new LinkedHashMap<>();
    // A line of the file's own takes a marker over from an inherited one.
    for (boolean own : List.of(false, true)) {
      Set<String> seen = new HashSet<>();
      for (Key key : Key.values()) {
        for (Line line : key.takes == Key.Takes.MARKERS ? file.lines(key) : List.<Line>of()) {
          if (line.first().file().equals(file.path()) == own) {
            add(markers(key, line), line, own ? seen : new HashSet<>(), markers);
          }
        }
      }
    }
    if (!markers.containsKey("(") || markers.get("(").kind() != Kind.LIST) {
      throw file.bad(Key.LISTS, "( ) must be among the brackets of lists");
    }
    Markers all =
        new Markers(
            List.copyOf(markers.values()),
            blanks(file),
            file.words(Key.BLANKS).contains(UNICODE),
            insets(file));
    if (all.of(Kind.LINE_COMMENT).isEmpty() && all.of(Kind.BLOCK_COMMENT).isEmpty()) {
      throw file.bad(
          Key.COMMENT, "the language needs a comment, since that is how a finding is silenced");
    }
    return all;
  }

  private static void add(
      List<Marker> more, Line line, Set<String> seen, Map<String, Marker> markers) {
    for (Marker marker : more) {
      if (!seen.add(marker.opener())) {
        throw line.first().bad(marker.opener() + " starts two kinds of token");
      }
      markers.put(marker.opener(), marker);
    }
    if (markers.size() > MAX_MARKERS) {
      throw line.first().bad("a language may have " + MAX_MARKERS + " kinds of token");
    }
  }

  /** A bracket alone is too common in plain text to say that code follows. */
  private static List<String> insets(DialectFile file) {
    return file.words(Key.INTERPOLATION).stream()
        .filter(it -> it.matches("\\p{Punct}+[(\\[{]"))
        .toList();
  }

  private static String blanks(DialectFile file) {
    StringBuilder blanks = new StringBuilder();
    for (Line line : file.lines(Key.BLANKS)) {
      for (Word word : line.values()) {
        if (word.text().matches("[\\p{Punct}&&[^()\\[\\]{}]]")) {
          blanks.append(word.text());
        } else if (!word.text().equals(UNICODE)) {
          throw word.bad(
              "a blank is one mark that is no bracket, such as a comma, or the word 'unicode'");
        }
      }
    }
    return blanks.toString();
  }

  static List<Marker> markers(Key key, Line line) {
    List<Word> marks = new ArrayList<>(line.values());
    boolean apart = marks.removeIf(word -> word.text().equals(APART));
    boolean nests =
        (key == Key.COMMENT || key == Key.STRING)
            && marks.removeIf(word -> word.text().equals(NESTED));
    for (Word mark : marks) {
      if (mark.text().length() > MAX_MARKER
          || !mark.text().matches("[!-y{-~]*\\p{Punct}[!-y{-~]*")) {
        throw mark.bad(
            "'" + mark.text() + "' is no marker; that is a few ASCII marks, such as ; or #|");
      }
    }
    Line plain = new Line(line.first(), marks);
    return switch (key) {
      case LISTS -> brackets(Kind.LIST, plain);
      case VECTORS -> brackets(Kind.VECTOR, plain);
      case QUOTE, PREFIX, DISCARD -> {
        Kind kind = key == Key.DISCARD ? Kind.DISCARD : Kind.PREFIX;
        yield marks.stream().map(it -> new Marker(kind, opener(it), "", "", false, apart)).toList();
      }
      default -> marks.isEmpty() ? List.of() : List.of(enclosing(key, plain, nests, apart));
    };
  }

  private static Marker enclosing(Key key, Line line, boolean nests, boolean apart) {
    String opener = opener(line.values().get(0));
    line.requireAtMost(key == Key.COMMENT || nests ? 2 : 3);
    if (key == Key.COMMENT && line.values().size() == 1 && !nests) {
      return new Marker(Kind.LINE_COMMENT, opener, "", "", false, apart);
    }
    String closer =
        line.value(1, "the marker that ends it must follow the one that starts it").text();
    Kind kind =
        key == Key.COMMENT
            ? Kind.BLOCK_COMMENT
            : key == Key.STRING ? Kind.STRING : Kind.QUOTED_NAME;
    String escape = line.values().size() > 2 ? line.texts().get(2) : "";
    return new Marker(kind, opener, closer, escape, nests, apart);
  }

  private static String opener(Word mark) {
    if (mark.text().matches("[)\\]}].*")) {
      throw mark.bad("no token can start with a closing bracket");
    }
    return mark.text();
  }

  private static List<Marker> brackets(Kind kind, Line line) {
    String expectation = "brackets come in pairs, with a blank between the two: ( ), [ ] or { }";
    List<Marker> markers = new ArrayList<>();
    for (int i = 0; i < line.values().size(); i += 2) {
      Word opener = line.values().get(i);
      if (!opener.text().matches("[^()\\[\\]{}]*[(\\[{]")
          || !line.value(i + 1, expectation).text().equals(Lexicon.closerOf(opener.text()))) {
        throw opener.bad(expectation);
      }
      markers.add(Marker.of(kind, opener.text()));
    }
    return markers;
  }
}
