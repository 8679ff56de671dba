package dev.refrain.learn.topdown;

import dev.refrain.egraph.Graph;
import dev.refrain.learn.SearchGraph;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The parameters of the pattern that is being grown, as a stack. */
final class Parameters {
  /** A parameter, and where it first stands. */
  record Made(Branch.Kind kind, int depth, long variables) {
    boolean isLike(Made other) {
      return kind == other.kind && depth == other.depth && variables == other.variables;
    }
  }

  private final Graph graph;
  private final Pricing pricing;
  private final Rows rows;
  private final List<Made> made = new ArrayList<>();

  Parameters(SearchGraph space, Rows rows) {
    graph = space.graph();
    pricing = space.pricing();
    this.rows = rows;
  }

  int size() {
    return made.size();
  }

  Made get(int number) {
    return made.get(number);
  }

  void push(Branch branch, Hole hole) {
    made.add(new Made(branch.kind, hole.position.depth(), branch.variables));
  }

  void pop() {
    made.remove(made.size() - 1);
  }

  int count(Branch.Kind kind) {
    int count = 0;
    for (int i = 0; i < made.size(); i++) {
      count += made.get(i).kind == kind ? 1 : 0;
    }
    return count;
  }

  /** What a call costs, without its arguments. */
  int callPrice() {
    int price = pricing.callee(made.size());
    for (Made parameter : made) {
      price += passingPrice(parameter.kind, parameter.variables);
    }
    return price;
  }

  int passingPrice(Branch.Kind kind, long variables) {
    return switch (kind) {
      case BY_VALUE -> pricing.argument();
      case DEFERRED -> pricing.deferredArgument(Long.bitCount(variables));
      case OPERATOR, IN_PLACE, REPEAT -> 0;
    };
  }

  Op op(int number) {
    Made parameter = made.get(number);
    return parameter.kind == Branch.Kind.DEFERRED
        ? Op.deferredParameter(number, Long.bitCount(parameter.variables), pricing.unknownCall())
        : Op.parameter(number);
  }

  /** The class that a row passes for a parameter. */
  int argument(int row, int number) {
    return rows.argument(row, made.size() - 1 - number);
  }

  /**
   * Whether, in these rows, an argument is always the same closed term, or always equals another.
   */
  boolean hasNeedless(int from) {
    for (int number = 0; number < made.size(); number++) {
      if (made.get(number).kind != Branch.Kind.IN_PLACE
          && (isConstant(from, number) || repeatsEarlier(from, number))) {
        return true;
      }
    }
    return false;
  }

  private boolean isConstant(int from, int number) {
    int first = argument(from, number);
    for (int row = rows.count() - 1; row > from; row--) {
      if (argument(row, number) != first) {
        return false;
      }
    }
    return isSelfContained(graph.witness(first), made.get(number).depth);
  }

  /** Whether a term can stand in a body, under so many of its binders. */
  static boolean isSelfContained(Term term, int depth) {
    return !term.hasParameter() && FreeVariables.outside(term.free(), depth) == 0;
  }

  private boolean repeatsEarlier(int from, int number) {
    for (int earlier = 0; earlier < number; earlier++) {
      if (made.get(earlier).isLike(made.get(number)) && alwaysEqual(from, earlier, number)) {
        return true;
      }
    }
    return false;
  }

  private boolean alwaysEqual(int from, int one, int other) {
    for (int row = from; row < rows.count(); row++) {
      int eclass = argument(row, one);
      if (eclass != argument(row, other) || !graph.witness(eclass).effect().atMost(Effect.PURE)) {
        return false;
      }
    }
    return true;
  }
}
