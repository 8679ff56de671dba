package dev.refrain.dialect;

import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import org.jspecify.annotations.Nullable;

/**
 * Why some code cannot be seen into.
 *
 * @param head the name or the notation that is in the way, as it is written
 * @param reason a phrase to follow it
 */
public record Obstacle(String head, String reason, Remedy remedy) {
  /** The entry for the head under {@code forms} that would let the code be read, if it is true. */
  public enum Remedy {
    NONE,
    PROCEDURE,
    LIKE,
    /** No setting, but a shape in the language's own file. */
    DECLARE;

    public boolean isSetting() {
      return this == PROCEDURE || this == LIKE;
    }
  }

  public Obstacle(String head, String reason) {
    this(head, reason, Remedy.NONE);
  }

  /** What is guessed of an operator, as an obstacle; null if nothing is. */
  public static @Nullable Obstacle guessed(Op op) {
    Guess guess = op.guess();
    return guess == null
        ? null
        : new Obstacle(
            guess.head(), guess.reason(), op.isGuessedCall() ? Remedy.PROCEDURE : Remedy.LIKE);
  }

  @Override
  public String toString() {
    return "'" + head + "' " + reason;
  }
}
