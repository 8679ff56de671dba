package dev.refrain.program;

/** Why a file of the project is read, but never edited. */
public enum Skip {
  VENDORED("other people's code, by \"vendored\" in refrain.json or the usual folder names"),
  NEVER_EDITED("a kind of file that its language only reads"),
  SAYS_GENERATED("generated, by its opening comment"),
  LOOKS_GENERATED("generated, by the names of its variables");

  private final String phrase;

  Skip(String phrase) {
    this.phrase = phrase;
  }

  /** What such a file is. */
  public String phrase() {
    return phrase;
  }
}
