package dev.refrain.learn.antiunify;

import com.carrotsearch.hppc.LongObjectHashMap;
import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.learn.SearchGraph;
import dev.refrain.term.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * E-class anti-unification, as in section 4.2 of Cao et al., "babble" (POPL 2023): memoised, cut at
 * cycles, and keeping dominant patterns only.
 */
final class AntiUnifier {
  private static final int MAX_PATTERNS_PER_PAIR = 4;

  /** Under associativity a class has hundreds of nodes, so the pairs tried are limited. */
  private static final int MAX_PRODUCTS_PER_PAIR = 12;

  private static final int MAX_PRODUCTS = 120_000;

  private final SearchGraph space;
  private final Graph graph;
  private final Cheapest cheapest;

  /** A pair that is being worked on maps to no patterns, which cuts cycles. */
  private final LongObjectHashMap<List<Generalization>> known;

  private int products;

  AntiUnifier(SearchGraph space) {
    this.space = space;
    graph = space.graph();
    cheapest = space.cheapest();
    known = new LongObjectHashMap<>(Math.min(MAX_PRODUCTS / 2, 64 * graph.classCount()));
  }

  /** Whether the budget is spent, after which new pairs are generalised by a variable. */
  boolean isSpent() {
    return products >= MAX_PRODUCTS;
  }

  /** What two nodes must share to be generalised by more than a variable: operator and callee. */
  long constructor(int node) {
    boolean named = graph.op(node).kind() == Op.Kind.CALL && !space.pricing().curried();
    return Generalization.pair(graph.opId(node), named ? graph.child(node, 0) : 0);
  }

  /** The dominant patterns that match both classes. */
  List<Generalization> generalize(int left, int right) {
    if (left == right && isClosed(left)) {
      return List.of(Generalization.whole(left, cheapest.cost(left)));
    }
    long pair = Generalization.pair(left, right);
    if (!shareConstructor(left, right)) {
      return List.of(Generalization.variable(pair));
    }
    List<Generalization> patterns = known.get(pair);
    if (patterns == null) {
      known.put(pair, List.of());
      patterns = generalizeNodes(left, right);
      known.put(pair, patterns);
    }
    return patterns;
  }

  private boolean isClosed(int eclass) {
    return graph.witness(eclass).free() == 0 && !cheapest.term(eclass).hasParameter();
  }

  private boolean shareConstructor(int left, int right) {
    for (int a = graph.firstNode(left); a != Graph.NONE; a = graph.nextNode(a)) {
      for (int b = graph.firstNode(right); b != Graph.NONE; b = graph.nextNode(b)) {
        if (agree(a, b)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean agree(int a, int b) {
    return graph.opId(a) == graph.opId(b)
        && constructor(a) == constructor(b)
        && !graph.op(a).isParameter();
  }

  private List<Generalization> generalizeNodes(int left, int right) {
    long pair = Generalization.pair(left, right);
    List<Generalization> patterns = new ArrayList<>(2);
    boolean differ = false;
    int tried = 0;
    for (int a = graph.firstNode(left); a != Graph.NONE; a = graph.nextNode(a)) {
      for (int b = graph.firstNode(right); b != Graph.NONE; b = graph.nextNode(b)) {
        if (agree(a, b) && tried++ < MAX_PRODUCTS_PER_PAIR && !isSpent()) {
          products++;
          for (Generalization pattern : product(a, b, pair)) {
            keepIfDominant(patterns, pattern);
          }
        } else {
          differ = true;
        }
      }
    }
    if (differ || patterns.isEmpty()) {
      patterns.add(Generalization.variable(pair));
    }
    return patterns;
  }

  private List<Generalization> product(int a, int b, long pair) {
    List<Generalization> partial =
        List.of(Generalization.of(graph.op(a), pair, cheapest.price(graph.opId(a))));
    for (int i = 0; i < graph.arity(a) && !partial.isEmpty(); i++) {
      List<Generalization> longer = new ArrayList<>(2);
      for (Generalization child : generalize(graph.child(a, i), graph.child(b, i))) {
        for (Generalization start : partial) {
          Generalization pattern = start.plus(child, space.maxArity());
          if (pattern != null) {
            keepIfDominant(longer, pattern);
          }
        }
      }
      partial = longer;
    }
    return partial;
  }

  private static void keepIfDominant(List<Generalization> patterns, Generalization pattern) {
    for (Generalization kept : patterns) {
      if (kept.dominates(pattern)) {
        return;
      }
    }
    patterns.removeIf(pattern::dominates);
    if (patterns.size() < MAX_PATTERNS_PER_PAIR) {
      patterns.add(pattern);
    }
  }
}
