package dev.refrain.dialect.forms;

import dev.refrain.dialect.file.BadDialect;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Word;
import dev.refrain.term.Slot;
import dev.refrain.text.Nearest;
import dev.refrain.text.WordSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Reads the pattern of a row. docs/dialect-files.md describes the notation. */
final class PatternParser {
  private static final String ENDS_WORD = " ()[]{}<>|?./";

  /** With the patterns that it names written out, a pattern has at most so many words. */
  private static final int MAX_SIZE = 2_000;

  /** The words that make sense only in a row with a role. */
  private static final Set<String> FOR_ROLES = Set.of("defined", "value", "recursive");

  /** The words that pass over an operand, so that forms which differ in it would count as one. */
  private static final Set<String> TESTS = Set.of("atom", "string", "list", "vector", "any");

  private final Word place;
  private final String text;
  private final Map<String, Piece> pieces;
  private final Map<String, Integer> sizes;
  private String self = "";
  private boolean namedItself;
  private int lists;
  private int lookaheads;
  private int size;
  private int at;

  /**
   * For the values of a row from an index on.
   *
   * @param sizes of the patterns that have been named so far
   */
  PatternParser(Line row, int from, Map<String, Piece> pieces, Map<String, Integer> sizes) {
    place = row.value(from, "a pattern must follow");
    text = String.join(" ", row.texts().subList(from, row.values().size())) + "\n";
    this.pieces = pieces;
    this.sizes = sizes;
    if (text.length() > MAX_SIZE) {
      throw place.bad("this pattern is too long");
    }
  }

  Piece whole() {
    return until("\n");
  }

  Piece named(String name) {
    self = name;
    Piece piece = whole();
    sizes.put(name, size);
    return piece;
  }

  /** A project's patterns are kept from ever taking long, or never ending. */
  private Piece piece(String name) {
    Piece piece = pieces.get(name);
    boolean trusted = BuiltIn.wrote(place);
    if (piece == null || (!trusted && FOR_ROLES.contains(name))) {
      throw place.bad(
          "'"
              + name
              + "' is no word of a pattern here"
              + (piece == null ? Nearest.hint(name, pieces.keySet()) : ""));
    }
    if (!trusted && lookaheads == 0 && TESTS.contains(name)) {
      throw place.bad("'" + name + "' only tests what comes next; write & or ~ before it");
    }
    if (!trusted && name.equals(self) && (lists == 0 || namedItself)) {
      throw place.bad("a pattern may name itself only once, and inside brackets");
    }
    namedItself |= name.equals(self);
    size += sizes.getOrDefault(name, 1);
    if (!trusted && size > MAX_SIZE) {
      throw place.bad("this pattern is too large, once those that it names are written out");
    }
    return piece;
  }

  private Piece ahead(boolean wanted) {
    lookaheads++;
    Piece next = primary();
    lookaheads--;
    return Patterns.ahead(next, wanted);
  }

  private Piece inside(String closer) {
    lists++;
    Piece children = until(closer);
    lists--;
    return children;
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
      case '(' -> Patterns.list(inside(")"));
      case '[' -> Patterns.vector(inside("]"));
      case '{' -> until("}");
      case '<' -> Patterns.clause(until(">"));
      case '\'' -> Patterns.keyword(upTo('\''));
      case '"' -> Patterns.spelled(upTo('"'));
      case '`' -> Patterns.written(new WordSet(List.of(upTo('`'))));
      case '&' -> ahead(true);
      case '~' -> ahead(false);
      case '!' -> Patterns.without(word(at));
      case '\n' -> throw malformed();
      default -> piece(word(at - 1));
    };
  }

  private Piece suffixed(Piece piece) {
    size++;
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

  private BadDialect malformed() {
    String read = text.substring(0, Math.min(at, text.length())).strip();
    return place.bad("this pattern is malformed" + (read.isEmpty() ? "" : " after: " + read));
  }
}
