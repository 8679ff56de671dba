package dev.refrain.refactor.inline;

import dev.refrain.code.Code;
import dev.refrain.code.Variable;
import dev.refrain.dialect.CodeBuilder;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Sizes;
import dev.refrain.rewrite.StatementChains;
import dev.refrain.rewrite.print.Page;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.text.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Applies functions to arguments without running anything, under a budget. */
final class Substitution {
  /** How many nodes one expression may have, and how many may be copied in all, for a start. */
  private static final long MAX_SIZE = 250_000;

  private static final long MAX_WORK = 2_000_000;

  /** How many more may be copied for each atom of the program. */
  private static final long WORK_PER_ATOM = 100;

  private static final String BLOWS_UP = "inlining blows up: ";

  private final Predicate<Code> hasIdentity;
  private final CodeBuilder builder;
  private final boolean letImposesOrder;
  private final long maxSize;
  private long budget;
  private int nesting;
  private Predicate<Code> canHeadCall = code -> true;

  Substitution(Program program) {
    long atoms = Sizes.of(program, Measure.ATOMS);
    hasIdentity = code -> Inlinable.hasIdentity(program, code.op());
    builder = program.dialect().builder();
    letImposesOrder = !program.dialect().runsOperandsInOrder() && !builder.bindsAtOnce();
    maxSize = MAX_SIZE + 2 * atoms;
    budget = MAX_WORK + WORK_PER_ATOM * atoms;
  }

  /**
   * The body, with the arguments in it or bound around it. There is one for each parameter.
   *
   * @param position of the call, which as a statement may become several
   */
  Code apply(AppliedFunction callee, List<Code> arguments, StatementChains.Position position) {
    spend(callee.body().size());
    if (++nesting > Limits.MAX_NESTING) {
      throw tooDeep();
    }
    Copy copy = new Copy();
    List<Variable> bound = new ArrayList<>();
    List<Code> values = new ArrayList<>();
    List<AppliedFunction.Passing> passing = callee.passing(arguments, hasIdentity, canHeadCall);
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = callee.parameters().get(i);
      Code argument = arguments.get(i);
      if (passing.get(i) == AppliedFunction.Passing.BOUND) {
        bound.add(copy.refresh(parameter));
        values.add(argument);
      } else {
        copy.arguments.put(parameter, argument);
      }
      if (passing.get(i) == AppliedFunction.Passing.REDUCED) {
        spend(argument.size());
        copy.reduced.put(parameter, new AppliedFunction(argument));
      }
    }
    requireOrderKept(values);
    Code body = copy.of(callee.body(), StatementChains.Position.OPERAND);
    nesting--;
    return limit(
        bound.isEmpty()
            ? StatementChains.inPlaceOfCall(builder, body, position)
            : builder.let(bound, values, body));
  }

  /** A {@code let} that binds in order would settle what a call leaves to the implementation. */
  private void requireOrderKept(List<Code> values) {
    if (letImposesOrder
        && values.stream().anyMatch(it -> it.effect() == Effect.WRITES)
        && values.stream().filter(it -> it.effect() != Effect.VALUE).count() > 1) {
      throw new Refusal(
          "the arguments have effects, and the language does not say which runs first");
    }
  }

  /** Says where the code that is made from now on will stand. */
  void writeFor(Page page) {
    canHeadCall = code -> Inlinable.canHeadCall(page, code.op());
  }

  /** Charges for so many nodes. */
  void spend(long nodes) {
    budget -= nodes;
    if (budget < 0) {
      throw new Refusal(BLOWS_UP + "it would copy too much code");
    }
  }

  /** Refuses code that has outgrown what can be written out. */
  Code limit(Code code) {
    if (code.size() > maxSize) {
      throw tooLarge();
    }
    if (code.depth() > Limits.MAX_NESTING) {
      throw tooDeep();
    }
    return code;
  }

  static boolean isBlowUp(Refusal refusal) {
    return refusal.reason().startsWith(BLOWS_UP);
  }

  static Refusal tooLarge() {
    return new Refusal(BLOWS_UP + "the result would be too large to write out");
  }

  static Refusal tooDeep() {
    return new Refusal(
        BLOWS_UP
            + "the result would nest deeper than the limit of "
            + Limits.MAX_NESTING
            + " levels");
  }

  /** One copy of a body. Its variables are new, so that no argument can be taken for them. */
  private final class Copy {
    final Map<Variable, Code> arguments = new HashMap<>();
    final Map<Variable, AppliedFunction> reduced = new HashMap<>();
    private final Map<Variable, Variable> fresh = new HashMap<>();

    Variable refresh(Variable variable) {
      Variable copy = new Variable(variable.name());
      fresh.put(variable, copy);
      return copy;
    }

    Code of(Code code, StatementChains.Position position) {
      Code argument = arguments.get(code.variable());
      if (argument != null) {
        return argument;
      }
      code.binders().forEach(this::refresh);
      Code copy =
          code.renaming(it -> fresh.getOrDefault(it, it))
              .map(i -> of(code.child(i), StatementChains.position(code, i)));
      List<Code> children = copy.children();
      AppliedFunction callee =
          code.op().kind() == Op.Kind.CALL ? reduced.get(code.child(0).variable()) : null;
      return callee != null && callee.parameters().size() == children.size() - 1
          ? apply(callee, children.subList(1, children.size()), position)
          : copy;
    }
  }
}
