package dev.refrain.dialect.forms;

import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads the pattern of a row. docs/adding-a-language.md describes the notation. */
final class PatternParser {
  private static final String ENDS_WORD = " ()[]{}<>|?./";

  private final String text;
  private final Function<String, Piece> named;
  private int at;

  private PatternParser(String text, Function<String, Piece> named) {
    this.text = text;
    this.named = named;
  }

  static Piece parse(String pattern, Function<String, Piece> named) {
    return new PatternParser(pattern + "\n", named).until("\n");
  }

  private Piece until(String closer) {
    List<Piece> choices = new ArrayList<>();
    List<Piece> sequence = new ArrayList<>();
    while (!take(closer)) {
      if (take("|")) {
        choices.add(Patterns.sequence(sequence));
        sequence = new ArrayList<>();
      } else if (!take(" ")) {
        sequence.add(suffixed(primary()));
      }
    }
    choices.add(sequence.size() == 1 ? sequence.get(0) : Patterns.sequence(sequence));
    return choices.size() == 1 ? choices.get(0) : Patterns.choice(choices);
  }

  private Piece primary() {
    return switch (text.charAt(at++)) {
      case '(' -> Patterns.list(until(")"));
      case '[' -> Patterns.vector(until("]"));
      case '{' -> until("}");
      case '<' -> Patterns.clause(until(">"));
      case '\'' -> Patterns.keyword(upTo('\''));
      case '"' -> Patterns.spelled(upTo('"'));
      case '&' -> Patterns.ahead(primary());
      case '!' -> Patterns.without(word(at));
      case '\n' -> throw malformed();
      default -> named.apply(word(at - 1));
    };
  }

  private Piece suffixed(Piece piece) {
    if (take("...")) {
      return suffixed(Patterns.repeated(piece));
    }
    if (take("?")) {
      return suffixed(Patterns.optional(piece));
    }
    return take("/") ? suffixed(Patterns.reslotted(piece, change(word(at)))) : piece;
  }

  private BiFunction<Slot, Reading, Slot> change(String suffix) {
    return switch (suffix) {
      case "outer" -> (slot, reading) -> slot.binding(0);
      case "earlier" -> (slot, reading) -> slot.binding(reading.bindersBeforeList());
      case "all" -> (slot, reading) -> slot.binding(Reading.ALL);
      case "either" -> (slot, reading) -> slot.binding(Reading.EITHER);
      case "later" -> (slot, reading) -> slot.at(Slot.Timing.DELAYED);
      default -> throw malformed();
    };
  }

  private String word(int start) {
    at = start;
    while (at < text.length() - 1 && ENDS_WORD.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw malformed();
    }
    return text.substring(start, at);
  }

  private String upTo(char quote) {
    int start = at;
    at = text.indexOf(quote, start) + 1;
    if (at == 0) {
      throw malformed();
    }
    return text.substring(start, at - 1);
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException("malformed pattern: " + text.strip());
  }
}
