package dev.refrain.equations;

import dev.refrain.dialect.Equations;
import dev.refrain.dialect.Lowering;
import dev.refrain.evaluation.Checker;
import dev.refrain.evaluation.Sort;
import dev.refrain.program.Program;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Op;
import dev.refrain.term.Rule;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** That one term may replace another. The left side has all the {@link Variables}. */
record Conjecture(Term left, Term right) {
  /** The same whatever the variables were called. */
  static Conjecture of(Term left, Term right) {
    return new Conjecture(Variables.inOrderOf(left, left), Variables.inOrderOf(left, right));
  }

  /** The atoms that each use saves. */
  int saving() {
    return left.atoms() - right.atoms();
  }

  List<Term> variables() {
    return Variables.in(left);
  }

  boolean isReverseOf(Conjecture other) {
    return left.free() == right.free() && of(right, left).equals(other);
  }

  Optional<Checker.Evidence> check(Checker checker, int examples) {
    List<Sort> sorts = variables().stream().map(Variables::sortOf).toList();
    return checker.check(
        renamed(left, Variables::numbered), renamed(right, Variables::numbered), sorts, examples);
  }

  Rule rule() {
    IntFunction<Term> parameter = position -> Term.of(Op.parameter(position));
    return new Rule(text(left), renamed(left, parameter), renamed(right, parameter));
  }

  /** One side with something else for each variable, by its position among them. */
  Term renamed(Term side, IntFunction<Term> replacement) {
    List<Term> variables = variables();
    return side.substitute(
        index -> replacement.apply(variables.indexOf(Variables.numbered(index))));
  }

  /**
   * Whether its text reads back as the same rule. An odd name may not, such as one with slashes.
   */
  boolean canBeWritten(Program program, Lowering lowering) {
    RuleFile file =
        RuleFile.parse("e: " + text(left) + " => " + text(right), program.dialect().lexicon());
    Rule rule = rule();
    return Equations.of(file, lowering)
        .rules()
        .equals(List.of(new Rule("e", rule.left(), rule.right())));
  }

  /** A side, or a part of one, as a {@code .rewrites} file has it. */
  String text(Term part) {
    Op op = part.op();
    if (part.arity() == 0) {
      return Variables.isVariable(part)
          ? "?" + (char) ('a' + variables().indexOf(part))
          : op.name();
    }
    List<String> children = new ArrayList<>();
    part.children().forEach(child -> children.add(text(child)));
    if (op.name().isEmpty()) {
      return "(" + String.join(" ", children) + ")";
    }
    StringBuilder out = new StringBuilder();
    Template.write(op.name(), out, i -> out.append(children.get(i)), binder -> {});
    return out.toString();
  }
}
