package dev.refrain.dialect.macros;

/** Ends the reading of a macro's use. The message is a phrase to follow the macro's name. */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unreadable(String reason) {
    super(reason, null, false, false);
  }
}
