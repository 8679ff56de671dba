package dev.refrain.lsp.handlers;

import dev.refrain.ide.Colour;
import dev.refrain.ide.Differences;
import dev.refrain.program.Program;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of code that a client shows in one way.
 *
 * @param colour one of the types of semantic tokens; null for none
 * @param differs whether it is a word that other copies do not have there
 */
record Piece(String text, @Nullable String colour, boolean differs) {
  /** Longer copies of different shapes would take too long to compare. */
  private static final int LONGEST_COMPARED = 10_000;

  /** Code that is, or is about to be, written at a place. */
  static List<Piece> of(Program program, Location place, String code) {
    return cut(program, place, parse(program, place, code), List.of());
  }

  /** The code at each of some places, moved to the margin, with its differences marked. */
  static List<List<Piece>> ofCopies(Program program, List<Location> places) {
    List<SyntaxTree> copies =
        places.stream()
            .map(it -> parse(program, it, Lines.unindented(file(program, it).text(), it.span())))
            .toList();
    boolean compared = copies.stream().allMatch(it -> it.text().length() <= LONGEST_COMPARED);
    List<List<Span>> differences = compared ? Differences.among(copies) : List.of();
    return IntStream.range(0, places.size())
        .mapToObj(
            i ->
                cut(
                    program,
                    places.get(i),
                    copies.get(i),
                    compared ? differences.get(i) : List.of()))
        .toList();
  }

  /** The words that differ, each once, on one short line; empty if there are none. */
  static String differences(List<Piece> copy) {
    return Wording.brief(
        String.join(
            " ", copy.stream().filter(Piece::differs).map(Piece::text).distinct().toList()));
  }

  private static SyntaxTree file(Program program, Location place) {
    return Objects.requireNonNull(program.source(place.path())).tree();
  }

  private static SyntaxTree parse(Program program, Location place, String code) {
    return SyntaxTree.parse(code, file(program, place).lexicon());
  }

  @SuppressWarnings("EnumOrdinal") // It is the index in the legend.
  private static List<Piece> cut(
      Program program, Location place, SyntaxTree code, List<Span> differing) {
    Map<Span, @Nullable String> marked = new TreeMap<>(Comparator.comparingInt(Span::start));
    differing.forEach(word -> marked.put(word, null));
    for (Colour colour : Colour.inCode(code, program.dialect(), program.lowering(place.path()))) {
      marked.put(colour.span(), DeclaredSyntax.TOKEN_TYPES.get(colour.kind().ordinal()));
    }
    Set<Span> differs = new HashSet<>(differing);
    List<Piece> pieces = new ArrayList<>();
    int end = 0;
    for (Map.Entry<Span, @Nullable String> word : marked.entrySet()) {
      Span span = word.getKey();
      if (span.start() >= end) {
        pieces.add(new Piece(code.text().substring(end, span.start()), null, false));
        pieces.add(new Piece(span.of(code.text()), word.getValue(), differs.contains(span)));
        end = span.end();
      }
    }
    pieces.add(new Piece(code.text().substring(end), null, false));
    pieces.removeIf(piece -> piece.text.isEmpty());
    return pieces;
  }
}
