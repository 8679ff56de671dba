package dev.refrain.term;

/**
 * The place of one child in an operator.
 *
 * @param binds how many of the operator's variables the child sees, counted from the first
 */
public record Slot(int binds, Timing timing, Opening opening) {
  public static final Slot STRICT = new Slot(0, Timing.STRICT, Opening.ANY);
  public static final Slot GUARDED = new Slot(0, Timing.GUARDED, Opening.ANY);
  public static final Slot CLOSED = new Slot(0, Timing.STRICT, Opening.NONE);

  /** When the child is evaluated. */
  public enum Timing {
    /** Exactly once, and before the operator does anything observable. */
    STRICT,
    /** While the operator runs, but perhaps not at all, or late, or often. */
    GUARDED,
    /** Not until the operator's value is used, like the body of a function. */
    DELAYED
  }

  /** Whether a parameter may stand for the whole child. */
  public enum Opening {
    ANY,
    /** Yes, but as if guarded: the child may be a tail call, or give any number of values. */
    VALUES,
    NONE,
    /** The child is the rest of a sequence. Where a pattern ends here, the rest stays in place. */
    REST
  }

  public Slot binding(int variables) {
    return new Slot(variables, timing, opening);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Slot slot
        && binds == slot.binds
        && timing == slot.timing
        && opening == slot.opening;
  }

  /** The same in every run, unlike the hash of an enum. */
  @Override
  @SuppressWarnings("EnumOrdinal")
  public int hashCode() {
    return (binds * 4 + timing.ordinal()) * 4 + opening.ordinal();
  }
}
