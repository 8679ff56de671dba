package dev.refrain.egraph;

import com.carrotsearch.hppc.LongIntHashMap;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import dev.refrain.term.Variadic;
import dev.refrain.term.Variadics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the classes of a graph that are equal but for the grouping and the order of operands. It
 * compares hashes of whole lists of operands, and shares nothing with the {@link Regrouping} whose
 * work it is there to check.
 */
final class Rearrangements {
  private static final long PRIME = (1L << 61) - 1;
  private static final long BASE = 0x1B873593CC9E2D5L;

  /** The operands of a list. Where their order matters, they are the digits of a number. */
  private record Operands(long hash, long scale) {
    Operands then(Operands more, boolean commutes) {
      return commutes
          ? new Operands(hash + more.hash, 0)
          : new Operands((times(hash, more.scale) + more.hash) % PRIME, times(scale, more.scale));
    }
  }

  private record Listed(int eclass, Variadic operator) {}

  private final Graph graph;
  private final Variadics variadics;
  private final int[] parents;
  private final Set<Rule> laws = new LinkedHashSet<>();
  private final Map<Object, Integer> numbers = new HashMap<>();

  Rearrangements(Graph graph, Variadics variadics) {
    this.graph = graph;
    this.variadics = variadics;
    parents = IntStream.range(0, graph.classCount()).toArray();
    boolean merged = true;
    while (merged) {
      merged = sweep();
    }
  }

  boolean areEqual(Term one, Term other) {
    return find(graph.classOf(one)) == find(graph.classOf(other));
  }

  /** The laws of the operators that the graph has. */
  Set<Rule> laws() {
    return laws;
  }

  /** Children come first, so one sweep carries a merge all the way up, except around a cycle. */
  private boolean sweep() {
    LongIntHashMap owners = new LongIntHashMap(graph.nodeCount());
    Map<Listed, Operands> lists = new HashMap<>();
    boolean merged = false;
    for (int eclass = 0; eclass < parents.length; eclass++) {
      Map<Variadic, Operands> own = Map.of();
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        Variadic operator =
            graph.arity(node) < 2
                ? null
                : variadics.of(graph.op(node), graph.witness(graph.child(node, 0)).op());
        Operands operands = operator == null ? null : operands(node, operator, lists);
        long hash =
            operands == null
                ? hash(node)
                : Term.mix(
                    ~numbers.computeIfAbsent(operator, unseen -> numbers.size()), operands.hash);
        int other = owners.getOrDefault(hash, eclass);
        owners.put(hash, other);
        merged |= union(other, eclass);
        if (operator != null && operands != null && hasOnlyEarlierChildren(node, eclass)) {
          laws.add(operator.law());
          own = own.isEmpty() ? new HashMap<>() : own;
          own.putIfAbsent(operator, operands);
        }
      }
      int root = find(eclass);
      own.forEach((operator, operands) -> lists.putIfAbsent(new Listed(root, operator), operands));
    }
    return merged;
  }

  /** Else a list such as {@code (+ x 0)}, which equals {@code x}, would hold itself. */
  private boolean hasOnlyEarlierChildren(int node, int eclass) {
    for (int i = 0; i < graph.arity(node); i++) {
      if (graph.child(node, i) >= eclass || find(graph.child(node, i)) == find(eclass)) {
        return false;
      }
    }
    return true;
  }

  private long hash(int node) {
    long hash = Term.mix(graph.opId(node), graph.arity(node));
    for (int i = 0; i < graph.arity(node); i++) {
      hash = Term.mix(hash, find(graph.child(node, i)));
    }
    return hash;
  }

  private Operands operands(int node, Variadic operator, Map<Listed, Operands> lists) {
    Operands all = new Operands(0, 1);
    for (int i = operator.first(); i < graph.arity(node); i++) {
      int child = find(graph.child(node, i));
      Operands inner = lists.get(new Listed(child, operator));
      long own = Term.mix(Term.mix(child, 1), 2);
      all =
          all.then(
              inner != null
                  ? inner
                  : new Operands(
                      operator.commutes() ? own : Long.remainderUnsigned(own, PRIME), BASE),
              operator.commutes());
    }
    return all;
  }

  private static long times(long one, long other) {
    long low = one * other;
    return ((Math.multiplyHigh(one, other) << 3 | low >>> 61) + (low & PRIME)) % PRIME;
  }

  private int find(int eclass) {
    int root = eclass;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** The earlier class stays the root, so that the hashes made from it still hold. */
  private boolean union(int one, int other) {
    int a = find(one);
    int b = find(other);
    parents[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }
}
