package dev.refrain.dialect.scheme.forms;

/** Ends the reading of a macro's use. The message is a phrase to follow the macro's name. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unreadable(String reason) {
    super(reason, null, false, false);
  }
}
