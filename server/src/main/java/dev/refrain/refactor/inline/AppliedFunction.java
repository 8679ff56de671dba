package dev.refrain.refactor.inline;

import static java.util.Objects.requireNonNull;

import dev.refrain.code.Code;
import dev.refrain.code.Variable;
import dev.refrain.program.Occurrences;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A function about to be applied, and what its body lets each argument get away with. */
final class AppliedFunction {
  /** How an argument reaches the body. */
  enum Passing {
    /** Written in place of each use of the parameter. */
    SUBSTITUTED,
    /** A {@code lambda} that is only ever called: each call becomes its body. */
    REDUCED,
    /** Evaluated first and named by a {@code let}. */
    BOUND
  }

  /** What the body does with one parameter. */
  private static final class Uses {
    int count;
    int calls;

    /** Whether some use must stay a variable: it is assigned, or stands in an opaque form. */
    boolean fixed;

    /** Whether some use is inside a function, and so may run many times. */
    boolean delayed;
  }

  private final Code lambda;
  private final Map<Variable, Uses> uses = new HashMap<>();
  private @Nullable List<Parameter> holes;

  AppliedFunction(Code lambda) {
    this.lambda = lambda;
    parameters().forEach(parameter -> uses.put(parameter, new Uses()));
    count(body(), false);
  }

  List<Variable> parameters() {
    return lambda.binders();
  }

  Code body() {
    return lambda.lastChild();
  }

  /**
   * How to pass each argument so that nothing can tell the result from the call.
   *
   * @param hasIdentity whether two copies of some code would give values that can be told apart
   * @param canHeadCall whether a list that starts with some code is a call
   */
  List<Passing> passing(
      List<Code> arguments, Predicate<Code> hasIdentity, Predicate<Code> canHeadCall) {
    List<Passing> passing = new ArrayList<>();
    boolean someRunFirst = false;
    for (int i = 0; i < arguments.size(); i++) {
      Code argument = arguments.get(i);
      passing.add(passing(i, argument, hasIdentity, canHeadCall));
      someRunFirst |= passing.get(i) == Passing.BOUND && argument.effect() != Effect.VALUE;
    }
    // Where the order of the arguments can be seen, none may overtake another.
    if (someRunFirst && !arguments.stream().allMatch(it -> it.effect().atMost(Effect.PURE))) {
      for (int i = 0; i < arguments.size(); i++) {
        if (arguments.get(i).effect() != Effect.VALUE) {
          passing.set(i, Passing.BOUND);
        }
      }
    }
    return passing;
  }

  private Passing passing(
      int index, Code argument, Predicate<Code> hasIdentity, Predicate<Code> canHeadCall) {
    Uses use = requireNonNull(uses.get(parameters().get(index)));
    if (use.fixed || (use.calls > 0 && !canHeadCall.test(argument))) {
      return Passing.BOUND;
    }
    if (argument.isFunction() && use.calls == use.count) {
      return Passing.REDUCED;
    }
    if ((use.count > 1 || use.delayed) && hasIdentity.test(argument)) {
      return Passing.BOUND;
    }
    return argument.effect() == Effect.VALUE || argument.effect().atMost(tolerance(index))
        ? Passing.SUBSTITUTED
        : Passing.BOUND;
  }

  /** Extraction asks the same question the other way round, so its analysis answers this one. */
  private Effect tolerance(int index) {
    if (holes == null) {
      holes = new Abstraction(body().term(parameters())).parameters();
    }
    return index < holes.size() && holes.get(index).passing() == Parameter.Passing.BY_VALUE
        ? holes.get(index).tolerance()
        : Effect.VALUE;
  }

  private void count(Code code, boolean delayed) {
    Uses own = uses.get(code.variable());
    if (own != null) {
      own.count++;
      own.fixed |= code.effect() != Effect.VALUE;
      own.delayed |= delayed;
    }
    for (int i = 0; i < code.children().size(); i++) {
      Slot slot = code.op().slot(i);
      Uses use = uses.get(code.child(i).variable());
      if (use != null) {
        use.calls += i == 0 && code.op().kind() == Op.Kind.CALL ? 1 : 0;
        use.fixed |= Occurrences.isOpaque(code.op());
      }
      count(code.child(i), delayed || slot.timing() == Slot.Timing.DELAYED);
    }
  }
}
