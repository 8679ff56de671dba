package dev.refrain.refactor.edit;

import dev.refrain.language.Entry;
import dev.refrain.language.Expr;
import dev.refrain.language.Global;
import dev.refrain.language.Program;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A definition of the program, seen as a pattern that other code may spell out. */
public final class ExistingFunction {
  private static final long NOT_DEFERRED = -1;

  private final Global global;
  private final Program program;
  private final Abstraction abstraction;
  private final Callee callee;
  private @Nullable Collection<Global> needs;

  private ExistingFunction(Global global, Program program, Abstraction abstraction, Callee callee) {
    this.global = global;
    this.program = program;
    this.abstraction = abstraction;
    this.callee = callee;
  }

  /**
   * Null if the definition cannot be seen into, names itself, ignores a parameter, or has nothing
   * to spell out.
   */
  public static @Nullable ExistingFunction of(Global global, Program program) {
    Expr value = global.definition().value();
    Expr function = global.definition().function();
    Effect unknownCall = program.language().pricing(Measure.ATOMS).unknownCall();
    boolean pure = program.lowering().isPure();
    if (value == null
        || !global.entry().isSound()
        || !value.op().canBeSite()
        || mentions(value, global.name())
        || (function == null && !pure)) {
      return null;
    }
    Pattern pattern = new Pattern(function == null ? 0 : function.binders().size(), unknownCall);
    Term body = pattern.of(value.term());
    List<Integer> holes =
        IntStream.range(0, pattern.arity).map(pattern.order::indexOf).boxed().toList();
    boolean reordered = !holes.equals(holes.stream().sorted().toList());
    if (body == null || !body.op().canBeSite() || holes.contains(-1) || (reordered && !pure)) {
      return null;
    }
    return new ExistingFunction(
        global, program, new Abstraction(body), new Callee(global.name(), holes, function == null));
  }

  private static boolean mentions(Expr expr, String name) {
    return (expr.op().kind() == Op.Kind.ATOM && expr.op().name().equals(name))
        || expr.children().stream().anyMatch(child -> mentions(child, name));
  }

  public Global global() {
    return global;
  }

  public Abstraction abstraction() {
    return abstraction;
  }

  public Callee callee() {
    return callee;
  }

  /**
   * Whether a call from this form neither makes a cycle nor may run before the definition loads.
   */
  public boolean isCallableFrom(Entry caller) {
    Entry definer = global.entry();
    if (needs == null) {
      needs = Dependencies.of(definer.expr().term(), program);
    }
    if (caller.equals(definer)
        || needs.stream().anyMatch(needed -> needed.entry().equals(caller))) {
      return false;
    }
    return !caller.source().equals(definer.source())
        || program.entries(caller.source().path()).stream()
            .filter(
                entry ->
                    entry.placed().offset() >= caller.placed().offset()
                        && entry.placed().offset() < definer.placed().offset())
            .allMatch(
                entry ->
                    entry.expr().term().effect() == Effect.VALUE
                        && !entry.item().definitions().isEmpty());
  }

  /** Turns a function's parameters into holes. One that is only called on locals is deferred. */
  private static final class Pattern {
    private final int arity;
    private final Effect unknownCall;

    /** The parameters, by position, in the order of their holes. */
    private final List<Integer> order = new ArrayList<>();

    /** For each parameter: the levels of the locals it is always called on, or NOT_DEFERRED. */
    private final Map<Integer, Long> calledOn = new HashMap<>();

    private boolean possible = true;

    Pattern(int arity, Effect unknownCall) {
      this.arity = arity;
      this.unknownCall = unknownCall;
    }

    @Nullable Term of(Term body) {
      survey(body, Slot.STRICT, 0, 0);
      if (!possible) {
        return null;
      }
      boolean single = body.op().isLink() && !body.child(1).op().isLink();
      return convert(single ? body.child(0) : body, 0, !single && body.op().isLink());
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
}
