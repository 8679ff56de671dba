package dev.refrain.evaluation;

/** Code has no value that can be worked out, or none that can be shown. The message says why. */
public final class CannotRun extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CannotRun(String reason) {
    super(reason, null, false, /* writableStackTrace= */ false);
  }
}
