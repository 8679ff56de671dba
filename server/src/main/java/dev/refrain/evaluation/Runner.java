package dev.refrain.evaluation;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Section;
import dev.refrain.program.Program;
import dev.refrain.program.StatedMeaning;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs one program's terms on given values of their free variables. Not for several threads. */
public final class Runner {
  /** The outcome of code that fails. As a variable's value, it fails where it is used. */
  public static final Object FAILURE = new Object();

  static final List<Double> POINTS = List.of(0.0, 1.0, -0.7, 2.3, 1000.1);

  private static final int STEPS = 2_000;

  private final Budget budget = new Budget(STEPS);
  private final Evaluator evaluator;

  Runner(Program program, Function<String, Object> builtIn, Evaluator.Observer observer) {
    Dialect dialect = program.dialect();
    Meanings meanings = new Meanings(StatedMeaning.in(dialect), dialect, builtIn, budget, observer);
    evaluator = new Evaluator(program, meanings, budget, observer);
  }

  /** One that computes as floating point does, with infinities. */
  public static Runner of(Program program) {
    return new Runner(program, PrimitiveValues::named, Evaluator.Observer.NONE);
  }

  /** One for which a division by zero fails, and so does a count that is not a natural number. */
  public static Runner exact(Program program) {
    return new Runner(program, PrimitiveValues::exact, Evaluator.Observer.NONE);
  }

  /** Whether any primitive of a language has a known meaning. */
  public static boolean knowsAnyOf(Dialect dialect) {
    return dialect.takesEquations()
        && (dialect.file().has(Key.BUILT_IN) || !dialect.file().rows(Section.MEANINGS).isEmpty());
  }

  /** The value of a term, given that of each variable by its index; or {@link #FAILURE}. */
  public Object value(Term term, List<Object> variables) {
    Locals locals = Locals.NONE;
    for (int i = variables.size() - 1; i >= 0; i--) {
      Object value = variables.get(i);
      locals = locals.with(value.equals(FAILURE) ? Locals.UNKNOWN : () -> value);
    }
    try {
      budget.renew();
      return evaluator.evaluate(term, locals);
    } catch (CannotRun failed) {
      return FAILURE;
    }
  }

  public long imprint(Object value) {
    return imprint(value, POINTS);
  }

  long imprint(Object value, List<Double> points) {
    return Imprint.of(value, points, budget);
  }

  /**
   * The sort of the first variable that a term puts to some use, among those without a value.
   *
   * @param variables by their index; null for one whose sort is sought
   * @return null if there is no such use
   */
  public @Nullable Need need(Term term, List<@Nullable Object> variables) {
    List<Object> values = new ArrayList<>();
    for (Object value : variables) {
      values.add(value == null ? new Unknown(Integer.toString(values.size())) : value);
    }
    try {
      imprint(value(term, values));
      return null;
    } catch (Unknown.Needed needed) {
      return new Need(Integer.parseInt(needed.variable), Sort.ofType(needed.type));
    }
  }

  /** That the variable with an index is used as a value of a sort. */
  public record Need(int variable, Sort sort) {}
}
