package dev.refrain.learn;

import dev.refrain.term.Op;
import dev.refrain.term.Slot;

/**
 * A place in a pattern, as far as that decides which parameter may stand there.
 *
 * @param depth how many of the pattern's binders enclose it
 * @param pinned those of them that may not be passed on
 * @param guarded whether the pattern may skip it, or evaluate it late
 * @param callee whether what stands here is called
 * @param statementsBefore for the rest of a sequence that starts at the root, the statements before
 *     it; else -1
 */
public record Position(
    Slot slot, int depth, long pinned, boolean guarded, boolean callee, int statementsBefore) {
  public static final Position ROOT = new Position(Slot.CLOSED, 0, 0, false, false, 0);

  /** The place of one child of an operator that stands here. */
  public Position child(Op parent, int index) {
    Slot inner = parent.slot(index);
    int statements = parent.kind() == Op.Kind.LEARNED ? 2 : 1;
    return new Position(
        inner,
        depth + inner.binds(),
        inner.pinnedWithin(pinned),
        guarded || inner.timing() != Slot.Timing.STRICT,
        index == 0 && parent.kind() == Op.Kind.CALL,
        statementsBefore >= 0 && inner.opening() == Slot.Opening.REST
            ? statementsBefore + statements
            : -1);
  }

  /** Whether an argument passed by value for this place alone has to be a value. */
  public boolean needsValue() {
    return guarded || slot.opening() == Slot.Opening.VALUES;
  }

  public boolean takesArgument() {
    return slot.opening() == Slot.Opening.ANY || slot.opening() == Slot.Opening.VALUES;
  }

  /** Whether the pattern is a run of statements that goes on, or ends, here. */
  public boolean continuesRun() {
    return statementsBefore > 0;
  }

  public boolean isRoot() {
    return statementsBefore == 0;
  }
}
