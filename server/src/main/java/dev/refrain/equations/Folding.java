package dev.refrain.equations;

import dev.refrain.evaluation.Runner;
import dev.refrain.evaluation.Sort;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Conjectures that arithmetic on constants is the number that it comes to, if that is a short one.
 */
final class Folding {
  private static final int MAX_ATOMS = 32;
  private static final MathContext SHORT = new MathContext(6);
  private static final int MAX_LENGTH = 9;

  private Folding() {}

  /** Each with the number of times that its left side is written. */
  static Map<Conjecture, Integer> in(
      Map<Term, Integer> code, Vocabulary vocabulary, Runner runner) {
    // A language may have no way to write a sign or a fraction.
    Set<Integer> marks =
        code.keySet().stream()
            .filter(term -> term.op().role() == Role.NUMBER)
            .flatMap(number -> number.op().name().chars().boxed())
            .collect(Collectors.toSet());
    Map<Conjecture, Integer> folds = new LinkedHashMap<>();
    code.forEach(
        (term, uses) -> {
          if (term.arity() > 0
              && term.atoms() <= MAX_ATOMS
              && isConstant(term, vocabulary)
              && runner.value(term, List.of()) instanceof Double value
              && Double.isFinite(value)) {
            String text = new BigDecimal(value, SHORT).stripTrailingZeros().toPlainString();
            boolean fits =
                text.length() <= MAX_LENGTH
                    && Double.parseDouble(text) == value
                    && text.chars().allMatch(c -> Character.isDigit(c) || marks.contains(c));
            Term number = fits ? vocabulary.lowered(text) : null;
            if (number != null) {
              folds.put(new Conjecture(term, number), uses);
            }
          }
        });
    return folds;
  }

  private static boolean isConstant(Term term, Vocabulary vocabulary) {
    return term.arity() == 0
        ? vocabulary.sortOfConstant(term) == Sort.NUMBER
        : term.free() == 0
            && vocabulary.appliedBy(term) != null
            && vocabulary.definedIn(term).isEmpty()
            && Operator.operandsOf(term).stream().allMatch(it -> isConstant(it, vocabulary));
  }
}
