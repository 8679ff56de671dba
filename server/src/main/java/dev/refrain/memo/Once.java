package dev.refrain.memo;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once: whoever asks meanwhile waits, and takes over if that stops. */
public final class Once<T> {
  private volatile @Nullable T value;

  public T get(Supplier<T> work) {
    T known = value;
    return known != null ? known : workOut(work);
  }

  /** Null until the work is done. */
  public @Nullable T peek() {
    return value;
  }

  private synchronized T workOut(Supplier<T> work) {
    T known = value;
    known = known != null ? known : work.get();
    value = known;
    return known;
  }
}
