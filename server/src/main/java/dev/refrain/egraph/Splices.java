package dev.refrain.egraph;

import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import dev.refrain.term.Variadic;
import dev.refrain.term.Variadics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Operators that stand in a graph for a list whose groups need not be written. A group that no call
 * replaces is spliced into its list, and so costs nothing. No pattern matches these operators, and
 * they are taken out again before a term is written.
 */
public final class Splices {
  private final Variadics variadics;
  private final Map<Op, Variadic> wholes = new HashMap<>();
  private final Set<Op> parts = new HashSet<>();

  public Splices(Variadics variadics) {
    this.variadics = variadics;
  }

  /** The operator over some operands and parts. */
  Term whole(Variadic operator, List<Term> items) {
    Op op = op(operator, operator.binary().atoms() + operator.first(), items.size());
    wholes.put(op, operator);
    return Term.of(op, items::get);
  }

  /** Some operands of a list, without brackets of their own. */
  Term part(Variadic operator, List<Term> items) {
    Op op = op(operator, 0, items.size());
    parts.add(op);
    return Term.of(op, items::get);
  }

  private static Op op(Variadic operator, int atoms, int items) {
    Op binary = operator.binary();
    String name = "spliced " + operator.head() + " " + binary.fingerprint() + " " + atoms;
    return Op.part(name, atoms, binary.effect(), Collections.nCopies(items, Slot.STRICT));
  }

  /** Whether an operator stands for a list with groups. */
  public boolean isWhole(Op op) {
    return wholes.containsKey(op);
  }

  public boolean isPart(Op op) {
    return parts.contains(op);
  }

  /**
   * A term as it can be written.
   *
   * @param flat whether an operator directly inside the same one loses its brackets everywhere
   */
  public Term written(Term term, boolean flat) {
    return variadics.isEmpty() ? term : written(term, flat, new HashMap<>());
  }

  private Term written(Term term, boolean flat, Map<Term, Term> done) {
    Term result = term.arity() == 0 ? term : done.get(term);
    if (result == null) {
      Variadic operator = wholes.getOrDefault(term.op(), flat ? variadics.of(term) : null);
      if (operator == null) {
        result = term.map(i -> written(term.child(i), flat, done));
      } else {
        List<Term> operands = new ArrayList<>();
        addOperands(term, operator, flat, operands);
        result = operator.of(operands.stream().map(it -> written(it, flat, done)).toList());
      }
      done.put(term, result);
    }
    return result;
  }

  private void addOperands(Term list, Variadic operator, boolean flat, List<Term> operands) {
    boolean ours = isWhole(list.op()) || isPart(list.op());
    for (Term child : list.children().subList(ours ? 0 : operator.first(), list.arity())) {
      if (isPart(child.op())
          || (flat && operator.equals(wholes.getOrDefault(child.op(), variadics.of(child))))) {
        addOperands(child, operator, flat, operands);
      } else {
        operands.add(child);
      }
    }
  }
}
