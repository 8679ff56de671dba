package dev.refrain.equations;

import dev.refrain.evaluation.Sort;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The small shapes that code repeats: a few known operators, with variables for the rest. */
final class Shapes {
  private static final int MAX_OPERATORS = 4;
  private static final int MAX_CUTS = 48;

  /** The top of a term. A part that is cut off has no operator. */
  private record Cut(
      Term term, Sort sort, @Nullable Operator operator, List<Cut> operands, int size) {}

  private final Vocabulary vocabulary;
  private final Map<Term, List<Cut>> cuts = new HashMap<>();

  private Shapes(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** How often each shape is written, given the same for each subterm. */
  static Map<Term, Integer> in(Map<Term, Integer> code, Vocabulary vocabulary) {
    Shapes finder = new Shapes(vocabulary);
    Map<Term, Integer> shapes = new LinkedHashMap<>();
    code.forEach(
        (term, uses) -> {
          for (Cut cut : finder.cuts(term)) {
            Term shape = finder.shape(cut, new EnumMap<>(Sort.class));
            if (shape != null) {
              shapes.merge(shape, uses, Integer::sum);
            }
          }
        });
    return shapes;
  }

  private List<Cut> cuts(Term term) {
    List<Cut> known = cuts.get(term);
    if (known != null) {
      return known;
    }
    Operator operator = vocabulary.appliedBy(term);
    List<Cut> found = new ArrayList<>();
    if (operator != null) {
      found.add(new Cut(term, operator.result(), operator, List.of(), 1));
      for (int i = 0; i < operator.operands().size(); i++) {
        found = extended(found, Operator.operandsOf(term).get(i), operator.operands().get(i));
      }
    }
    cuts.put(term, found);
    return found;
  }

  private List<Cut> extended(List<Cut> starts, Term operand, Sort sort) {
    List<Cut> choices = new ArrayList<>(List.of(new Cut(operand, sort, null, List.of(), 0)));
    choices.addAll(cuts(operand));
    List<Cut> longer = new ArrayList<>();
    for (Cut choice : choices) {
      for (Cut start : starts) {
        int size = start.size + choice.size;
        if (choice.sort == sort && size <= MAX_OPERATORS && longer.size() < MAX_CUTS) {
          List<Cut> operands = new ArrayList<>(start.operands);
          operands.add(choice);
          longer.add(new Cut(start.term, start.sort, start.operator, operands, size));
        }
      }
    }
    return longer;
  }

  /** Equal parts get one variable. Null if that takes more variables than the bank has. */
  private @Nullable Term shape(Cut cut, Map<Sort, List<Term>> replaced) {
    if (cut.operator != null) {
      List<@Nullable Term> operands = new ArrayList<>();
      cut.operands.forEach(operand -> operands.add(shape(operand, replaced)));
      return operands.contains(null)
          ? null
          : cut.operator.applied(operands.stream().map(Objects::requireNonNull).toList());
    }
    if (vocabulary.isConstant(cut.term, cut.sort)) {
      return cut.term;
    }
    List<Term> parts = replaced.computeIfAbsent(cut.sort, unseen -> new ArrayList<>());
    if (!parts.contains(cut.term)) {
      parts.add(cut.term);
    }
    int number = parts.indexOf(cut.term);
    return number < Bank.VARIABLES_OF_A_SORT ? Variables.of(cut.sort, number) : null;
  }
}
