package dev.refrain.verify;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Steadiness;
import dev.refrain.term.Term;
import dev.refrain.verify.Value.Bindings;
import dev.refrain.verify.Value.Computed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes down what a {@link SymbolicRun} cannot see through. The value of a step is its operator
 * over its operands' values and, unless it is pure, over the state in which it was taken. A child
 * that may run at another time, or in another context, runs as a {@link Trace} of its own.
 */
final class Recorder {
  private static final Op AT = marker("at", 2, 0);
  private static final Op READ = marker("read", 1, 0);
  private static final Op VEILED = marker("veiled", 1, 0);

  private final SymbolicRun run;
  private final Globals globals;
  private final Shifter shifter = new Shifter();

  /** Whether a term's guarded children wrote when it last ran. */
  private final Map<Term, Boolean> wrote = new HashMap<>();

  private Trace trace = new Trace(null, 0, Computed.NOTHING);

  Recorder(SymbolicRun run, Globals globals) {
    this.run = run;
    this.globals = globals;
  }

  SymbolicRun.Outcome outcome(Term term) {
    Term value = finish(run.evaluate(term, null), 0);
    return new SymbolicRun.Outcome(value, trace.fingerprint(shifter, new HashSet<>()));
  }

  /** Applies an operator to its operands, which are null where a child has not run. */
  Value step(Term term, @Nullable Bindings bindings, List<@Nullable Value> operands) {
    Op op = term.op();
    boolean guards = false;
    for (int i = 0; i < term.arity(); i++) {
      guards |= operands.get(i) == null && op.slot(i).timing() != Slot.Timing.DELAYED;
    }
    Effect effect = effect(op, operands);
    if (effect == Effect.VALUE && !guards) {
      return term.arity() == 0
          ? new Computed(Term.of(globals.shape(op)), 0)
          : new Value.Suspended(term, bindings, operands);
    }
    // Guarded children see the state as it is now only if none of them writes, which shows
    // once they have run; a wrong guess is put right by running them again.
    boolean writes =
        effect == Effect.WRITES
            || (guards && wrote.getOrDefault(term, term.effect() == Effect.WRITES));
    Application applied = new Application(term, bindings, operands, writes);
    if (effect != Effect.WRITES && applied.writes != writes) {
      writes = applied.writes;
      wrote.put(term, writes);
      applied = new Application(term, bindings, operands, writes);
    }
    Term what = stamped(applied.term, writes ? Effect.WRITES : effect);
    Effect noticed = applied.counts ? Effect.ALLOCATES : Effect.VALUE;
    trace.add(what, writes ? Effect.WRITES : effect.max(noticed), applied.inner);
    assigned(term, bindings).forEach(trace::assign);
    return new Computed(what, trace.depth());
  }

  /** Reads a variable that may be assigned. */
  Value read(Value place, Effect effect) {
    List<Trace> inner = new ArrayList<>();
    Term what = stamped(Term.of(READ, termOf(place, inner)), effect);
    trace.add(what, effect, inner);
    return new Computed(what, trace.depth());
  }

  /** Reads one that no call changes. Nothing can tell that it is read, so it is no step. */
  Value readSteady(Computed place) {
    int depth = trace.depth();
    return new Computed(
        Term.of(
            AT,
            Term.of(READ, shifter.at(place, depth)),
            shifter.at(trace.lastChange(place), depth)),
        depth);
  }

  /** The steady variables from around some code that it assigns. */
  private List<Value> assigned(Term code, @Nullable Bindings bindings) {
    List<Value> places = new ArrayList<>();
    if (run.tracksSteadyVariables()) {
      addAssigned(code, 0, bindings, places);
    }
    return places;
  }

  private static void addAssigned(
      Term code, int depth, @Nullable Bindings bindings, List<Value> places) {
    Op op = code.op();
    if (op.access() == Op.Access.STEADY_TARGET && op.index() >= depth) {
      places.add(Bindings.get(bindings, op.index() - depth));
    }
    for (int i = 0; i < code.arity(); i++) {
      addAssigned(code.child(i), depth + op.slot(i).binds(), bindings, places);
    }
  }

  /** Takes a definition, which is no value that could be dropped, for a write. */
  void declare(Value definition) {
    List<Trace> inner = new ArrayList<>();
    trace.add(stamped(termOf(definition, inner), Effect.WRITES), Effect.WRITES, inner);
  }

  /** Makes the place of a variable that may be assigned. */
  Value cell(Value initial) {
    List<Trace> inner = new ArrayList<>();
    Term content = termOf(initial, inner);
    Term place = Term.of(marker("cell " + trace.newCell(content), 1, 0), content);
    trace.addTimeless(place, inner);
    return new Computed(place, trace.depth());
  }

  private Effect effect(Op op, List<@Nullable Value> operands) {
    return op.kind() == Op.Kind.CALL && operands.get(0) instanceof Computed callee
        ? globals.effect(op, callee.term().op())
        : globals.effect(op, op);
  }

  private Term stamped(Term term, Effect effect) {
    return effect.atMost(Effect.PURE)
        ? term
        : Term.of(AT, term, shifter.at(trace.state(), trace.depth()));
  }

  /** The code of a function runs, as a trace of its own, wherever the function is handed on. */
  private Term termOf(Value value, List<Trace> inner) {
    if (value instanceof Value.Closure function) {
      int parameters = SymbolicRun.parameters(function.code());
      Term body =
          stretch(
              parameters,
              function.bindings(),
              true,
              inner,
              it -> {
                trace.forgetValues();
                return run.evaluateBody(function, it);
              });
      return Term.of(marker("function of " + parameters, 1, 0), body);
    }
    if (value instanceof Value.Veiled veiled) {
      return Term.of(VEILED, termOf(veiled.outside(), inner));
    }
    if (value instanceof Value.Suspended made) {
      Application applied = new Application(made.code(), made.bindings(), made.operands(), true);
      inner.addAll(applied.inner);
      return applied.term;
    }
    return shifter.at((Computed) value, trace.depth());
  }

  /**
   * Runs code under some variables of which nothing is known.
   *
   * @param elsewhen whether nothing is known of the state either, which is then one more variable
   */
  private Term stretch(
      int variables,
      @Nullable Bindings bindings,
      boolean elsewhen,
      List<Trace> inner,
      Function<@Nullable Bindings, Value> code) {
    Trace outer = trace;
    int binders = variables + (elsewhen && !globals.arePure() ? 1 : 0);
    int depth = outer.depth() + binders;
    Bindings bound = bindings;
    for (int i = 0; i < variables; i++) {
      bound = new Bindings(Computed.variable(binders - 1 - i, depth), bound);
    }
    trace =
        new Trace(outer, depth, binders > variables ? Computed.variable(0, depth) : outer.state());
    inner.add(trace);
    Term result = finish(code.apply(bound), binders);
    trace = outer;
    return result;
  }

  /** The result of the trace at hand, with the state that it leaves if it has written. */
  private Term finish(Value value, int binders) {
    List<Trace> inner = new ArrayList<>();
    Term result = termOf(value, inner);
    if (!inner.isEmpty()) {
      trace.addTimeless(result, inner);
    }
    if (trace.writes()) {
      return Term.of(marker("leaves", 2, binders), result, trace.state().term());
    }
    return binders == 0 ? result : Term.of(marker("gives", 1, binders), result);
  }

  /** A macro may take an operand apart, so how that starts counts beside what it computes. */
  private static Term asWritten(Term operand, Term value) {
    Op op = operand.op();
    String start = op.kind() == Op.Kind.CALL ? operand.child(0).op().name() : op.name();
    return Term.of(marker("written " + op.kind() + op.arity() + start, 1, 0), value);
  }

  private static Op marker(String name, int children, int binders) {
    return Op.form(name, Effect.VALUE, Collections.nCopies(children, Slot.STRICT.binding(binders)));
  }

  /** An operator over its operands, and over the traces of its other children. */
  private final class Application {
    final List<Trace> inner = new ArrayList<>();
    final Term term;
    boolean writes;
    boolean counts;

    Application(
        Term code, @Nullable Bindings bindings, List<@Nullable Value> operands, boolean elsewhen) {
      Term[] parts = new Term[code.arity()];
      Bindings seen = code.op().guess() == null ? bindings : Bindings.insideGuess(bindings);
      for (int i = 0; i < parts.length; i++) {
        Value operand = operands.get(i);
        if (operand != null) {
          parts[i] = termOf(operand, inner);
          continue;
        }
        Term child = code.child(i);
        Slot slot = code.op().slot(i);
        boolean delayed = slot.timing() == Slot.Timing.DELAYED;
        boolean late = run.tracksSteadyVariables() && Steadiness.mayOutlast(code, i);
        parts[i] =
            stretch(
                slot.binds(),
                seen,
                elsewhen || delayed,
                inner,
                it -> {
                  if (late) {
                    trace.forgetValues();
                  }
                  assigned(code, bindings).forEach(trace::assign);
                  return run.evaluate(child, it);
                });
        parts[i] = code.op().isGuessedCall() ? asWritten(child, parts[i]) : parts[i];
        writes |= !delayed && inner.get(inner.size() - 1).writes();
        counts |= !delayed && inner.get(inner.size() - 1).counts();
      }
      term = Term.of(globals.shape(code.op()), parts);
    }
  }
}
