package dev.refrain.program;

import static java.util.Objects.requireNonNull;

/** Why an assist leaves the program alone. The message is the sentence that the user sees. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return requireNonNull(getMessage());
  }

  /** An edit failed its check. That is a fault of ours, so it is logged too. */
  public static Refusal failedCheck(String edit) {
    String reason = edit + " could change what the program means";
    System.getLogger(Refusal.class.getName())
        .log(System.Logger.Level.WARNING, "dropped an edit: " + reason);
    return new Refusal(reason);
  }
}
