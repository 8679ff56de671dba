package dev.refrain.learn.topdown;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.learn.Position;
import dev.refrain.learn.SearchGraph;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;

/**
 * Tells when the arguments show that another pattern has the same sites and cheaper calls. That
 * stays so however the pattern grows, since growing only takes matches away.
 */
final class Dominance {
  private final SearchGraph space;
  private final Graph graph;
  private final Cheapest cheapest;

  Dominance(SearchGraph space) {
    this.space = space;
    graph = space.graph();
    cheapest = space.cheapest();
  }

  /** Looks at the parameters from the given one up. */
  boolean hasNeedlessParameter(Pattern pattern, Rows rows, int from) {
    for (int number = from; number < pattern.parameters.length; number++) {
      Pattern.Parameter parameter = pattern.parameters[number];
      if (parameter.kind() != Branch.Kind.IN_PLACE
          && (isConstant(rows, number, parameter.position())
              || repeatsEarlier(pattern, rows, number)
              || (parameter.kind() == Branch.Kind.BY_VALUE
                  && variesInOnePart(rows, number, parameter.position())))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the terms of a class can stand in a body, under so many of its binders. */
  boolean isSelfContained(int eclass, int depth) {
    Term term = graph.witness(eclass);
    return !term.hasParameter() && FreeVariables.outside(term.free(), depth) == 0;
  }

  private boolean isConstant(Rows rows, int number, Position position) {
    return rows.isSameEverywhere(number)
        && isSelfContained(rows.classAt(0, number), position.depth());
  }

  private boolean repeatsEarlier(Pattern pattern, Rows rows, int number) {
    for (int earlier = 0; earlier < number; earlier++) {
      if (pattern.parameters[earlier].isLike(pattern.parameters[number])
          && alwaysEqual(rows, earlier, number)) {
        return true;
      }
    }
    return false;
  }

  private boolean alwaysEqual(Rows rows, int one, int other) {
    for (int row = 0; row < rows.count(); row++) {
      int eclass = rows.classAt(row, one);
      if (eclass != rows.classAt(row, other)
          || !graph.witness(eclass).effect().atMost(Effect.PURE)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the arguments are like {@code (f 1 x)} and {@code (f 1 y)}: the part would do. */
  private boolean variesInOnePart(Rows rows, int number, Position position) {
    int first = cheapest.choice(rows.classAt(0, number));
    int arity = graph.arity(first);
    if (arity == 0 || space.hasEffects() || space.isFirstOrder()) {
      return false;
    }
    int varying = -1;
    for (int row = rows.count() - 1; row > 0; row--) {
      int node = cheapest.choice(rows.classAt(row, number));
      if (graph.opId(node) != graph.opId(first)) {
        return false;
      }
      for (int i = 0; i < arity; i++) {
        if (i != varying && graph.child(node, i) != graph.child(first, i)) {
          if (varying >= 0) {
            return false;
          }
          varying = i;
        }
      }
    }
    Op op = graph.op(first);
    if (varying < 0 || op.isParameter() || !op.slot(varying).equals(Slot.STRICT)) {
      return false;
    }
    for (int i = 0; i < arity; i++) {
      if (i != varying && !isSelfContained(graph.child(first, i), 0)) {
        return false;
      }
    }
    return !position.needsValue()
        || graph.witness(rows.classAt(0, number)).effect() == Effect.VALUE;
  }
}
