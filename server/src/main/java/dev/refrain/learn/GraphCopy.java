package dev.refrain.learn;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.GraphBuilder;
import dev.refrain.term.Op;
import java.util.Arrays;

/**
 * Copies a graph without the code that calls have replaced, so a search graph shrinks as they do.
 */
final class GraphCopy {
  private final Cheapest source;
  private final Graph graph;
  private final boolean[] reached;

  /** For each class that was reached, its id in the copy. */
  private final int[] copies;

  private GraphCopy corpus = this;

  /** For each class, the class of the corpus that stands in for it, or NONE. */
  private final int[] shared;

  GraphCopy(Cheapest source) {
    this.source = source;
    graph = source.graph();
    reached = new boolean[graph.classCount()];
    copies = new int[graph.classCount()];
    shared = new int[graph.classCount()];
    Arrays.fill(shared, Graph.NONE);
  }

  /** A part of a body costs more than its twin if the twin calls a function of higher rank. */
  void shareWith(GraphCopy corpusCopy, FittedFunction function) {
    corpus = corpusCopy;
    for (int eclass = 0; eclass < function.twins.length; eclass++) {
      int twin = function.twins[eclass];
      if (twin != Graph.NONE && corpus.source.cost(twin) == source.cost(eclass)) {
        shared[eclass] = twin;
      }
    }
    reach(function.bodyRoot);
  }

  void reach(int eclass) {
    if (reached[eclass]) {
      return;
    }
    reached[eclass] = true;
    if (shared[eclass] != Graph.NONE) {
      corpus.reach(shared[eclass]);
      return;
    }
    for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
      if (isWithinReach(eclass, node)) {
        for (int i = 0; i < graph.arity(node); i++) {
          reach(graph.child(node, i));
        }
      }
    }
  }

  int copyOf(int eclass) {
    return copies[eclass];
  }

  private boolean isWithinReach(int eclass, int node) {
    int choice = source.choice(eclass);
    if (node == choice || (!isCall(choice) && !isCall(node))) {
      return true;
    }
    return source.nodeCost(node) == source.cost(eclass) || wraps(node, eclass);
  }

  /** Whether an equation such as {@code x => (scale x 1)} made the node. */
  private boolean wraps(int node, int eclass) {
    for (int i = 0; i < graph.arity(node); i++) {
      if (graph.child(node, i) == eclass) {
        return true;
      }
    }
    return false;
  }

  private boolean isCall(int node) {
    return graph.op(node).kind() == Op.Kind.LEARNED;
  }

  void copyInto(GraphBuilder builder) {
    for (int eclass = 0; eclass < reached.length; eclass++) {
      if (reached[eclass]) {
        copies[eclass] =
            shared[eclass] == Graph.NONE
                ? builder.addClass(graph.witness(eclass))
                : corpus.copies[shared[eclass]];
      }
    }
    int[] opIds = new int[graph.ops().size()];
    Arrays.fill(opIds, Graph.NONE);
    for (int eclass = 0; eclass < reached.length; eclass++) {
      if (!reached[eclass] || shared[eclass] != Graph.NONE) {
        continue;
      }
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        if (isWithinReach(eclass, node)) {
          if (opIds[graph.opId(node)] == Graph.NONE) {
            opIds[graph.opId(node)] = builder.opId(graph.op(node));
          }
          builder.addNode(copies[eclass], opIds[graph.opId(node)]);
          for (int i = 0; i < graph.arity(node); i++) {
            builder.addChild(copies[graph.child(node, i)]);
          }
        }
      }
    }
  }
}
