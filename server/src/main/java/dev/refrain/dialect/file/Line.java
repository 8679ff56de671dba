package dev.refrain.dialect.file;

import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A line of a {@code .dialect} file, with the indented lines that continue it. */
public record Line(Word first, List<Word> values) {
  public Line {
    values = List.copyOf(values);
  }

  /** The lines of a text that are neither blank nor comments. */
  public static List<Line> in(Path file, String text) {
    List<List<Word>> lines = new ArrayList<>();
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    for (; start < text.length(); start = Lines.next(text, start)) {
      List<Word> words = words(file, text, start, Lines.end(text, start));
      if (words.isEmpty() || words.get(0).text().startsWith(";")) {
        continue;
      }
      if (words.get(0).start() > start && !lines.isEmpty() && !isHeading(last(lines).get(0))) {
        last(lines).addAll(words);
      } else {
        lines.add(words);
      }
    }
    return lines.stream().map(it -> new Line(it.get(0), it.subList(1, it.size()))).toList();
  }

  private static List<Word> words(Path file, String text, int start, int end) {
    List<Word> words = new ArrayList<>();
    for (int at = start, from = start; at <= end; at++) {
      if (at == end || text.charAt(at) <= ' ' || Character.isSpaceChar(text.charAt(at))) {
        if (at > from) {
          words.add(new Word(text.substring(from, at), file, from));
        }
        from = at + 1;
      }
    }
    return words;
  }

  private static List<Word> last(List<List<Word>> lines) {
    return lines.get(lines.size() - 1);
  }

  static boolean isHeading(Word first) {
    return first.text().startsWith("[");
  }

  public List<String> texts() {
    return values.stream().map(Word::text).toList();
  }

  /** The whole line, with one space between its words. */
  public String text() {
    return (first.text() + " " + String.join(" ", texts())).strip();
  }

  /** The word that holds an offset of {@link #text}. */
  public Word wordAt(int offset) {
    Word word = first;
    for (int i = 0, end = first.text().length(); i < values.size() && offset > end; i++) {
      word = values.get(i);
      end += 1 + word.text().length();
    }
    return word;
  }

  /** A value that must be there. */
  public Word value(int index, String expectation) {
    if (index >= values.size()) {
      throw (values.isEmpty() ? first : values.get(values.size() - 1)).bad(expectation);
    }
    return values.get(index);
  }

  /** Refuses unless the line has no more than so many values. */
  public void requireAtMost(int count) {
    if (values.size() > count) {
      Word extra = values.get(count);
      throw extra.bad(
          extra.text().startsWith(";")
              ? "a comment needs a line of its own"
              : "'" + extra.text() + "' is one word too many for '" + first.text() + "'");
    }
  }

  /** Where the line stands, without the blanks around it. */
  public Span span() {
    Word last = values.isEmpty() ? first : values.get(values.size() - 1);
    return new Span(first.start(), last.span().end());
  }
}
