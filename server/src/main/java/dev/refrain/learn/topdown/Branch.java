package dev.refrain.learn.topdown;

import dev.refrain.term.Pricing;

/** One way to fill the next hole of a pattern, which has not been followed yet. */
final class Branch implements Comparable<Branch> {
  /** What the hole becomes. */
  enum Kind {
    OPERATOR,
    /** A call of a parameter, for which the sites pass different learned functions. */
    ANY_FUNCTION,
    BY_VALUE,
    DEFERRED,
    IN_PLACE,
    /** An earlier parameter again. */
    REPEAT;

    /** What this adds to a call, beyond the argument itself. */
    int passingPrice(long variables, Pricing pricing) {
      if (this == DEFERRED) {
        return pricing.deferredArgument(Long.bitCount(variables));
      }
      return this == BY_VALUE ? pricing.argument() : 0;
    }
  }

  final Pattern pattern;
  final Rows rows;
  final Kind kind;

  /** The operator's id, the functions' arity, or the earlier parameter's number. */
  final int index;

  /** The pattern's variables that the argument may mention. */
  final long variables;

  /** The rows that go on: for a parameter each with its new gain, else with the node it matches. */
  final int[] picks;

  /** What the definition costs with this in the hole. */
  final int price;

  /** The most that a pattern down this branch could save. */
  final long bound;

  /** What it is likely to save, for the work that it takes. Finishing comes first. */
  private final double promise;

  Branch(Pattern pattern, Rows rows, Kind kind, int index, long variables, int price, Tally tally) {
    this.pattern = pattern;
    this.rows = rows;
    this.kind = kind;
    this.index = index;
    this.variables = variables;
    this.price = price;
    picks = tally.picks();
    bound = tally.bound - price;
    int arity =
        pattern.parameters.length + (kind == Kind.BY_VALUE || kind == Kind.DEFERRED ? 1 : 0);
    // The work below a branch grows with its matches, and much more with each parameter.
    double work = (1 + 2 * arity) * Math.sqrt(picks.length);
    promise = finishes() ? Integer.MAX_VALUE + (double) bound : (tally.hope - price) / work;
  }

  boolean isOperator() {
    return kind == Kind.OPERATOR || kind == Kind.ANY_FUNCTION;
  }

  private boolean finishes() {
    return !isOperator() && pattern.hole().next == null;
  }

  /** The most promising first. */
  @Override
  public int compareTo(Branch other) {
    return Double.compare(other.promise, promise);
  }
}
