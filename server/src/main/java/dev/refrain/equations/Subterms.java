package dev.refrain.equations;

import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts what some code is made of. */
final class Subterms {
  private Subterms() {}

  /** How often each distinct subterm is written, in the order in which they first stand. */
  static Map<Term, Integer> of(Collection<Term> terms) {
    Map<Term, Integer> uses = new LinkedHashMap<>();
    terms.forEach(term -> term.forEach(part -> uses.merge(part, 1, Integer::sum)));
    return uses;
  }

  /** The keys with the highest counts, the highest first. */
  static <T> List<T> commonest(Map<T, Integer> counts, int most) {
    List<T> keys = new ArrayList<>(counts.keySet());
    keys.sort(Comparator.comparingInt(key -> -counts.getOrDefault(key, 0)));
    return keys.subList(0, Math.min(most, keys.size()));
  }
}
