package dev.refrain.learn;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import java.util.HashMap;
import java.util.Map;

/** Sums over the places where a library's members are used, in the corpus and in each other. */
final class UseTotals {
  /** What one use of the function that is a class's cheapest node counts for. */
  private interface Worth {
    int of(Cheapest cheapest, int eclass);
  }

  private UseTotals() {}

  static Map<Abstraction, Long> calls(Library library) {
    return sum(library, (cheapest, eclass) -> 1);
  }

  /**
   * What each member saves if its sites fell back on their next best node and all else stayed. It
   * is too low where that node holds more calls of the same member.
   */
  static Map<Abstraction, Long> guessLosses(Library library) {
    Map<Abstraction, Long> guesses = sum(library, UseTotals::advantage);
    for (int i = 0; i < library.count(); i++) {
      FittedFunction function = library.functions.get(i);
      guesses.merge(function.abstraction, (long) -function.price(library.bodies.get(i)), Long::sum);
    }
    return guesses;
  }

  private static int advantage(Cheapest cheapest, int eclass) {
    Graph graph = cheapest.graph();
    int chosen = graph.opId(cheapest.choice(eclass));
    int least = graph.witness(eclass).atoms();
    for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
      if (graph.opId(node) != chosen) {
        least = Math.min(least, cheapest.nodeCost(node) - cheapest.cost(eclass));
      }
    }
    return least;
  }

  private static Map<Abstraction, Long> sum(Library library, Worth worth) {
    Map<Abstraction, Long> sums = new HashMap<>();
    add(library.corpus, library.task.roots(), worth, sums);
    for (int i = 0; i < library.count(); i++) {
      add(library.bodies.get(i), new int[] {library.functions.get(i).bodyRoot}, worth, sums);
    }
    return sums;
  }

  private static void add(
      Cheapest cheapest, int[] roots, Worth worth, Map<Abstraction, Long> sums) {
    Graph graph = cheapest.graph();
    int[] uses = cheapest.uses(roots);
    long[] byOp = new long[graph.ops().size()];
    for (int eclass = 0; eclass < uses.length; eclass++) {
      int choice = cheapest.choice(eclass);
      if (uses[eclass] > 0 && graph.op(choice).kind() == Op.Kind.LEARNED) {
        byOp[graph.opId(choice)] += (long) uses[eclass] * worth.of(cheapest, eclass);
      }
    }
    for (int id = 0; id < byOp.length; id++) {
      if (byOp[id] > 0) {
        sums.merge(graph.ops().get(id).abstraction(), byOp[id], Long::sum);
      }
    }
  }
}
