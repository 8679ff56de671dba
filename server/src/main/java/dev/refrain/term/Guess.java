package dev.refrain.term;

/**
 * What a head is taken for, with neither evidence nor the user's word. It may be any macro. Code
 * inside a use may be edited, and the use may move whole. But no value crosses its brackets, and no
 * edit makes one use of two, or two of one.
 *
 * @param head as it is written
 * @param reason a phrase to follow it
 */
public record Guess(String head, String reason) {
  public static Guess procedure(String head) {
    return new Guess(head, "is only guessed to be a procedure, as nothing in sight defines it");
  }

  /** The source is what says so, such as a linter's setting. */
  public static Guess like(String head, String model, String source) {
    return new Guess(head, "is only guessed to be like '" + model + "', from " + source);
  }

  /** Of a head whose uses are opaque, where an edit changes the locals around one. */
  public static Guess hygienic(String head) {
    return new Guess(head, "is only guessed to use no local that it does not name");
  }

  /** Of a name whose definition is out of sight, where an edit renames or removes another. */
  public static Guess selfContained(String name) {
    return new Guess(
        name, "is only guessed to need no definition that this edit renames or removes");
  }

  @Override
  public String toString() {
    return "'" + head + "' " + reason;
  }
}
