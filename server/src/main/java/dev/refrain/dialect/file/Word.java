package dev.refrain.dialect.file;

import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A stretch of a {@code .dialect} file without blanks, and where it stands. */
public record Word(String text, Path file, int start) {
  public Span span() {
    return new Span(start, start + text.length());
  }

  /** The error to throw about this word. */
  public BadDialect bad(String message) {
    return new BadDialect(List.of(new BadDialect.Fault(file, new Problem(span(), message))));
  }

  Word part(int from, int to) {
    return new Word(text.substring(from, to), file, start + from);
  }

  /** The word as a whole number up to a limit. */
  public int number(int most) {
    if (!text.matches("[0-9]{1,6}") || Integer.parseInt(text) > most) {
      throw bad("expected a whole number from 0 to " + most);
    }
    return Integer.parseInt(text);
  }

  /** The constant that the word spells, in small letters and with hyphens. */
  public <T extends Enum<T>> T constant(Class<T> type) {
    StringJoiner all = new StringJoiner(", ");
    for (T constant : type.getEnumConstants()) {
      String spelling = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (spelling.equals(text)) {
        return constant;
      }
      all.add(spelling);
    }
    throw bad("expected one of " + all);
  }
}
