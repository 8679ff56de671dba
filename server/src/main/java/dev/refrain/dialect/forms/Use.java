package dev.refrain.dialect.forms;

import dev.refrain.dialect.Obstacle;
import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import org.jspecify.annotations.Nullable;

/** What a node that stands for an expression turns out to be. */
public sealed interface Use permits Use.Constant, Use.Call, Use.Opaque, Reading {
  /** A literal or a quotation. */
  record Constant(Op op) implements Use {}

  /**
   * A list of expressions, the first of which is called.
   *
   * @param guess null unless the list only looks like that
   */
  record Call(Effect effect, @Nullable Guess guess) implements Use {
    public Call(Effect effect) {
      this(effect, null);
    }
  }

  record Opaque(Obstacle obstacle) implements Use {}
}
