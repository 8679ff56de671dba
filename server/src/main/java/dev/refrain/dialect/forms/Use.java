package dev.refrain.dialect.forms;

import dev.refrain.dialect.Obstacle;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;

/** What a node that stands for an expression turns out to be. */
public sealed interface Use permits Use.Constant, Use.Call, Use.Opaque, Reading {
  /** A literal or a quotation. */
  record Constant(Op op) implements Use {}

  /** A list of expressions, the first of which is called. */
  record Call(Effect effect) implements Use {}

  record Opaque(Obstacle obstacle) implements Use {}
}
