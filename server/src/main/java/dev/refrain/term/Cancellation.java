package dev.refrain.term;

import java.util.concurrent.CancellationException;

/** Polled by long work, which is never interrupted. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> {};

  /** Throws {@link CancellationException} if the result is no longer wanted. */
  void check();
}
