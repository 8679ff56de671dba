package dev.refrain.egraph;

import com.carrotsearch.hppc.IntArrayList;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Extraction: the cheapest term of every class. */
public final class Cheapest {
  private static final int UNKNOWN = Integer.MAX_VALUE / 2;

  private final Graph graph;
  private final int[] prices;
  private final int[] costs;
  private final int[] choices;
  private @Nullable Term @Nullable [] terms;

  public Cheapest(Graph graph, Pricing pricing) {
    this.graph = graph;
    prices = new int[graph.ops.size()];
    for (int op = 0; op < prices.length; op++) {
      prices[op] = pricing.of(graph.ops.get(op));
    }
    costs = new int[graph.classCount()];
    choices = new int[graph.classCount()];
    Arrays.fill(costs, UNKNOWN);
    int leaves = costs.length;
    // These leaves come after their parents, which would otherwise take two more sweeps.
    for (int eclass : graph.passedFunctions) {
      if (eclass != Graph.NONE) {
        choices[eclass] = graph.firstNode[eclass];
        costs[eclass] = nodeCost(choices[eclass]);
        leaves = Math.min(leaves, eclass);
      }
    }
    boolean unsettled = true;
    while (unsettled) {
      unsettled = sweep(leaves);
    }
  }

  /** Improves each class below a settled rest once, and returns whether a cycle may allow more. */
  private boolean sweep(int settled) {
    int[] nextNode = graph.nextNode;
    int[] opIds = graph.opIds;
    int[] childStart = graph.childStart;
    int[] children = graph.children;
    int[] known = costs;
    boolean improved = false;
    boolean cyclic = false;
    for (int eclass = 0; eclass < settled; eclass++) {
      for (int node = graph.firstNode[eclass]; node != Graph.NONE; node = nextNode[node]) {
        long cost = prices[opIds[node]];
        for (int at = childStart[node], end = childStart[node + 1]; at < end; at++) {
          int child = children[at];
          cost += known[child];
          if (child > eclass && child < settled) {
            cyclic = true;
          }
        }
        if (cost < known[eclass]) {
          known[eclass] = (int) cost;
          choices[eclass] = node;
          improved = true;
        }
      }
    }
    return improved && cyclic;
  }

  public Graph graph() {
    return graph;
  }

  public int cost(int eclass) {
    return costs[eclass];
  }

  /** A copy of the cost of every class. */
  public int[] costs() {
    return costs.clone();
  }

  /** The node at the root of the class's cheapest term. */
  public int choice(int eclass) {
    return choices[eclass];
  }

  /** The price of an operator, by its id in the graph. */
  public int price(int opId) {
    return prices[opId];
  }

  /** The cost of the cheapest term with this node at its root. */
  public int nodeCost(int node) {
    int cost = prices[graph.opIds[node]];
    for (int at = graph.childStart[node]; at < graph.childStart[node + 1]; at++) {
      cost += costs[graph.children[at]];
    }
    return cost;
  }

  public synchronized Term term(int eclass) {
    if (terms == null) {
      terms = new Term[costs.length];
    }
    Term term = terms[eclass];
    if (term == null) {
      int node = choices[eclass];
      term = Term.of(graph.op(node), i -> term(graph.child(node, i)));
      terms[eclass] = term;
    }
    return term;
  }

  /** How often each class occurs in the cheapest terms of these roots. */
  public int[] uses(int[] roots) {
    int[] uses = new int[costs.length];
    IntArrayList childrenFirst = new IntArrayList(costs.length);
    boolean[] seen = new boolean[costs.length];
    for (int root : roots) {
      visit(root, seen, childrenFirst);
      uses[root]++;
    }
    for (int i = childrenFirst.size() - 1; i >= 0; i--) {
      int eclass = childrenFirst.buffer[i];
      int node = choices[eclass];
      for (int at = graph.childStart[node]; at < graph.childStart[node + 1]; at++) {
        uses[graph.children[at]] += uses[eclass];
      }
    }
    return uses;
  }

  private void visit(int eclass, boolean[] seen, IntArrayList childrenFirst) {
    if (seen[eclass]) {
      return;
    }
    seen[eclass] = true;
    int node = choices[eclass];
    for (int at = graph.childStart[node]; at < graph.childStart[node + 1]; at++) {
      visit(graph.children[at], seen, childrenFirst);
    }
    childrenFirst.add(eclass);
  }
}
