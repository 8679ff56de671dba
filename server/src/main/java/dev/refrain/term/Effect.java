package dev.refrain.term;

/** The most that evaluating a term can do. Each level includes those before it. */
public enum Effect {
  /** Nothing: a literal, a function, a variable that is never assigned. */
  VALUE,
  /** May fail or never end, but gives the same answer whenever it runs. */
  PURE,
  /** Its answer depends on mutable state. */
  READS,
  /** Makes an object with an identity of its own. */
  ALLOCATES,
  /** Anything at all. */
  WRITES;

  public boolean atMost(Effect other) {
    return compareTo(other) <= 0;
  }

  public Effect max(Effect other) {
    return atMost(other) ? other : this;
  }

  public Effect min(Effect other) {
    return atMost(other) ? this : other;
  }
}
