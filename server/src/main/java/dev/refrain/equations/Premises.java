package dev.refrain.equations;

import dev.refrain.evaluation.Checker;
import dev.refrain.evaluation.Runner;
import dev.refrain.evaluation.Sort;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What an equation may take for granted in one program. One that drops an operand would hide its
 * failure, and one that swaps the operands of a short circuit would bring a failure out.
 */
final class Premises {
  private final Program program;
  private final Vocabulary vocabulary;
  private final Checker checker;
  private final Runner exact;
  private final Map<Operator, Boolean> total = new HashMap<>();
  private final Map<Term, Boolean> failing = new HashMap<>();

  /** The sorts of the operands that may fail. */
  private final Set<Sort> unsafe = EnumSet.noneOf(Sort.class);

  Premises(Program program, Set<Term> code, Vocabulary vocabulary, Checker checker) {
    this.program = program;
    this.vocabulary = vocabulary;
    this.checker = checker;
    exact = Runner.exact(program);
    for (Term term : code) {
      Operator operator = vocabulary.appliedBy(term);
      for (int i = 0; operator != null && i < operator.operands().size(); i++) {
        if (mayFail(Operator.operandsOf(term).get(i))) {
          unsafe.add(operator.operands().get(i));
        }
      }
    }
  }

  boolean grant(Checker.Evidence evidence) {
    return (!evidence.needsSorts() || vocabulary.hasOnlyTruths())
        && Collections.disjoint(evidence.needsValues(), unsafe);
  }

  private boolean mayFail(Term term) {
    Boolean known = failing.get(term);
    if (known == null) {
      known =
          !isSureToWork(term)
              && (term.free() != 0 || exact.value(term, List.of()).equals(Runner.FAILURE));
      failing.put(term, known);
    }
    return known;
  }

  private boolean isSureToWork(Term term) {
    Op op = term.op();
    if (op.kind() == Op.Kind.VARIABLE) {
      return !program.dialect().substitutes();
    }
    if (op.kind() == Op.Kind.ATOM) {
      Global global = program.global(op);
      return global == null || global.definition().function() != null;
    }
    Operator operator = vocabulary.appliedBy(term);
    boolean works =
        operator == null
            ? Vocabulary.isLet(op)
            : total.computeIfAbsent(operator, it -> checker.isTotal(it.call(), it.operands()));
    return works && term.children().stream().noneMatch(this::mayFail);
  }
}
