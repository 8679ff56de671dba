package dev.refrain.verify;

import static java.util.Objects.requireNonNull;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import dev.refrain.verify.Equivalence.Order;
import dev.refrain.verify.Equivalence.Passing;
import dev.refrain.verify.Value.Bindings;
import dev.refrain.verify.Value.Closure;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a term without knowing any value. Calls of known functions, bindings and sequences happen as
 * they would in the program, and leave no mark; all else becomes a step of a {@link Recorder}.
 */
final class SymbolicRun {
  /** What a term computes, and a fingerprint of the steps that it takes. */
  record Outcome(Term value, long trace) {}

  static final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfSteps() {
      super(null, null, false, false);
    }
  }

  /** A function that is applied to itself would be opened for ever. */
  private static final int MAX_REENTRIES = 2;

  private final Globals globals;
  private final Order order;
  private final Passing passing;
  private final Recorder recorder;
  private List<Term> origin = List.of();
  private long steps;

  SymbolicRun(Globals globals, Order order, Passing passing, long steps) {
    this.globals = globals;
    this.order = order;
    this.passing = passing;
    this.steps = steps;
    recorder = new Recorder(this, globals);
  }

  Outcome run(Term term) {
    return recorder.outcome(term);
  }

  boolean tracksSteadyVariables() {
    return passing == Passing.BY_VALUE_WITH_STEADY_VARIABLES;
  }

  Value evaluate(Term term, @Nullable Bindings bindings) {
    if (--steps < 0) {
      throw new OutOfSteps();
    }
    Op op = term.op();
    if (op.kind() == Op.Kind.VARIABLE) {
      Value value = Bindings.get(bindings, op.index());
      if (value instanceof Value.Unevaluated byName) {
        return evaluate(byName.code(), byName.bindings());
      }
      if (tracksSteadyVariables()
          && op.access() != Op.Access.ANY
          && value instanceof Value.Computed place) {
        return recorder.readSteady(place);
      }
      return op.effect() == Effect.VALUE ? value : recorder.read(value, op.effect());
    }
    Globals.Known known = globals.definition(op);
    if (known != null) {
      return known.constant()
          ? evaluate(known.term(), null)
          : new Closure(known.term(), null, List.of());
    }
    if (tracksSteadyVariables() && op.kind() == Op.Kind.ATOM && globals.isSteady(op.symbol())) {
      return Bindings.global(
          recorder.readSteady(new Value.Computed(Term.of(globals.shape(op)), 0)), bindings);
    }
    if (op.kind() == Op.Kind.ATOM && !globals.arePure() && globals.effect(op, op) != Effect.VALUE) {
      // A name that is not settled may be one that a guessed form around it binds, or tests for.
      return Bindings.global(recorder.step(term, bindings, List.of()), bindings);
    }
    if (op.isLink()) {
      return sequence(term, bindings);
    }
    if (op.kind() == Op.Kind.CALL) {
      return call(term, bindings);
    }
    if (passing == Passing.BY_VALUE_KEEPING_BINDINGS
        && (op.role() == Role.LET || op.role() == Role.LET_IN_ORDER)) {
      return recorder.step(term, bindings, operands(term, term.arity(), bindings, false));
    }
    return switch (op.role()) {
      case FUNCTION -> new Closure(term, bindings, origin);
      case BLOCK -> block(term, bindings);
      case LET -> let(term, bindings);
      case LET_IN_ORDER -> letInOrder(term, bindings);
      default -> recorder.step(term, bindings, operands(term, term.arity(), bindings, false));
    };
  }

  /** Evaluates a function's body, with the variables that are in force there. */
  Value evaluateBody(Closure function, @Nullable Bindings bindings) {
    return evaluateBody(function.code(), bindings, function.origin());
  }

  private Value evaluateBody(Term function, @Nullable Bindings bindings, List<Term> within) {
    List<Term> outer = origin;
    origin = within;
    Value value = evaluate(function.child(function.arity() - 1), bindings);
    origin = outer;
    return value;
  }

  /** At the top level a block has a child for each form, and those may be definitions. */
  private Value block(Term block, @Nullable Bindings bindings) {
    Value last = Value.Computed.NOTHING;
    for (Term form : block.children()) {
      last = evaluate(form, bindings);
      if (form.op().kind() == Op.Kind.PART
          && form.op().role() != Role.BLOCK
          && !form.op().isLink()) {
        recorder.declare(last);
      }
    }
    return last;
  }

  private Value sequence(Term first, @Nullable Bindings bindings) {
    Term link = first;
    while (link.child(1).op().isLink()) {
      evaluate(link.child(0), bindings);
      link = link.child(1);
    }
    // Code that is not read from text may end in a statement that has no link of its own.
    Value last = evaluate(link.child(0), bindings);
    return link.child(1).atoms() == 0 ? last : evaluate(link.child(1), bindings);
  }

  private Value call(Term call, @Nullable Bindings bindings) {
    Globals.Known known = globals.definition(call.child(0).op());
    if ((passing == Passing.ARGUMENTS_BY_NAME || passing == Passing.ALL_BY_NAME)
        && known != null
        && !known.constant()) {
      List<@Nullable Value> arguments =
          arguments(call, known.term(), operands(call, call.arity(), bindings, true));
      if (arguments != null) {
        return evaluateBody(known.term(), bind(known.term(), null, arguments), origin);
      }
    }
    List<@Nullable Value> operands = operands(call, call.arity(), bindings, false);
    List<@Nullable Value> arguments =
        operands.get(0) instanceof Closure callee ? arguments(call, callee.code(), operands) : null;
    if (arguments != null && operands.get(0) instanceof Closure function) {
      Term code = function.code();
      List<Term> within = origin.size() < function.origin().size() ? function.origin() : origin;
      boolean mayRecur = known == null && arguments.stream().anyMatch(Closure.class::isInstance);
      if (!mayRecur || Collections.frequency(within, code) < MAX_REENTRIES) {
        return evaluateBody(
            code,
            bind(code, function.bindings(), arguments),
            mayRecur ? Stream.concat(within.stream(), Stream.of(code)).toList() : within);
      }
    }
    return recorder.step(call, bindings, operands);
  }

  private static @Nullable List<@Nullable Value> arguments(
      Term call, Term function, List<@Nullable Value> operands) {
    return call.op()
        .inOrderOf(function.op().keys(), parameters(function), operands.subList(1, call.arity()));
  }

  static int parameters(Term function) {
    return function.op().slot(function.arity() - 1).binds();
  }

  private Value let(Term let, @Nullable Bindings bindings) {
    int body = let.arity() - 1;
    List<@Nullable Value> values = operands(let, body, bindings, passing == Passing.ALL_BY_NAME);
    return evaluate(let.child(body), bind(let, bindings, values));
  }

  private Value letInOrder(Term let, @Nullable Bindings bindings) {
    int body = let.arity() - 1;
    Bindings inner = bindings;
    for (int i = 0; i < body; i++) {
      inner = bind(let, i, inner, evaluate(let.child(i), inner));
    }
    return evaluate(let.child(body), inner);
  }

  /** Of so many children, the values of those that run before their operator; null for the rest. */
  private List<@Nullable Value> operands(
      Term term, int count, @Nullable Bindings bindings, boolean byName) {
    @Nullable Value[] values = new Value[count];
    for (int n = 0; n < count; n++) {
      int i = order == Order.LEFT_TO_RIGHT ? n : count - 1 - n;
      Slot slot = term.op().slot(i);
      if (byName) {
        values[i] = new Value.Unevaluated(term.child(i), bindings);
      } else if ((term.op().role() == Role.LET && count < term.arity())
          || (slot.timing() == Slot.Timing.STRICT
              && slot.binds() == 0
              && (i == 0 || term.op().guess() == null))) {
        values[i] = evaluate(term.child(i), bindings);
      }
    }
    return Arrays.asList(values);
  }

  private @Nullable Bindings bind(
      Term binder, @Nullable Bindings outer, List<@Nullable Value> values) {
    Bindings inner = outer;
    for (int i = 0; i < values.size(); i++) {
      inner = bind(binder, i, inner, requireNonNull(values.get(i)));
    }
    return inner;
  }

  /** A variable that may be assigned stands for a place, and not for its first value. */
  private Bindings bind(Term binder, int variable, @Nullable Bindings outer, Value value) {
    for (int i = 0; i < binder.arity(); i++) {
      Slot slot = binder.op().slot(i);
      int index = slot.binds() - 1 - variable;
      if (slot.pinned() && index >= 0 && mayAssign(binder.child(i), index)) {
        Value initial =
            value instanceof Value.Unevaluated byName
                ? evaluate(byName.code(), byName.bindings())
                : value;
        return new Bindings(recorder.cell(initial), outer);
      }
    }
    return new Bindings(value, outer);
  }

  private static boolean mayAssign(Term term, int variable) {
    Op op = term.op();
    if (op.kind() == Op.Kind.VARIABLE) {
      return op.index() == variable && op.effect() != Effect.VALUE;
    }
    return IntStream.range(0, term.arity())
        .anyMatch(i -> mayAssign(term.child(i), variable + op.slot(i).binds()));
  }
}
