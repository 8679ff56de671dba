package dev.refrain.dialect.forms;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.term.Effect;
import java.util.stream.Stream;

/** What a language's file says of the heads that no project defines. */
public final class Primitives {
  private Primitives() {}

  /** The most that a list with this head does, beyond evaluating its operands. */
  public static Effect effect(DialectFile file, String head) {
    if (file.says(Key.CALLS, "substitute")) {
      return Effect.VALUE;
    }
    if (file.says(Key.EFFECTS, "no")) {
      return Effect.PURE;
    }
    if (file.lists(Key.WRITES, head)) {
      return Effect.WRITES;
    }
    if (file.lists(Key.ALLOCATES, head)) {
      return Effect.ALLOCATES;
    }
    return file.lists(Key.READS, head)
        ? Effect.READS
        : file.lists(Key.PURE, head) ? Effect.PURE : Effect.WRITES;
  }

  /** Whether the file says that a head is a function. */
  public static boolean isListed(DialectFile file, String head) {
    return Stream.of(Key.PURE, Key.READS, Key.ALLOCATES, Key.WRITES)
        .anyMatch(key -> file.lists(key, head));
  }
}
