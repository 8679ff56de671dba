package dev.refrain.evaluation;

import dev.refrain.text.Limits;

/** Bounds the steps of one drawing, and with them its time, and the depth of its recursion. */
public final class Budget {
  private static final int MAX_DEPTH = 4 * Limits.MAX_NESTING;

  private final int steps;
  private int spent;

  public Budget(int steps) {
    this.steps = steps;
  }

  void renew() {
    spent = 0;
  }

  void step(int depth) {
    if (++spent > steps) {
      throw new CannotRun("it takes more than the limit of " + steps + " steps");
    }
    if (depth > MAX_DEPTH) {
      throw new CannotRun("it recurses deeper than the limit of " + MAX_DEPTH + " levels");
    }
  }
}
