package dev.refrain.refactor.reuse;

import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a function's parameters into holes. One that is only called on locals is deferred. */
final class BodyPattern {
  private static final long NOT_DEFERRED = -1;

  private final int arity;
  private final Effect unknownCall;

  /** The parameters, by position, in the order of their holes. */
  private final List<Integer> order = new ArrayList<>();

  /** For each parameter: the levels of the locals it is always called on, or NOT_DEFERRED. */
  private final Map<Integer, Long> calledOn = new HashMap<>();

  private boolean possible = true;

  BodyPattern(int arity, Effect unknownCall) {
    this.arity = arity;
    this.unknownCall = unknownCall;
  }

  /** Null if some parameter stands where no hole may. */
  @Nullable Term of(Term body) {
    survey(body, Slot.STRICT, 0, 0);
    if (!possible) {
      return null;
    }
    boolean single = body.op().isLink() && !body.child(1).op().isLink();
    return convert(single ? body.child(0) : body, 0, !single && body.op().isLink());
  }

  /** For each parameter, its hole in the pattern that was made; -1 if the body ignores it. */
  List<Integer> holes() {
    return IntStream.range(0, arity).map(order::indexOf).boxed().toList();
  }

  private void survey(Term part, Slot slot, int depth, long pinned) {
    possible &= depth <= FreeVariables.MAX_DEPTH;
    int parameter = parameter(part, depth);
    if (parameter >= 0) {
      possible &= slot.opening() != Slot.Opening.NONE && part.effect() == Effect.VALUE;
      calledOn.put(parameter, NOT_DEFERRED);
      return;
    }
    int called = part.op().kind() == Op.Kind.CALL ? parameter(part.child(0), depth) : -1;
    if (called >= 0 && possible) {
      long variables = passed(part, depth);
      long levels =
          variables == NOT_DEFERRED || (variables & pinned) != 0
              ? NOT_DEFERRED
              : Long.reverse(variables) >>> (63 - depth);
      calledOn.merge(called, levels, (one, other) -> one.equals(other) ? one : NOT_DEFERRED);
    }
    for (int i = called >= 0 ? 1 : 0; possible && i < part.arity(); i++) {
      Slot inner = part.op().slot(i);
      survey(part.child(i), inner, depth + inner.binds(), inner.pinnedWithin(pinned));
    }
  }

  /** The locals that a call passes, if it passes only locals and those outermost first. */
  private static long passed(Term call, int depth) {
    long variables = 0;
    int limit = depth;
    for (int i = 1; i < call.arity(); i++) {
      Op op = call.child(i).op();
      if (op.kind() != Op.Kind.VARIABLE || op.index() >= limit) {
        return NOT_DEFERRED;
      }
      limit = op.index();
      variables |= 1L << limit;
    }
    return variables;
  }

  private Term convert(Term part, int depth, boolean run) {
    Op op = part.op();
    if (run && !op.isLink()) {
      return Term.of(Op.parameter(arity));
    }
    int called = op.kind() == Op.Kind.CALL ? parameter(part.child(0), depth) : -1;
    if (called >= 0 && calledOn.getOrDefault(called, NOT_DEFERRED) != NOT_DEFERRED) {
      return Term.ofParameter(
          Op.deferredParameter(hole(called), part.arity() - 1, unknownCall), passed(part, depth));
    }
    int parameter = parameter(part, depth);
    return parameter >= 0
        ? Term.of(Op.parameter(hole(parameter)))
        : part.map(i -> convert(part.child(i), depth + op.slot(i).binds(), run && i == 1));
  }

  private int hole(int parameter) {
    if (!order.contains(parameter)) {
      order.add(parameter);
    }
    return order.indexOf(parameter);
  }

  /** The position of the parameter that a term is, or -1. */
  private int parameter(Term term, int depth) {
    Op op = term.op();
    return op.kind() == Op.Kind.VARIABLE && op.index() >= depth
        ? arity - 1 - (op.index() - depth)
        : -1;
  }
}
