package dev.refrain.evaluation;

import dev.refrain.dialect.Equations;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.program.Program;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.RuleFile;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * An equation that fails on an example.
 *
 * @param span its line in the {@code .rewrites} file
 * @param example the values of its variables, and how the sides differ there
 */
public record FalseEquation(String name, Span span, String example) {
  /**
   * Tries each equation of a {@code .rewrites} file on the same examples in every run, with the
   * program's definitions. One whose operators have no known meaning is passed over. Evaluation
   * recurses, so call this on a deep thread.
   */
  public static List<FalseEquation> findIn(String rewritesText, Program program) {
    List<FalseEquation> found = new ArrayList<>();
    if (Runner.knowsAnyOf(program.dialect())) {
      for (RuleFile.Line line : RuleFile.parse(rewritesText, program.dialect().lexicon()).lines()) {
        failure(line, program)
            .ifPresent(example -> found.add(new FalseEquation(line.name(), line.span(), example)));
      }
    }
    return found;
  }

  public String message() {
    return "the equation '" + name + "' is false: " + example;
  }

  private static Optional<String> failure(RuleFile.Line line, Program program) {
    if (Equations.of(new RuleFile(List.of(line), List.of(), List.of()), program.lowering())
        .rules()
        .isEmpty()) {
      return Optional.empty();
    }
    Expr left = lower(line.left(), program).expr();
    Set<String> variables = new LinkedHashSet<>();
    left.forEach(
        part -> {
          if (Equations.isVariable(part.op())) {
            variables.add(part.op().name());
          }
        });
    return new Trials(program, left, lower(line.right(), program).expr(), List.copyOf(variables))
        .failure();
  }

  private static Item lower(PlacedForm side, Program program) {
    return program.lowering().lower(Objects.requireNonNull(side.form().datum()));
  }
}
