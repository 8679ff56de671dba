package dev.refrain.corpus;

import dev.refrain.dialect.Numbers;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Makes numbers that are meant by value meet those of a corpus, where a primitive is its spelling:
 * an equation's {@code 1.0} becomes the corpus's {@code 1}.
 */
final class NumberSpellings {
  private final Set<String> exact = new HashSet<>();
  private final Map<String, String> firstByValue = new HashMap<>();
  private final Map<Term, Term> respelled = new HashMap<>();

  /** Notes the spellings of a term in which each stands for itself. */
  void keep(Term term) {
    term.forEach(
        part -> {
          if (isNumber(part.op()) && exact.add(part.op().name())) {
            firstByValue.putIfAbsent(Numbers.canonical(part.op().name()), part.op().name());
          }
        });
  }

  /** The term with each number whose spelling was not kept spelled as its value first was. */
  Term respell(Term term) {
    Term result = respelled.get(term);
    if (result == null) {
      String name = term.op().name();
      result =
          isNumber(term.op()) && !exact.contains(name)
              ? Term.of(
                  Op.atom(
                      firstByValue.computeIfAbsent(Numbers.canonical(name), value -> name),
                      Effect.VALUE))
              : term.map(i -> respell(term.child(i)));
      respelled.put(term, result);
    }
    return result;
  }

  private static boolean isNumber(Op op) {
    return op.kind() == Op.Kind.ATOM && Numbers.looksNumeric(op.name());
  }
}
