package dev.refrain.lsp.transport;

import java.util.concurrent.TimeUnit;

/**
 * Counts the requests being worked on, so that work nobody is waiting for can let them go first.
 */
public final class Traffic {
  /** An editor asks for actions right after an edit. */
  private static final long GRACE_MILLIS = 5;

  private static final long MOST_MILLIS = 100;

  private int requests;

  void during(Runnable request) {
    count(1);
    try {
      request.run();
    } finally {
      count(-1);
    }
  }

  private synchronized void count(int change) {
    requests += change;
    notifyAll();
  }

  /** Waits until no request is being worked on, but never long. */
  public synchronized void giveWay() {
    long start = System.nanoTime();
    try {
      for (long waited = 0;
          waited < limit();
          waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)) {
        wait(limit() - waited);
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }

  private long limit() {
    return requests > 0 ? MOST_MILLIS : GRACE_MILLIS;
  }
}
