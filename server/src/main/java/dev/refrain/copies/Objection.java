package dev.refrain.copies;

import dev.refrain.dialect.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * A blocker as it bears on some copies.
 *
 * @param reason a sentence about them, without its full stop
 * @param obstacle the code that cannot be seen into, if that is what is in the way
 */
public record Objection(Blocker blocker, String reason, @Nullable Obstacle obstacle) {
  public Objection(Blocker blocker, String reason) {
    this(blocker, reason, null);
  }
}
