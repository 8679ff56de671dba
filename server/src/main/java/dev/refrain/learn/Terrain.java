package dev.refrain.learn;

import com.carrotsearch.hppc.IntArrayList;
import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.GraphBuilder;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Where the next function is looked for: the corpus and the function bodies as a library leaves
 * them, in one graph, with the cost of each class and how often it is used.
 */
final class Terrain {
  private static final int STRETCH = 100;

  final Graph graph;
  final Cheapest cheapest;
  final Pricing pricing;
  final int maxArity;

  /** The class of each program, then of each function body. */
  final int[] roots;

  /** How often each class is used; 1 for one that only an equivalent program uses. */
  final int[] weights;

  /** For a class that is not used, what switching to a program that uses it would cost. */
  final int[] detours;

  /** For each node, the cost of its children. */
  final int[] childCosts;

  Terrain(Library library) {
    Task task = library.task;
    pricing = task.pricing();
    maxArity = task.maxArity();
    if (library.count() == 0) {
      graph = task.graph();
      cheapest = library.corpus;
      roots = task.roots();
    } else {
      GraphBuilder builder = new GraphBuilder(task.graph().classCount() / 2);
      Import corpus = new Import(library.corpus);
      Import[] bodies = new Import[library.count()];
      for (int root : task.roots()) {
        corpus.reach(root);
      }
      for (int i = 0; i < bodies.length; i++) {
        bodies[i] = new Import(library.bodies.get(i));
        bodies[i].shareWith(corpus, library.functions.get(i));
      }
      corpus.copyInto(builder);
      IntArrayList all = new IntArrayList();
      for (int root : task.roots()) {
        all.add(corpus.copies[root]);
      }
      for (int i = 0; i < bodies.length; i++) {
        bodies[i].copyInto(builder);
        all.add(bodies[i].copies[library.functions.get(i).bodyRoot]);
      }
      roots = all.toArray();
      graph = builder.build();
      cheapest = new Cheapest(graph, pricing);
    }
    weights = cheapest.uses(roots);
    detours = new int[weights.length];
    childCosts = new int[graph.nodeCount()];
    for (int node = 0; node < childCosts.length; node++) {
      childCosts[node] = cheapest.nodeCost(node) - cheapest.price(graph.opId(node));
    }
    if (task.hasAlternatives()) {
      weighAlternatives();
    }
  }

  /** Whether the order and number of evaluations can be observed. */
  boolean hasEffects() {
    return !pricing.unknownCall().atMost(Effect.PURE);
  }

  /**
   * About so many classes, to stand for a graph too large to search: those that are repeated most,
   * and stretches of neighbours from all over. What is found there is then matched everywhere.
   */
  BitSet sample(int count) {
    BitSet sample = new BitSet();
    int stride = (int) Math.max(1, 2L * STRETCH * weights.length / count);
    for (int start = 0; start < weights.length; start += stride) {
      sample.set(start, Math.min(weights.length, start + STRETCH));
    }
    long[] repeated =
        IntStream.range(0, weights.length)
            .filter(eclass -> weights[eclass] > 1)
            .mapToLong(
                eclass ->
                    Math.min(
                                Integer.MAX_VALUE,
                                (weights[eclass] - 1L) * (cheapest.cost(eclass) - 1))
                            << 32
                        | eclass)
            .sorted()
            .toArray();
    for (int i = Math.max(0, repeated.length - count / 2); i < repeated.length; i++) {
      sample.set((int) repeated[i]);
    }
    return sample;
  }

  private void weighAlternatives() {
    for (int eclass = weights.length - 1; eclass >= 0; eclass--) {
      if (weights[eclass] == 0) {
        continue;
      }
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        int detour = detours[eclass] + cheapest.nodeCost(node) - cheapest.cost(eclass);
        for (int i = 0; i < graph.arity(node); i++) {
          int child = graph.child(node, i);
          if (weights[child] == 0 || detour < detours[child]) {
            weights[child] = 1;
            detours[child] = detour;
          }
        }
      }
    }
  }

  /**
   * Copies a graph without the code that calls have replaced, so the terrain shrinks as they do.
   */
  private static final class Import {
    private final Cheapest source;
    private final Graph graph;
    private final boolean[] reached;
    private final int[] copies;
    private Import corpus = this;

    /** For each class, the class of the corpus that stands in for it, or NONE. */
    private final int[] shared;

    Import(Cheapest source) {
      this.source = source;
      graph = source.graph();
      reached = new boolean[graph.classCount()];
      copies = new int[graph.classCount()];
      shared = new int[graph.classCount()];
      Arrays.fill(shared, Graph.NONE);
    }

    /** A part of a body costs more than its twin if the twin calls a function of higher rank. */
    void shareWith(Import corpusImport, Function function) {
      corpus = corpusImport;
      for (int eclass = 0; eclass < shared.length; eclass++) {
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
}
