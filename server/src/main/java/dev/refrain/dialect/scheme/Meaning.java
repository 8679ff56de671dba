package dev.refrain.dialect.scheme;

import dev.refrain.term.Effect;

/**
 * What is known of a global that is surely no special form.
 *
 * @param naming what evaluating the bare name can do
 * @param calling what calling its value can do
 */
record Meaning(Effect naming, Effect calling) {
  static final Meaning PROCEDURE = procedure(Effect.WRITES);
  static final Meaning VARIABLE = new Meaning(Effect.READS, Effect.WRITES);

  static Meaning procedure(Effect calling) {
    return new Meaning(Effect.VALUE, calling);
  }

  /** The same, seen from a file that may load first: naming it there may fail. */
  Meaning perhapsNotLoaded() {
    return new Meaning(naming.max(Effect.PURE), calling);
  }

  /** Whether the name has one value for good. */
  boolean isSettled() {
    return naming.atMost(Effect.PURE);
  }
}
