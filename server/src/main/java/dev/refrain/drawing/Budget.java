package dev.refrain.drawing;

import dev.refrain.text.Limits;

/** Bounds the steps of one drawing, and with them its time, and the depth of its recursion. */
final class Budget {
  private static final int MAX_DEPTH = 4 * Limits.MAX_NESTING;

  private final int steps;
  private int spent;

  Budget(int steps) {
    this.steps = steps;
  }

  void step(int depth) {
    if (++spent > steps) {
      throw new NotADrawing("it takes more than the limit of " + steps + " steps");
    }
    if (depth > MAX_DEPTH) {
      throw new NotADrawing("it recurses deeper than the limit of " + MAX_DEPTH + " levels");
    }
  }
}
