package dev.refrain.equations;

import dev.refrain.evaluation.Runner;
import dev.refrain.evaluation.Sort;
import dev.refrain.term.Op;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A function or a form that can be run, at one number of operands.
 *
 * @param call a use of it, whose operands are the variables 0, 1 and so on
 * @param operands the sorts at which conjectures use it, though it may take others too
 */
record Operator(Term call, List<Sort> operands, Sort result) {
  private static final int MAX_OPERANDS = 6;
  private static final int TRIES = 12;

  /** The {@link #call} of the operator that a term applies; null if it is no plain use of one. */
  static @Nullable Term callOf(Term term) {
    Op op = term.op();
    boolean plain =
        op.kind() == Op.Kind.CALL
            ? term.child(0).op().kind() == Op.Kind.ATOM
            : op.kind() == Op.Kind.FORM
                && op.name().equals(Template.variadic(op.symbol().name(), op.arity()));
    int first = firstOperand(term);
    return plain && term.arity() > first && term.arity() - first <= MAX_OPERANDS
        ? term.map(i -> i < first ? term.child(i) : Variables.numbered(i - first))
        : null;
  }

  private static int firstOperand(Term use) {
    return use.op().kind() == Op.Kind.CALL ? 1 : 0;
  }

  static List<Term> operandsOf(Term use) {
    return use.children().subList(firstOperand(use), use.arity());
  }

  /** The operator at the root of a use, as it is written. */
  static String nameOf(Term use) {
    return use.op().kind() == Op.Kind.CALL ? use.child(0).op().name() : use.op().symbol().name();
  }

  /** Those of all the uses in a term, from left to right. */
  static List<String> namesIn(Term term) {
    List<String> names = new ArrayList<>();
    term.forEach(part -> names.addAll(part.arity() > 0 ? List.of(nameOf(part)) : List.of()));
    return names;
  }

  /**
   * Finds the sorts by running the call. Null if it never has a value.
   *
   * @param guesses the sorts to try for operands that are only passed along
   */
  static @Nullable Operator of(Term call, Runner runner, List<Sort> guesses) {
    Random random = new Random(1);
    List<@Nullable Sort> needed =
        new ArrayList<>(Collections.<@Nullable Sort>nCopies(operandsOf(call).size(), null));
    for (int tried = 0; tried < TRIES; tried++) {
      List<@Nullable Object> values = new ArrayList<>();
      needed.forEach(sort -> values.add(sort == null ? null : sort.ordinary(random)));
      Runner.Need need = runner.need(call, values);
      if (need != null) {
        needed.set(need.variable(), need.sort());
        tried = 0;
      }
    }
    for (Sort guess : guesses) {
      List<Sort> sorts = needed.stream().map(sort -> sort == null ? guess : sort).toList();
      Set<Sort> results = EnumSet.noneOf(Sort.class);
      for (int tried = 0; tried < TRIES; tried++) {
        Sort result = Sort.of(runner.value(call, ordinary(sorts, random)));
        results.addAll(result == null ? List.of() : List.of(result));
      }
      if (results.size() == 1) {
        return new Operator(call, sorts, results.iterator().next());
      }
    }
    return null;
  }

  private static List<Object> ordinary(List<Sort> sorts, Random random) {
    return sorts.stream().map(sort -> sort.ordinary(random)).toList();
  }

  /** Whether it can have a value when one operand has this one. */
  boolean accepts(int operand, Object value, Runner runner) {
    Random random = new Random(1);
    for (int tried = 0; tried < TRIES; tried++) {
      List<Object> values = new ArrayList<>(ordinary(operands, random));
      values.set(operand, value);
      if (!runner.value(call, values).equals(Runner.FAILURE)) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return nameOf(call);
  }

  Term applied(List<Term> arguments) {
    int first = firstOperand(call);
    return call.map(i -> i < first ? call.child(i) : arguments.get(i - first));
  }
}
