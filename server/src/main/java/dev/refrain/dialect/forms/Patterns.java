package dev.refrain.dialect.forms;

import static dev.refrain.dialect.forms.Piece.MISFIT;

import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import dev.refrain.text.WordSet;
import java.util.List;
import java.util.function.BiFunction;

/** Makes larger pieces of smaller ones. The first choice that fits wins, and repeats are greedy. */
final class Patterns {
  private Patterns() {}

  static Piece sequence(List<Piece> pieces) {
    return (nodes, start, reading) -> {
      int at = start;
      for (int i = 0; i < pieces.size() && at != MISFIT; i++) {
        at = pieces.get(i).read(nodes, at, reading);
      }
      return at;
    };
  }

  static Piece choice(List<Piece> pieces) {
    return (nodes, at, reading) -> {
      int end = MISFIT;
      for (int i = 0; i < pieces.size() && end == MISFIT; i++) {
        end = attempt(pieces.get(i), nodes, at, reading);
      }
      return end;
    };
  }

  static Piece optional(Piece piece) {
    return (nodes, at, reading) -> Math.max(at, attempt(piece, nodes, at, reading));
  }

  static Piece repeated(Piece piece) {
    return (nodes, start, reading) -> {
      int at = start;
      for (int end; at < nodes.size() && (end = attempt(piece, nodes, at, reading)) > at; ) {
        at = end;
      }
      return at;
    };
  }

  private static int attempt(Piece piece, List<Node> nodes, int at, Reading reading) {
    int size = reading.parts().size();
    int end = piece.read(nodes, at, reading);
    if (end == MISFIT) {
      reading.truncate(size);
    }
    return end;
  }

  /** Fits where a piece would, or where it would not, but reads nothing. */
  static Piece ahead(Piece piece, boolean wanted) {
    return (nodes, at, reading) ->
        (piece.read(nodes, at, reading.clause()) != MISFIT) == wanted ? at : MISFIT;
  }

  /** Fits if what is left of the list does not mention a name. */
  static Piece without(String name) {
    return (nodes, at, reading) -> mentions(nodes.subList(at, nodes.size()), name) ? MISFIT : at;
  }

  private static boolean mentions(List<Node> nodes, String name) {
    return nodes.stream()
        .anyMatch(it -> Names.spelling(it.text()).equals(name) || mentions(it.children(), name));
  }

  /** A list, in whatever brackets the language has for lists. */
  static Piece list(Piece children) {
    return Piece.one((node, reading) -> node.isList() && reading.enter(node, children));
  }

  /** What is written in square brackets and is no list. */
  static Piece vector(Piece children) {
    return Piece.one(
        (node, reading) ->
            !node.isList() && node.text().equals("[") && reading.enter(node, children));
  }

  /** One node that is a child with binders of its own. */
  static Piece clause(Piece piece) {
    return Piece.one(
        (node, reading) -> {
          Reading inner = reading.clause();
          Slot slot = Slot.FIXED.binding(reading.binders().size());
          return piece.read(List.of(node), 0, inner) == 1
              && inner.isUnambiguous()
              && reading.add(new Part.Clause(node, inner, slot));
        });
  }

  /** A keyword, known by its meaning. */
  static Piece keyword(String row) {
    return Piece.one(
        (node, reading) ->
            node.isAtom()
                && reading.names().row(node.text()).equals(row)
                && !reading.isLocal(node.text())
                && reading.word(node));
  }

  /** A word, known by its spelling, that nothing else has taken. */
  static Piece spelled(String word) {
    return Piece.one(
        (node, reading) ->
            node.isAtom()
                && Names.spelling(node.text()).equals(word)
                && reading.isUnclaimed(node)
                && reading.word(node));
  }

  /** A word, known by its spelling, whatever else it means. */
  static Piece written(WordSet words) {
    return Piece.one(
        (node, reading) ->
            node.isAtom() && words.has(Names.spelling(node.text())) && reading.word(node));
  }

  /** A piece whose operands get other slots. */
  static Piece reslotted(Piece piece, BiFunction<Slot, Reading, Slot> change) {
    return (nodes, at, reading) -> {
      List<Part> parts = reading.parts();
      int first = parts.size();
      int end = piece.read(nodes, at, reading);
      for (int i = first; end != MISFIT && i < parts.size(); i++) {
        if (parts.get(i) instanceof Part.Operand operand) {
          parts.set(i, operand.in(change.apply(operand.slot(), reading)));
        } else if (parts.get(i) instanceof Part.Clause clause) {
          Slot slot = change.apply(clause.slot(), reading);
          parts.set(i, new Part.Clause(clause.node(), clause.reading(), slot));
        }
      }
      return end;
    };
  }
}
