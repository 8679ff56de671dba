package dev.refrain.lsp.handlers;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** A progress bar in the editor, with its cancel button. Silent if the client has none. */
public final class WorkDone implements AutoCloseable {
  private static final AtomicInteger TOKENS = new AtomicInteger();

  private final Session session;
  private final Either<String, Integer> token;

  /** Reports wait here, in order, until the client has accepted the token. */
  private CompletableFuture<?> sent;

  private int percentage;
  private volatile boolean cancelled;

  /** Starts the bar, under the token that came with the request if one did. */
  WorkDone(Session session, @Nullable Either<String, Integer> given, String title) {
    this(session, given, title, true);
  }

  private WorkDone(
      Session session, @Nullable Either<String, Integer> given, String title, boolean measured) {
    this.session = session;
    token = given != null ? given : Either.forLeft("refrain-" + TOKENS.incrementAndGet());
    if (given != null) {
      sent = CompletableFuture.completedFuture(null);
    } else if (session.client().showsProgress()) {
      sent = session.client().remote().createProgress(new WorkDoneProgressCreateParams(token));
    } else {
      sent = new CompletableFuture<>();
    }
    session.workInProgress().put(token, this);
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(measured);
    begin.setPercentage(measured ? 0 : null);
    send(begin);
  }

  /** A bar without a percentage or a button. */
  static WorkDone unmeasured(Session session, String title) {
    return new WorkDone(session, null, title, false);
  }

  public static void cancel(Session session, WorkDoneProgressCancelParams params) {
    WorkDone work = session.workInProgress().get(params.getToken());
    if (work != null) {
      work.cancelled = true;
    }
  }

  void checkCancelled() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  void report(double fraction, String message) {
    int reached = (int) Math.min(100, fraction * 100);
    if (reached > percentage) {
      percentage = reached;
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setPercentage(percentage);
      report.setMessage(message);
      send(report);
    }
  }

  @Override
  public void close() {
    session.workInProgress().remove(token);
    send(new WorkDoneProgressEnd());
  }

  private void send(WorkDoneProgressNotification notification) {
    var params = new ProgressParams(token, Either.forLeft(notification));
    sent = sent.thenRun(() -> session.client().remote().notifyProgress(params));
  }
}
