package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Op;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The rules that a {@code .rewrites} file states for one program, and what is wrong with it. */
public record Equations(List<Rule> rules, List<Problem> problems) {
  public Equations {
    rules = List.copyOf(rules);
    problems = List.copyOf(problems);
  }

  public static Equations of(RuleFile file, Lowering lowering) {
    Equations stated =
        of(
            file,
            line ->
                lowering.instances(datum(line.left()), datum(line.right())).stream()
                    .<Function<Node, Item>>map(instance -> instance::lower)
                    .toList(),
            new ArrayList<>());
    List<Rule> rules = new ArrayList<>(stated.rules);
    List<Problem> problems = new ArrayList<>(stated.problems);
    for (RuleFile.Law law : file.laws()) {
      Term operator = lowering.lower(datum(law.operator())).expr().term();
      if (operator.op().kind() == Op.Kind.ATOM && !operator.op().role().isLiteral()) {
        rules.add(
            new Rule(
                law.name(),
                operator,
                operator,
                law.commutes() ? Rule.Law.ASSOCIATES_AND_COMMUTES : Rule.Law.ASSOCIATES));
      } else {
        problems.add(new Problem(law.operator().span(), "expected the name of an operator"));
      }
    }
    return new Equations(rules, problems);
  }

  /** For a research corpus, whose calls have one operand each. */
  public static Equations of(RuleFile file, Function<Node, Item> lowering) {
    List<Problem> problems = new ArrayList<>();
    file.laws()
        .forEach(
            law ->
                problems.add(
                    new Problem(law.span(), "in a curried corpus, write this as equations")));
    return of(file, line -> List.of(lowering), problems);
  }

  private static Equations of(
      RuleFile file,
      Function<RuleFile.Line, List<Function<Node, Item>>> instances,
      List<Problem> problems) {
    Set<Rule> rules = new LinkedHashSet<>();
    problems.addAll(file.problems());
    for (RuleFile.Line line : file.lines()) {
      int known = problems.size();
      List<Rule> directions = new ArrayList<>();
      for (Function<Node, Item> lowering : instances.apply(line)) {
        Term left = lower(line.left(), lowering, problems);
        Term right = lower(line.right(), lowering, problems);
        directions.add(rule(line, left, right, problems));
        if (line.bothWays()) {
          directions.add(rule(line, right, left, problems));
        }
      }
      if (directions.isEmpty()) {
        problems.add(
            new Problem(
                line.span(),
                "the two sides are never of one sort, or have an operator that is in no theory"));
      }
      if (problems.size() == known) {
        rules.addAll(directions);
      } else {
        problems.subList(known + 1, problems.size()).clear();
      }
    }
    return new Equations(List.copyOf(rules), problems);
  }

  private static Node datum(PlacedForm side) {
    return Objects.requireNonNull(side.form().datum());
  }

  /** Whether an operator, written in an equation, stands for any expression. */
  public static boolean isVariable(Op op) {
    return op.kind() == Op.Kind.ATOM && op.name().startsWith("?") && op.name().length() > 1;
  }

  private static Term lower(
      PlacedForm side, Function<Node, Item> lowering, List<Problem> problems) {
    Item item = lowering.apply(datum(side));
    item.problems().forEach(problem -> problems.add(problem.shift(side.offset())));
    if (!item.definitions().isEmpty()) {
      problems.add(new Problem(side.span(), "an equation relates expressions, not definitions"));
    }
    return item.expr().term();
  }

  private static Rule rule(RuleFile.Line line, Term from, Term to, List<Problem> problems) {
    Map<String, Integer> variables = new HashMap<>();
    List<String> faults = new ArrayList<>();
    Term left = pattern(from, variables, true, faults);
    Term right = pattern(to, variables, false, faults);
    faults.forEach(fault -> problems.add(new Problem(line.span(), fault)));
    return new Rule(line.name(), left, right);
  }

  private static Term pattern(
      Term term, Map<String, Integer> variables, boolean binding, List<String> faults) {
    Op op = term.op();
    if (!isVariable(op)) {
      return term.map(i -> pattern(term.child(i), variables, binding, faults));
    }
    if (binding) {
      variables.putIfAbsent(op.name(), variables.size());
    }
    Integer variable = variables.get(op.name());
    if (variable == null) {
      faults.add(op.name() + " is on one side only, so the equation cannot be applied towards it");
      return term;
    }
    return Term.of(Op.parameter(variable));
  }
}
