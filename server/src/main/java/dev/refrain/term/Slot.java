package dev.refrain.term;

/**
 * The place of one child in an operator.
 *
 * @param binds how many of the operator's variables the child sees, counted from the first
 * @param pinned whether those variables may be assigned or not yet initialised, so that a copy of
 *     one cannot stand in for it
 */
public record Slot(int binds, Timing timing, Opening opening, boolean pinned) {
  public static final Slot STRICT = new Slot(0, Timing.STRICT, Opening.ANY);
  public static final Slot GUARDED = new Slot(0, Timing.GUARDED, Opening.ANY);
  public static final Slot CLOSED = new Slot(0, Timing.STRICT, Opening.NONE);

  /** A child that may be skipped, repeated, or evaluated in tail position. */
  public static final Slot BRANCH = new Slot(0, Timing.GUARDED, Opening.VALUES);

  /** A guarded child that no parameter stands for. */
  public static final Slot FIXED = new Slot(0, Timing.GUARDED, Opening.NONE);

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

  public Slot(int binds, Timing timing, Opening opening) {
    this(binds, timing, opening, false);
  }

  public Slot binding(int variables) {
    return new Slot(variables, timing, opening, pinned);
  }

  /** The pinned variables that the child sees, given those that its operator does. */
  public long pinnedWithin(long outside) {
    return outside << binds | (pinned ? (1L << binds) - 1 : 0);
  }

  public Slot at(Timing when) {
    return new Slot(binds, when, opening, pinned);
  }

  public Slot pin(boolean pin) {
    return new Slot(binds, timing, opening, pin);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Slot slot
        && binds == slot.binds
        && timing == slot.timing
        && opening == slot.opening
        && pinned == slot.pinned;
  }

  /** The same in every run, unlike the hash of an enum. */
  @Override
  @SuppressWarnings("EnumOrdinal")
  public int hashCode() {
    return ((binds * 4 + timing.ordinal()) * 4 + opening.ordinal()) * 2 + (pinned ? 1 : 0);
  }
}
