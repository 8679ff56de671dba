package dev.refrain.term;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator that associates, whatever its number of operands: a call of one function at one type,
 * or a form such as {@code and}.
 *
 * @param binary the operator with two operands
 * @param head the function that it calls; null for a form
 */
public record Variadic(Rule law, Op binary, @Nullable Op head) {
  public boolean commutes() {
    return law.law() == Rule.Law.ASSOCIATES_AND_COMMUTES && binary.role() != Role.ORDERED;
  }

  /** The index of the child that is the first operand. */
  public int first() {
    return head == null ? 0 : 1;
  }

  /** The operator over two operands or more. */
  public Term of(List<Term> operands) {
    List<Term> children = new ArrayList<>(operands);
    if (head != null) {
      children.add(0, Term.of(head));
    }
    return Term.of(binary.resized(children.size()), children::get);
  }
}
