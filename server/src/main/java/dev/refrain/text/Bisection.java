package dev.refrain.text;

import java.util.function.IntPredicate;

/** Binary search among things that stand in text order. */
public final class Bisection {
  private Bisection() {}

  /** The first index in a range to fail a test, or the range's end. All after it must fail too. */
  public static int firstFailing(int from, int to, IntPredicate test) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
