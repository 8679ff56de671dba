package dev.refrain.text;

/** Bad input. The message is the one line that the user sees. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  /** An error of the form {@code file:line:column: cause}. */
  public static InputException at(String file, String text, Problem problem) {
    LineIndex.Position position = new LineIndex(text).position(problem.span().start());
    return new InputException(
        file
            + ":"
            + (position.line() + 1)
            + ":"
            + (position.column() + 1)
            + ": "
            + problem.message());
  }
}
