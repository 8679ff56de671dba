package dev.refrain.learn.topdown;

import dev.refrain.egraph.Cheapest;
import dev.refrain.learn.Position;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function body with open holes. Immutable: it is the one it grew from, with one hole filled. */
final class Pattern {
  /** A parameter, and where it first stands. */
  record Parameter(Branch.Kind kind, Position position, long variables) {
    boolean isLike(Parameter other) {
      return kind == other.kind
          && position.depth() == other.position.depth()
          && variables == other.variables;
    }
  }

  /** What stands in a hole. */
  sealed interface Filling {}

  /** An operator. Each child has a hole, or where that is null the cheapest term of a class. */
  @SuppressWarnings("ArrayRecordComponent")
  record Operator(Op op, @Nullable Hole[] holes, int[] classes) implements Filling {}

  /** A parameter. If it is deferred it is called with these variables. */
  record Occurrence(int number, long variables) implements Filling {}

  /** The cheapest term of a class. */
  record Whole(int eclass) implements Filling {}

  /** The hole that is filled next; null if the pattern is finished. */
  final @Nullable Hole open;

  final Parameter[] parameters;

  /** What the definition costs so far. */
  final int price;

  private final @Nullable Pattern parent;

  /** What stands in the parent's open hole. */
  private final @Nullable Filling filling;

  private Pattern(
      @Nullable Pattern parent,
      @Nullable Filling filling,
      @Nullable Hole open,
      Parameter[] parameters,
      int price) {
    this.parent = parent;
    this.filling = filling;
    this.open = open;
    this.parameters = parameters;
    this.price = price;
  }

  static Pattern empty(Pricing pricing) {
    Hole root = new Hole(Position.ROOT, 0, null);
    return new Pattern(null, null, root, new Parameter[0], pricing.header(0));
  }

  Hole hole() {
    return Objects.requireNonNull(open, "the pattern is finished");
  }

  Pattern filled(Filling with, @Nullable Hole nextHole, int newPrice) {
    return new Pattern(this, with, nextHole, parameters, newPrice);
  }

  Pattern withParameter(Branch.Kind kind, long variables, int newPrice) {
    Parameter[] more = Arrays.copyOf(parameters, parameters.length + 1);
    more[parameters.length] = new Parameter(kind, hole().position, variables);
    Filling occurrence = new Occurrence(parameters.length, variables);
    return new Pattern(this, occurrence, hole().next, more, newPrice);
  }

  int count(Branch.Kind kind) {
    int count = 0;
    for (Parameter parameter : parameters) {
      count += parameter.kind == kind ? 1 : 0;
    }
    return count;
  }

  /** What a call costs, without its arguments. */
  int callPrice(Pricing pricing) {
    int total = pricing.callee(parameters.length);
    for (Parameter parameter : parameters) {
      total += parameter.kind.passingPrice(parameter.variables, pricing);
    }
    return total;
  }

  /** The finished body; null if it would capture a parameter of another body. */
  @Nullable Term body(Cheapest cheapest, Pricing pricing) {
    Map<Hole, Filling> fillings = new HashMap<>();
    Pattern step = this;
    for (; step.parent != null; step = step.parent) {
      fillings.put(step.parent.hole(), step.filling);
    }
    return term(step.hole(), fillings, cheapest, pricing);
  }

  private @Nullable Term term(
      Hole hole, Map<Hole, Filling> fillings, Cheapest cheapest, Pricing pricing) {
    Filling with = Objects.requireNonNull(fillings.get(hole));
    if (with instanceof Whole whole) {
      return closed(cheapest.term(whole.eclass));
    }
    if (with instanceof Occurrence occurrence) {
      return Term.ofParameter(op(occurrence.number, hole, pricing), occurrence.variables);
    }
    Operator operator = (Operator) with;
    Term[] children = new Term[operator.holes.length];
    for (int i = 0; i < children.length; i++) {
      Hole inner = operator.holes[i];
      Term child =
          inner == null
              ? closed(cheapest.term(operator.classes[i]))
              : term(inner, fillings, cheapest, pricing);
      if (child == null) {
        return null;
      }
      children[i] = child;
    }
    return operator.op.kind() == Op.Kind.CALL && pricing.curried()
        ? curriedCall(children, pricing)
        : Term.of(operator.op, children);
  }

  private static @Nullable Term closed(Term term) {
    return term.hasParameter() ? null : term;
  }

  private static Term curriedCall(Term[] parts, Pricing pricing) {
    Term call = parts[0];
    for (int i = 1; i < parts.length; i++) {
      call = Term.of(Op.call(1, pricing.unknownCall()), call, parts[i]);
    }
    return call;
  }

  private Op op(int number, Hole hole, Pricing pricing) {
    Parameter parameter = parameters[number];
    if (parameter.kind == Branch.Kind.DEFERRED) {
      int variables = Long.bitCount(parameter.variables);
      return Op.deferredParameter(number, variables, pricing.unknownCall());
    }
    return hole.calledWith > 0
        ? Op.functionParameter(number, hole.calledWith)
        : Op.parameter(number);
  }
}
