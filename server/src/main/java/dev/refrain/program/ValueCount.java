package dev.refrain.program;

import dev.refrain.dialect.Expr;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells whether code may stand both where one value is taken and where any number are. */
public final class ValueCount {
  private ValueCount() {}

  /** Whether code is sure to give one value, and is no tail call that must stay one. */
  public static boolean isOne(Program program, Term term) {
    return !program.dialect().hasTailContexts() || isOne(program, term, new HashSet<>());
  }

  /** Whether each way in which a term can end is known, and calls nothing that leads back. */
  private static boolean isOne(Program program, Term term, Set<Global> open) {
    Op op = term.op();
    if (op.isLink()) {
      return isOne(program, term.child(term.child(1).op().isLink() ? 1 : 0), open);
    }
    Global callee = op.kind() == Op.Kind.CALL ? program.global(term.child(0).op()) : null;
    if (callee != null) {
      Expr body = callee.definition().value();
      return body != null
          && open.add(callee)
          && isOne(program, body.term(), open)
          && open.remove(callee);
    }
    return op.effect() != Effect.WRITES
        && IntStream.range(0, term.arity())
            .filter(i -> op.slot(i).opening() != Slot.Opening.ANY)
            .filter(i -> op.slot(i).timing() != Slot.Timing.DELAYED)
            .allMatch(i -> isOne(program, term.child(i), open));
  }
}
