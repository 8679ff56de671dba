package dev.refrain.program;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * An edit that was written and then failed its check. The user sees a refusal, but the fault is
 * ours, so each is logged and shown to the observers as it is made, whoever catches it.
 */
public final class Rejection extends Refusal {
  private static final long serialVersionUID = 1;
  private static final List<Consumer<Rejection>> OBSERVERS = new CopyOnWriteArrayList<>();

  private final String evidence;

  private Rejection(String reason, String evidence) {
    super(reason);
    this.evidence = evidence;
  }

  /** The evidence is the text that was rejected, if there is one. */
  public static Rejection report(String reason, String evidence) {
    Rejection rejection = new Rejection(reason, evidence);
    System.getLogger(Rejection.class.getName())
        .log(System.Logger.Level.WARNING, "dropped an edit: " + reason);
    OBSERVERS.forEach(observer -> observer.accept(rejection));
    return rejection;
  }

  /** Shows an observer every rejection, on any thread, until the result is run. */
  public static Runnable observe(Consumer<Rejection> observer) {
    OBSERVERS.add(observer);
    return () -> OBSERVERS.remove(observer);
  }

  public String evidence() {
    return evidence;
  }
}
