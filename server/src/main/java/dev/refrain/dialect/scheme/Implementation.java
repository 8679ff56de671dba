package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;

/** The Scheme that a file is written for, which decides the names it can take for granted. */
public enum Implementation {
  /** Portable code, and code that does not say. */
  R7RS,
  GUILE,
  /** Chez Scheme, or any other that runs R6RS. */
  CHEZ,
  CHICKEN,
  SCRIPT_FU;

  /** What the file, or else its project, showed when it was read. */
  public static Implementation of(SyntaxTree file) {
    return of(file.lexicon());
  }

  static Implementation of(Lexicon lexicon) {
    return lexicon.review() instanceof ReaderChoice reading
        ? reading.target().implementation()
        : R7RS;
  }
}
