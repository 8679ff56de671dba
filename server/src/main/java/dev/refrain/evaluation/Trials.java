package dev.refrain.evaluation;

import dev.refrain.code.Code;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Program;
import dev.refrain.program.StatedMeaning;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Runs both sides of one equation on examples. A first pass learns each variable's type from how it
 * is used; one that is only passed along is then a number.
 */
final class Trials {
  /** Enough for every row of a truth table of six variables. */
  private static final int TRIALS = 64;

  private static final int STEPS = 2_000;

  private final Program program;
  private final List<StatedMeaning> stated;
  private final Expr left;
  private final Expr right;
  private final List<String> variables;
  private final Map<String, Class<?>> types = new HashMap<>();

  Trials(Program program, Expr left, Expr right, List<String> variables) {
    this.program = program;
    stated = StatedMeaning.in(program.dialect());
    this.left = left;
    this.right = right;
    this.variables = variables;
  }

  /** The first example on which the sides differ, in words. */
  Optional<String> failure() {
    for (int trial = 0; trial < TRIALS && types.size() < variables.size(); ) {
      trial = learnsAType(trial) ? 0 : trial + 1;
    }
    variables.forEach(variable -> types.putIfAbsent(variable, Double.class));
    for (int trial = 0; trial < (variables.isEmpty() ? 1 : TRIALS); trial++) {
      Map<String, TrialValue> examples = examples(trial);
      try {
        Optional<String> difference =
            Difference.between(evaluate(left, examples), evaluate(right, examples));
        if (difference.isPresent()) {
          return Optional.of(describe(examples) + difference.get());
        }
      } catch (CannotRun undefinedHere) {
        // An equation speaks only of the cases in which both sides have a value.
      }
    }
    return Optional.empty();
  }

  private boolean learnsAType(int trial) {
    Map<String, TrialValue> examples = examples(trial);
    try {
      Object one = evaluate(left, examples);
      Object other = evaluate(right, examples);
      if ((one instanceof Unknown) != (other instanceof Unknown)) {
        Unknown.need(one, TrialValue.typeOf(other));
        Unknown.need(other, TrialValue.typeOf(one));
      }
      return false;
    } catch (Unknown.Needed needed) {
      types.put(needed.variable, needed.type);
      return true;
    } catch (CannotRun undefinedHere) {
      return false;
    }
  }

  /** The first trial has the plainest values, and no two alike. Booleans count through them all. */
  private Map<String, TrialValue> examples(int trial) {
    Random random = new Random(0x9E3779B97F4A7C15L * trial);
    Map<Class<?>, Integer> seen = new HashMap<>();
    Map<String, TrialValue> examples = new LinkedHashMap<>();
    for (String variable : variables) {
      Class<?> type = types.getOrDefault(variable, Unknown.class);
      List<TrialValue> choices = TrialValue.of(type);
      int earlier = seen.merge(type, 1, Integer::sum) - 1;
      int drawn = random.nextInt(Integer.MAX_VALUE);
      boolean counted = type == Boolean.class && earlier < Integer.numberOfTrailingZeros(TRIALS);
      int index = counted ? trial >> earlier : trial == 0 ? earlier : drawn;
      examples.put(
          variable,
          choices.isEmpty()
              ? new TrialValue(Code.atom(variable), new Unknown(variable))
              : choices.get(index % choices.size()));
    }
    return examples;
  }

  private Object evaluate(Expr side, Map<String, TrialValue> examples) {
    Budget budget = new Budget(STEPS);
    Function<String, Object> meanings =
        new Meanings(
            stated, program.dialect(), PrimitiveValues::exact, budget, Evaluator.Observer.NONE);
    return new Evaluator(
            program,
            name -> examples.containsKey(name) ? examples.get(name).value() : meanings.apply(name),
            budget,
            Evaluator.Observer.NONE)
        .evaluate(side.term(), Locals.NONE);
  }

  private static String describe(Map<String, TrialValue> examples) {
    return examples.isEmpty()
        ? ""
        : examples.entrySet().stream()
            .map(example -> example.getKey() + " = " + example.getValue().code())
            .collect(Collectors.joining(", ", "with ", ", "));
  }
}
