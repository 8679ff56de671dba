package dev.refrain.evaluation;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Numbers;
import dev.refrain.dialect.file.Key;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.program.StatedMeaning;
import dev.refrain.program.graph.Setup;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The values of a language's primitives: those that its file states, and the built-in ones. */
final class Meanings implements Function<String, Object> {
  /** A row's code is {@code .rfn}, and sees none of the project's definitions. */
  private static final Program NO_DEFINITIONS = Program.of(Dialects.RFN, Setup.DEFAULT, List.of());

  /** A primitive that has rows with parameters. The last row for its number of operands counts. */
  final class Stated implements Procedure {
    private final String name;

    private Stated(String name) {
      this.name = name;
    }

    @Override
    public Object call(List<Object> arguments, int depth) {
      return callLazily(arguments.stream().<Supplier<Object>>map(it -> () -> it).toList(), depth);
    }

    Object callLazily(List<Supplier<Object>> operands, int depth) {
      for (int row = rows.size() - 1; row >= 0; row--) {
        if (rows.get(row).name().equals(name) && rows.get(row).arity() == operands.size()) {
          return run(row, operands, depth);
        }
      }
      throw new CannotRun("'" + name + "' has no meaning with so many operands");
    }
  }

  private final List<StatedMeaning> rows;
  private final Dialect dialect;
  private final Function<String, Object> builtIn;
  private final Budget budget;
  private final Evaluator.Observer observer;
  private final Evaluator[] evaluators;

  Meanings(
      List<StatedMeaning> rows,
      Dialect dialect,
      Function<String, Object> builtIn,
      Budget budget,
      Evaluator.Observer observer) {
    this.rows = rows;
    this.dialect = dialect;
    this.builtIn = builtIn;
    this.budget = budget;
    this.observer = observer;
    evaluators = new Evaluator[rows.size()];
  }

  @Override
  public Object apply(String name) {
    for (int row = rows.size() - 1; row >= 0; row--) {
      if (rows.get(row).name().equals(name)) {
        return rows.get(row).arity() == StatedMeaning.NO_CALL
            ? run(row, List.of(), 0)
            : new Stated(name);
      }
    }
    if (!Numbers.looksNumeric(name) && !dialect.file().lists(Key.BUILT_IN, name)) {
      throw new CannotRun("'" + name + "' has no known meaning");
    }
    return builtIn.apply(name);
  }

  private Object run(int row, List<Supplier<Object>> operands, int depth) {
    if (evaluators[row] == null) {
      Meanings above = new Meanings(rows.subList(0, row), Dialects.RFN, builtIn, budget, observer);
      Function<String, Object> names =
          name ->
              StatedMeaning.isBuiltIn(name) || Numbers.looksNumeric(name)
                  ? builtIn.apply(name)
                  : above.apply(name);
      evaluators[row] = new Evaluator(NO_DEFINITIONS, names, budget, observer);
    }
    Locals locals = Locals.NONE;
    for (Supplier<Object> operand : operands) {
      locals = locals.with(operand);
    }
    return evaluators[row].evaluate(rows.get(row).body(), locals, depth);
  }
}
