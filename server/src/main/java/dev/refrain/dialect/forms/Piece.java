package dev.refrain.dialect.forms;

import dev.refrain.syntax.Node;
import java.util.List;
import java.util.function.BiPredicate;

/** A part of a row's pattern. A dialect writes one in code where no pattern can say enough. */
@FunctionalInterface
public interface Piece {
  int MISFIT = -1;

  /**
   * Reads siblings from an index on, and returns the index after them or {@link #MISFIT}. What a
   * piece has added to the reading when it gives up is taken back by its caller.
   */
  int read(List<Node> nodes, int at, Reading reading);

  /** A piece that reads exactly one node. */
  static Piece one(BiPredicate<Node, Reading> reader) {
    return (nodes, at, reading) ->
        at < nodes.size() && reader.test(nodes.get(at), reading) ? at + 1 : MISFIT;
  }

  /** A piece that reads all the nodes that are left, one by one. */
  static Piece each(BiPredicate<Node, Reading> reader) {
    return (nodes, at, reading) ->
        nodes.subList(at, nodes.size()).stream().allMatch(node -> reader.test(node, reading))
            ? nodes.size()
            : MISFIT;
  }

  /** A piece that reads one node as a word, and the others one by one. */
  static Piece afterWord(BiPredicate<Node, Reading> reader) {
    return (nodes, at, reading) ->
        at < nodes.size() && reading.word(nodes.get(at))
            ? each(reader).read(nodes, at + 1, reading)
            : MISFIT;
  }
}
