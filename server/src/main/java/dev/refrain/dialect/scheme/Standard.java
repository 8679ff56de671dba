package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Meaning;
import dev.refrain.term.Effect;

/** The names of R7RS-small and Guile's ways to define, and the most that each procedure can do. */
final class Standard {

  private Standard() {}

  static boolean isSyntax(String name) {
    return SCHEME.has("standard-syntax", name);
  }

  static boolean has(String name) {
    return SCHEME.has("standard-syntax", name) || SCHEME.detail("standard", name) != null;
  }

  /** The most that a procedure of this name does in any library that comes with a Scheme. */
  static Effect calling(String name) {
    return SCHEME
        .constant("standard", name, Effect.class)
        .or(() -> SCHEME.constant("everyday", name, Effect.class))
        .orElse(Effect.WRITES);
  }

  /** What a call does, given what its procedure does with its usual arguments. */
  static Effect calling(Meaning.Value procedure, int arguments) {
    String name = procedure.symbol().name();
    boolean callsBack = arguments > 2 && (name.equals("member") || name.equals("assoc"));
    boolean setsParameter = arguments > 0 && name.startsWith("current-") && has(name);
    return callsBack || setsParameter ? Effect.WRITES : procedure.calling();
  }
}
