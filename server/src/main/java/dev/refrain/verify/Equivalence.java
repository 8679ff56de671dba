package dev.refrain.verify;

import dev.refrain.term.Term;
import java.util.List;

/**
 * Compares code before and after an edit that makes or opens calls of some functions, or that names
 * a value. Both must compute the same, and do each thing as often, in the same order and inside the
 * same guards. Only steps that nothing can tell apart may change places, or be done once for all.
 */
public final class Equivalence {
  /** How two terms compare. */
  public enum Verdict {
    SAME,
    /** They would be the same if each argument and bound value were written where it is used. */
    OTHER_TIMING,
    OTHER_CODE,
    /** Running them takes more steps than are allowed. */
    UNDECIDED
  }

  private static final long MIN_STEPS = 1_000_000;
  private static final long STEPS_PER_ATOM = 200;

  private final Globals globals;
  private final List<Order> orders;

  /** Operands that need not run in order may run in any; the two extremes are tried. */
  public Equivalence(Globals globals, boolean operandsRunInOrder) {
    this.globals = globals;
    orders =
        operandsRunInOrder || globals.arePure()
            ? List.of(Order.LEFT_TO_RIGHT)
            : List.of(Order.values());
  }

  public Verdict compare(Term before, Term after) {
    return compare(before, after, true);
  }

  /** Unless it explains, it calls any difference {@link Verdict#OTHER_CODE}. */
  public Verdict compare(Term before, Term after, boolean explains) {
    globals.survey(before);
    globals.survey(after);
    long steps = steps(before, after);
    try {
      for (Order order : orders) {
        if (!same(before, after, order, Passing.BY_VALUE, steps)
            && !(globals.haveSteadyVariables()
                && same(before, after, order, Passing.BY_VALUE_WITH_STEADY_VARIABLES, steps))) {
          return explains && same(before, after, order, Passing.ALL_BY_NAME, steps)
              ? Verdict.OTHER_TIMING
              : Verdict.OTHER_CODE;
        }
      }
      return Verdict.SAME;
    } catch (SymbolicRun.OutOfSteps tooLong) {
      return Verdict.UNDECIDED;
    }
  }

  /** Compares a term with itself as it would be with the known functions written out. */
  public Verdict compareWithItsExpansion(Term term) {
    globals.survey(term);
    try {
      Order order = Order.LEFT_TO_RIGHT;
      long steps = steps(term, term);
      return run(term, order, Passing.BY_VALUE, steps)
              .equals(run(term, order, Passing.ARGUMENTS_BY_NAME, steps))
          ? Verdict.SAME
          : Verdict.OTHER_TIMING;
    } catch (SymbolicRun.OutOfSteps tooLong) {
      return Verdict.UNDECIDED;
    }
  }

  /** What a pure term computes, free of known functions. Its own bindings stay. */
  public Term value(Term term) {
    return run(term, Order.LEFT_TO_RIGHT, Passing.BY_VALUE_KEEPING_BINDINGS, Long.MAX_VALUE)
        .value();
  }

  private boolean same(Term before, Term after, Order order, Passing passing, long steps) {
    return run(before, order, passing, steps).equals(run(after, order, passing, steps));
  }

  private SymbolicRun.Outcome run(Term term, Order order, Passing passing, long steps) {
    return new SymbolicRun(globals, order, passing, steps).run(term);
  }

  private static long steps(Term before, Term after) {
    return MIN_STEPS + STEPS_PER_ATOM * before.atoms() + STEPS_PER_ATOM * after.atoms();
  }

  enum Order {
    LEFT_TO_RIGHT,
    RIGHT_TO_LEFT
  }

  /** What is passed by name runs at each use instead of once, before. */
  enum Passing {
    BY_VALUE,
    /** A steady variable keeps its value from one assignment to the next, whatever else is done. */
    BY_VALUE_WITH_STEADY_VARIABLES,
    /** A let is an operator like any other, so the result is no larger than the code. */
    BY_VALUE_KEEPING_BINDINGS,
    ARGUMENTS_BY_NAME,
    ALL_BY_NAME
  }
}
