package dev.refrain.lsp.handlers;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only if the work lasts, so that typing does not make it flicker. */
final class SlowWork implements AutoCloseable {
  private static final Executor LATER = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);

  private @Nullable WorkDone bar;
  private boolean over;

  static SlowWork begin(Session session, String title) {
    SlowWork work = new SlowWork();
    LATER.execute(() -> work.show(session, title));
    return work;
  }

  private synchronized void show(Session session, String title) {
    bar = over ? null : WorkDone.unmeasured(session, title);
  }

  @Override
  public synchronized void close() {
    over = true;
    if (bar != null) {
      bar.close();
    }
  }
}
