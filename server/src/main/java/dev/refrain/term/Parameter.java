package dev.refrain.term;

/**
 * How one hole of an {@link Abstraction} is filled.
 *
 * @param depth how many of the pattern's binders enclose the hole's first occurrence
 * @param variables those of them that the argument may mention, as {@link FreeVariables}
 * @param tolerance the most that evaluating the argument may do
 */
public record Parameter(Passing passing, int depth, long variables, Effect tolerance) {
  /** The ways to pass an argument. */
  public enum Passing {
    BY_VALUE,
    /** Wrapped in a {@code lambda} of the variables, which the body calls. */
    DEFERRED,
    /** Not passed: it is the rest of a sequence, and follows the call. */
    IN_PLACE
  }

  /** Whether an argument with these free variables and this effect may be passed. */
  public boolean accepts(long free, Effect effect) {
    return (FreeVariables.inside(free, depth) & ~variables) == 0 && effect.atMost(tolerance);
  }
}
