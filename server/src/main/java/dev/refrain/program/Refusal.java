package dev.refrain.program;

import static java.util.Objects.requireNonNull;

/** Why an assist leaves the program alone. The message is the sentence that the user sees. */
public sealed class Refusal extends RuntimeException permits Rejection {
  private static final long serialVersionUID = 1;

  public Refusal(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return requireNonNull(getMessage());
  }

  /** An edit failed its check. */
  public static Rejection failedCheck(String edit) {
    return Rejection.report(edit + " could change what the program means", "");
  }
}
