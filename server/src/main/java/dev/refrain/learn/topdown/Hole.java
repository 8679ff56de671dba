package dev.refrain.learn.topdown;

import dev.refrain.learn.Position;
import org.jspecify.annotations.Nullable;

/** A place in a pattern that is being grown. Those that are still open form a stack. */
final class Hole {
  final Position position;

  /** For the callee of a call that stands for several learned functions, their arity; else 0. */
  final int calledWith;

  final @Nullable Hole next;

  Hole(Position position, int calledWith, @Nullable Hole next) {
    this.position = position;
    this.calledWith = calledWith;
    this.next = next;
  }
}
