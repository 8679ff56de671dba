package dev.refrain.learn.antiunify;

import dev.refrain.egraph.Graph;
import java.util.BitSet;

/**
 * Which of some chosen classes can stand together in one term of the corpus: one is above the
 * other, or they are below different children of one node. The programs count as the children of
 * one node.
 */
final class CoOccurrence {
  /** For each chosen class, by position, the positions of those it can stand with. */
  private final BitSet[] partners;

  CoOccurrence(Graph graph, int[] roots, int[] chosen) {
    partners = new BitSet[chosen.length];
    BitSet[] below = new BitSet[graph.classCount()];
    for (int eclass = 0; eclass < below.length; eclass++) {
      below[eclass] = new BitSet();
    }
    for (int i = 0; i < chosen.length; i++) {
      below[chosen[i]].set(i);
    }
    boolean grown = true;
    while (grown) {
      grown = gatherBelow(graph, below);
    }

    // What can stand beside or above a class can stand with everything below it.
    BitSet[] around = new BitSet[below.length];
    for (int eclass = 0; eclass < below.length; eclass++) {
      around[eclass] = new BitSet();
    }
    addSiblings(roots, below, around);
    for (int node = 0; node < graph.nodeCount(); node++) {
      addSiblings(childrenOf(graph, node), below, around);
    }
    for (int i = 0; i < chosen.length; i++) {
      for (int node = graph.firstNode(chosen[i]); node != Graph.NONE; node = graph.nextNode(node)) {
        for (int child : childrenOf(graph, node)) {
          around[child].set(i);
        }
      }
    }
    grown = true;
    while (grown) {
      grown = spreadDown(graph, around);
    }
    for (int i = 0; i < chosen.length; i++) {
      partners[i] = around[chosen[i]];
    }
  }

  /** Whether the classes at two positions co-occur. A class that does with itself occurs twice. */
  boolean test(int one, int other) {
    return partners[one].get(other) || partners[other].get(one);
  }

  private static boolean gatherBelow(Graph graph, BitSet[] below) {
    boolean grown = false;
    for (int eclass = 0; eclass < below.length; eclass++) {
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        for (int i = 0; i < graph.arity(node); i++) {
          grown |= include(below[eclass], below[graph.child(node, i)]);
        }
      }
    }
    return grown;
  }

  private static boolean spreadDown(Graph graph, BitSet[] around) {
    boolean grown = false;
    for (int eclass = around.length - 1; eclass >= 0; eclass--) {
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        for (int i = 0; i < graph.arity(node); i++) {
          grown |= include(around[graph.child(node, i)], around[eclass]);
        }
      }
    }
    return grown;
  }

  /** Each sibling learns of those before it; {@link #test} looks both ways. */
  private static void addSiblings(int[] siblings, BitSet[] below, BitSet[] around) {
    BitSet earlier = new BitSet();
    for (int sibling : siblings) {
      around[sibling].or(earlier);
      earlier.or(below[sibling]);
    }
  }

  private static boolean include(BitSet set, BitSet more) {
    int before = set.cardinality();
    set.or(more);
    return set.cardinality() > before;
  }

  private static int[] childrenOf(Graph graph, int node) {
    int[] children = new int[graph.arity(node)];
    for (int i = 0; i < children.length; i++) {
      children[i] = graph.child(node, i);
    }
    return children;
  }
}
