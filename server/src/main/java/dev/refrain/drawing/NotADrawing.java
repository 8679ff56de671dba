package dev.refrain.drawing;

/** Code draws nothing that can be shown. The message says why. */
public final class NotADrawing extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotADrawing(String reason) {
    super(reason, null, false, /* writableStackTrace= */ false);
  }
}
