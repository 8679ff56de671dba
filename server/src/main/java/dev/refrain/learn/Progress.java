package dev.refrain.learn;

/** Hears how far long work has come. It is called from the thread that started the work. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (fraction, size) -> {};

  /**
   * Reports a step.
   *
   * @param fraction roughly how much is done, from 0 to 1
   * @param size the smallest size so far
   */
  void report(double fraction, int size);

  /** For a piece of the work that takes it from one fraction to another. */
  default Progress part(double from, double to) {
    return (fraction, size) -> report(from + fraction * (to - from), size);
  }

  /** For work that knows no size, or leaves it as it is. */
  default Progress atSize(int size) {
    return (fraction, unknown) -> report(fraction, size);
  }
}
