package dev.refrain.learn;

import com.carrotsearch.hppc.IntArrayList;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matches;
import java.util.Arrays;

/**
 * Finds how much one more function would take off a search graph, overlapping sites and all. Costs
 * are updated upward from the sites and then put back, so the rest of the graph is never visited.
 */
public final class Scorer {
  private final SearchGraph space;
  private final Graph graph;
  private final int[] costs;
  private final int[] rootCounts;

  /** The classes that have class {@code c} as a child are at {@code parentStart[c]} onward. */
  private final int[] parentStart;

  private final int[] parents;

  /** A bit for each class whose cost has to be worked out again. */
  private final long[] stale;

  private final IntArrayList changed = new IntArrayList();

  /** The calls of class {@code c} are a chain from {@code firstCall[c]}. */
  private final int[] firstCall;

  /** For each call: its root, the next call of that root, then its arguments. */
  private final IntArrayList calls = new IntArrayList();

  private int arguments;
  private long updates;

  public Scorer(SearchGraph space) {
    this.space = space;
    graph = space.graph();
    int classes = graph.classCount();
    costs = space.cheapest().costs();
    rootCounts = new int[classes];
    for (int root : space.roots()) {
      rootCounts[root]++;
    }
    parentStart = new int[classes + 1];
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int i = 0; i < graph.arity(node); i++) {
        parentStart[graph.child(node, i)]++;
      }
    }
    for (int eclass = 0; eclass < classes; eclass++) {
      parentStart[eclass + 1] += parentStart[eclass];
    }
    parents = new int[parentStart[classes]];
    for (int eclass = 0; eclass < classes; eclass++) {
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        for (int i = 0; i < graph.arity(node); i++) {
          parents[--parentStart[graph.child(node, i)]] = eclass;
        }
      }
    }
    stale = new long[classes / 64 + 1];
    firstCall = new int[classes];
    Arrays.fill(firstCall, Graph.NONE);
  }

  /** A scorer for another thread. The first may be in use meanwhile. */
  public Scorer(Scorer first) {
    space = first.space;
    graph = first.graph;
    rootCounts = first.rootCounts;
    parentStart = first.parentStart;
    parents = first.parents;
    costs = space.cheapest().costs();
    stale = new long[first.stale.length];
    firstCall = new int[costs.length];
    Arrays.fill(firstCall, Graph.NONE);
  }

  /** The work done so far, in classes whose cost was worked out again. */
  public long updates() {
    return updates;
  }

  public int gain(Matches matches) {
    int[] row = new int[matches.holes()];
    for (int i = 0; i < matches.count(); i++) {
      for (int hole = 0; hole < row.length; hole++) {
        row[hole] = matches.argument(i, hole);
      }
      addCall(matches.root(i), row);
    }
    return gain(space.pricing().of(matches.abstraction().call()));
  }

  /** Adds a site of the function that {@link #gain(int)} will score. */
  public void addCall(int root, int[] argumentClasses) {
    arguments = argumentClasses.length;
    int call = calls.size();
    calls.add(root, firstCall[root]);
    calls.add(argumentClasses, 0, arguments);
    firstCall[root] = call;
    stale[root >> 6] |= 1L << root;
  }

  /** What the sites added since the last score save, before the definition is paid for. */
  public int gain(int callPrice) {
    int word = 0;
    while (word < stale.length) {
      if (stale[word] == 0) {
        word++;
        continue;
      }
      int eclass = word << 6 | Long.numberOfTrailingZeros(stale[word]);
      stale[word] &= stale[word] - 1;
      word = Math.min(word, update(eclass, callPrice) >> 6);
    }
    int gain = 0;
    for (int i = 0; i < changed.size(); i++) {
      int eclass = changed.buffer[i];
      gain += rootCounts[eclass] * (space.cheapest().cost(eclass) - costs[eclass]);
      costs[eclass] = space.cheapest().cost(eclass);
    }
    for (int call = 0; call < calls.size(); call += 2 + arguments) {
      firstCall[calls.buffer[call]] = Graph.NONE;
    }
    changed.elementsCount = 0;
    calls.elementsCount = 0;
    return gain;
  }

  /** Works a class out again, and returns the lowest class that this made stale. */
  private int update(int eclass, int callPrice) {
    updates++;
    int best = costs[eclass];
    for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
      int cost = space.cheapest().price(graph.opId(node));
      for (int i = graph.arity(node) - 1; i >= 0; i--) {
        cost += costs[graph.child(node, i)];
      }
      best = Math.min(best, cost);
    }
    int[] cells = calls.buffer;
    for (int call = firstCall[eclass]; call != Graph.NONE; call = cells[call + 1]) {
      int cost = callPrice;
      for (int i = 0; i < arguments; i++) {
        cost += costs[cells[call + 2 + i]];
      }
      best = Math.min(best, cost);
    }
    int lowest = eclass;
    if (best < costs[eclass]) {
      costs[eclass] = best;
      changed.add(eclass);
      for (int at = parentStart[eclass]; at < parentStart[eclass + 1]; at++) {
        stale[parents[at] >> 6] |= 1L << parents[at];
        lowest = Math.min(lowest, parents[at]);
      }
    }
    return lowest;
  }
}
