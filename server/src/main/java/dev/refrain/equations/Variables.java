package dev.refrain.equations;

import dev.refrain.evaluation.Sort;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The variables of a conjecture. They are free in its terms, and an index tells the sort. */
final class Variables {
  private Variables() {}

  static Term numbered(int index) {
    return Term.of(Op.variable(index, Effect.VALUE));
  }

  /** The first, second or later variable of a sort, counted from 0. */
  static Term of(Sort sort, int number) {
    return numbered(number * Sort.ALL.size() + Sort.ALL.indexOf(sort));
  }

  static boolean isVariable(Term term) {
    return term.op().kind() == Op.Kind.VARIABLE;
  }

  static Sort sortOf(Term variable) {
    return Sort.ALL.get(variable.op().index() % Sort.ALL.size());
  }

  /** Each use of a variable, from left to right. */
  static List<Term> usesIn(Term term) {
    List<Term> uses = new ArrayList<>();
    term.forEach(
        part -> {
          if (isVariable(part)) {
            uses.add(part);
          }
        });
    return uses;
  }

  static List<Term> in(Term term) {
    return usesIn(term).stream().distinct().toList();
  }

  /** The term with the variables of each sort numbered in the order in which a model has them. */
  static Term inOrderOf(Term model, Term term) {
    List<Term> order = in(model);
    return term.substitute(
        index -> {
          Term variable = numbered(index);
          Sort sort = sortOf(variable);
          List<Term> earlier = order.subList(0, order.indexOf(variable));
          return of(sort, (int) earlier.stream().filter(it -> sortOf(it) == sort).count());
        });
  }
}
