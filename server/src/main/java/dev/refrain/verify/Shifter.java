package dev.refrain.verify;

import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.HashMap;
import java.util.Map;

/** Renumbers free variables. Values share their parts, so it visits each part once. */
final class Shifter {
  private record Task(Term term, int distance, int bound) {}

  private final Map<Task, Term> done = new HashMap<>();

  /** A value as seen from under so many binders. */
  Term at(Value.Computed value, int depth) {
    return shift(value.term(), depth - value.depth(), 0);
  }

  /** A value as seen from as far out as its variables allow, which is the same from anywhere. */
  Value.Computed outermost(Term term, int depth) {
    int unused = Math.min(depth, Long.numberOfTrailingZeros(term.free()));
    return term.free() == 0
        ? new Value.Computed(term, 0)
        : new Value.Computed(shift(term, -unused, 0), depth - unused);
  }

  private Term shift(Term term, int distance, int bound) {
    if (distance == 0 || FreeVariables.outside(term.free(), bound) == 0) {
      return term;
    }
    Op op = term.op();
    if (op.kind() == Op.Kind.VARIABLE) {
      return op.index() < bound ? term : Term.of(Op.variable(op.index() + distance, Effect.VALUE));
    }
    Task task = new Task(term, distance, bound);
    Term shifted = done.get(task);
    if (shifted == null) {
      shifted = term.map(i -> shift(term.child(i), distance, bound + op.slot(i).binds()));
      done.put(task, shifted);
    }
    return shifted;
  }
}
