package dev.refrain.learn.incremental;

import dev.refrain.egraph.Graph;
import dev.refrain.learn.SearchGraph;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The possible sites, split by the operator at their root and, for a call, the name called. */
final class SiteGroups {
  private final Map<Long, BitSet> byKey = new LinkedHashMap<>();

  SiteGroups(SearchGraph space) {
    Graph graph = space.graph();
    for (int eclass = 0; eclass < graph.classCount(); eclass++) {
      if (space.weight(eclass) == 0 || space.cheapest().cost(eclass) < 2) {
        continue;
      }
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        Op op = graph.op(node);
        if (op.canBeSite()) {
          Op callee = op.kind() == Op.Kind.CALL ? graph.witness(graph.child(node, 0)).op() : op;
          byKey.computeIfAbsent(key(op, callee), unused -> new BitSet()).set(eclass);
        }
      }
    }
  }

  /** Equal for the sites of one family. */
  static long key(Term site) {
    return key(site.op(), site.op().kind() == Op.Kind.CALL ? site.child(0).op() : site.op());
  }

  private static long key(Op op, Op callee) {
    return Term.mix(op.fingerprint(), callee.kind() == Op.Kind.ATOM ? callee.fingerprint() : 0);
  }

  Collection<BitSet> all() {
    return byKey.values();
  }

  BitSet get(long key) {
    return byKey.getOrDefault(key, new BitSet());
  }
}
