package dev.refrain.cli;

import dev.refrain.learn.Progress;
import dev.refrain.report.Phrasing;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One line on a terminal that shows how far the parts of a job have come, and is then erased. */
final class ProgressLine implements AutoCloseable {
  private static final int BAR_WIDTH = 24;

  private final Streams streams;
  private final String activity;
  private final double[] fractions;
  private String shown = "";
  private boolean closed;

  ProgressLine(Streams streams, String activity, int parts) {
    this.streams = streams;
    this.activity = activity;
    fractions = new double[parts];
    if (parts > 0) {
      report(0, 0, "");
    }
  }

  /** For work that cannot tell how far it has come. The line counts the seconds instead. */
  static ProgressLine unmeasured(Streams streams, String activity) {
    ProgressLine line = new ProgressLine(streams, activity, 0);
    if (streams.terminal()) {
      line.tickLater(1);
    }
    return line;
  }

  private void tickLater(int seconds) {
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(() -> tick(seconds));
  }

  private synchronized void tick(int seconds) {
    if (!closed) {
      show(activity + "... " + seconds + " s");
      tickLater(seconds + 1);
    }
  }

  Progress part(int index) {
    // One part's size says nothing of the whole.
    return (fraction, size) ->
        report(index, fraction, fractions.length == 1 ? Phrasing.count(size, "node") : "");
  }

  void finish(int index) {
    report(index, 1, "");
  }

  @Override
  public synchronized void close() {
    show("");
    closed = true;
  }

  private synchronized void report(int index, double fraction, String detail) {
    if (streams.terminal() && !closed) {
      fractions[index] = Math.max(0, Math.min(1, fraction));
      double done = Arrays.stream(fractions).sum() / fractions.length;
      int filled = (int) (done * BAR_WIDTH);
      String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
      show(activity + " [" + bar + "] " + (int) (done * 100) + "% " + detail);
    }
  }

  private void show(String line) {
    if (!line.equals(shown)) {
      streams.err().print("\r" + " ".repeat(shown.length()) + "\r" + line);
      streams.err().flush();
      shown = line;
    }
  }
}
