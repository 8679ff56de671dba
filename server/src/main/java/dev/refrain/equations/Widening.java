package dev.refrain.equations;

import dev.refrain.evaluation.Sort;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Makes a conjecture more general. A constant, or one use of a repeated variable, becomes a new
 * variable wherever the conjecture then still holds.
 */
final class Widening {
  private static final int MAX_VARIABLES = 10;

  /** An operand that has none of its own. */
  private record Leaf(Term term, Sort sort) {}

  private final Vocabulary vocabulary;
  private final Predicate<Conjecture> holds;

  Widening(Vocabulary vocabulary, Predicate<Conjecture> holds) {
    this.vocabulary = vocabulary;
    this.holds = holds;
  }

  Conjecture widest(Conjecture narrow) {
    Conjecture current = narrow;
    int count = leaves(narrow.left()).size();
    for (int i = 0; i < count && current.variables().size() < MAX_VARIABLES; i++) {
      current = widenedAt(current, i);
    }
    return current;
  }

  private Conjecture widenedAt(Conjecture narrow, int position) {
    List<Leaf> leaves = leaves(narrow.left());
    Leaf leaf = leaves.get(position);
    if (Variables.isVariable(leaf.term) && leaves.indexOf(leaf) == leaves.lastIndexOf(leaf)) {
      return narrow;
    }
    Term fresh = Variables.of(leaf.sort, MAX_VARIABLES);
    Term left = replaced(narrow.left(), new int[] {position}, fresh);
    List<Term> rights = new ArrayList<>();
    List<Term> others =
        narrow.right().arity() == 0
            ? List.of(narrow.right())
            : leaves(narrow.right()).stream().map(Leaf::term).toList();
    for (int i = 0; i < others.size(); i++) {
      if (others.get(i).equals(leaf.term)) {
        rights.add(replaced(narrow.right(), new int[] {i}, fresh));
      }
    }
    rights.add(narrow.right());
    return rights.stream()
        .map(right -> Conjecture.of(left, right))
        .filter(holds)
        .findFirst()
        .orElse(narrow);
  }

  private List<Leaf> leaves(Term use) {
    List<Leaf> leaves = new ArrayList<>();
    Operator operator = Objects.requireNonNull(vocabulary.appliedBy(use));
    for (int i = 0; i < operator.operands().size(); i++) {
      Term operand = Operator.operandsOf(use).get(i);
      leaves.addAll(
          operand.arity() == 0
              ? List.of(new Leaf(operand, operator.operands().get(i)))
              : leaves(operand));
    }
    return leaves;
  }

  /**
   * The term with another in place of the leaf that comes after so many, which are counted down.
   */
  private Term replaced(Term term, int[] skipped, Term replacement) {
    if (term.arity() == 0) {
      return skipped[0]-- == 0 ? replacement : term;
    }
    List<Term> operands = new ArrayList<>();
    Operator.operandsOf(term)
        .forEach(operand -> operands.add(replaced(operand, skipped, replacement)));
    return Objects.requireNonNull(vocabulary.appliedBy(term)).applied(operands);
  }
}
