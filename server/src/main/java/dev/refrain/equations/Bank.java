package dev.refrain.equations;

import dev.refrain.evaluation.Runner;
import dev.refrain.evaluation.Sort;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Small terms, by their values on a few examples. Larger ones are built only from the first term
 * with each set of values.
 */
final class Bank {
  static final int VARIABLES_OF_A_SORT = 4;

  /** A whole truth table of those variables. */
  private static final int EXAMPLES = 1 << VARIABLES_OF_A_SORT;

  private static final int MAX_OPERATORS = 4;
  private static final int MAX_OPERATORS_IN_A_LAW = 2;
  private static final int MAX_TERMS_OF_A_SHAPE = 2_500;
  private static final int MAX_TERMS = 60_000;
  private static final int MAX_ALIKE = 24;

  private record Entry(Term term, List<Object> values) {}

  private final Runner runner;
  private final List<List<Object>> examples = new ArrayList<>();

  /** By the number of operators. */
  private final List<Map<Sort, List<Entry>>> levels = new ArrayList<>();

  private final Map<Long, List<Term>> alike = new HashMap<>();
  private final List<Term> plainest = new ArrayList<>();
  private int built;

  Bank(Vocabulary vocabulary, Runner runner, Cancellation cancellation) {
    this.runner = runner;
    Random random = new Random(1);
    for (int row = 0; row < EXAMPLES; row++) {
      List<Object> example = new ArrayList<>();
      for (int number = 0; number < VARIABLES_OF_A_SORT; number++) {
        for (Sort sort : Sort.ALL) {
          example.add(sort == Sort.TRUTH ? (row >> number & 1) == 1 : sort.ordinary(random));
        }
      }
      examples.add(example);
    }
    levels.add(new EnumMap<>(Sort.class));
    for (Sort sort : Sort.ALL) {
      for (int number = 0; number < VARIABLES_OF_A_SORT; number++) {
        add(Variables.of(sort, number), values(Variables.of(sort, number)), sort);
      }
      vocabulary.constants(sort).forEach(constant -> add(constant, values(constant), sort));
    }
    for (int size = 1; size <= MAX_OPERATORS; size++) {
      levels.add(new EnumMap<>(Sort.class));
      for (Operator operator : vocabulary.operators()) {
        cancellation.check();
        choosePools(operator, size - 1, List.of());
      }
    }
  }

  /** The terms that agree with one on every example, the smallest first. */
  List<Term> like(Term term) {
    return alike.getOrDefault(imprint(values(term)), List.of()).stream()
        .filter(other -> !other.equals(term))
        .sorted(Comparator.comparingInt(Term::atoms))
        .toList();
  }

  /** The left sides of the usual laws: an operator or two, whose operands are all variables. */
  List<Term> plainest() {
    return plainest;
  }

  /** Deals so many operators out among the remaining operands, in every way. */
  private void choosePools(Operator operator, int left, List<Integer> sizes) {
    int remaining = operator.operands().size() - sizes.size();
    if (remaining == 0) {
      combine(operator, pools(operator, sizes), List.of());
      return;
    }
    for (int size = remaining == 1 ? left : 0; size <= left && built < MAX_TERMS; size++) {
      List<Integer> more = new ArrayList<>(sizes);
      more.add(size);
      choosePools(operator, left - size, more);
    }
  }

  /** The choices for each operand. If they are too many, the last leaves go, or else all. */
  private List<List<Entry>> pools(Operator operator, List<Integer> sizes) {
    List<List<Entry>> pools = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      pools.add(levels.get(sizes.get(i)).getOrDefault(operator.operands().get(i), List.of()));
    }
    while (pools.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b)
        > MAX_TERMS_OF_A_SHAPE) {
      int longest = -1;
      for (int i = 0; i < pools.size(); i++) {
        if (sizes.get(i) == 0
            && pools.get(i).size() > (longest < 0 ? 1 : pools.get(longest).size())) {
          longest = i;
        }
      }
      if (longest < 0) {
        return List.of(List.of());
      }
      pools.set(longest, pools.get(longest).subList(0, pools.get(longest).size() - 1));
    }
    return pools;
  }

  private void combine(Operator operator, List<List<Entry>> pools, List<Entry> chosen) {
    if (chosen.size() < pools.size()) {
      for (Entry entry : pools.get(chosen.size())) {
        List<Entry> more = new ArrayList<>(chosen);
        more.add(entry);
        combine(operator, pools, more);
      }
      return;
    }
    List<Object> values = new ArrayList<>(EXAMPLES);
    for (int row = 0; row < EXAMPLES; row++) {
      List<Object> arguments = new ArrayList<>(chosen.size());
      for (Entry entry : chosen) {
        arguments.add(entry.values.get(row));
      }
      values.add(runner.value(operator.call(), arguments));
    }
    Term term = operator.applied(chosen.stream().map(Entry::term).toList());
    built++;
    add(term, values, operator.result());
    if (levels.size() - 1 <= MAX_OPERATORS_IN_A_LAW
        && term.atoms() == levels.size() - 1 + Long.bitCount(term.free())
        && Variables.inOrderOf(term, term).equals(term)) {
      plainest.add(term);
    }
  }

  private void add(Term term, List<Object> values, Sort sort) {
    List<Term> others = alike.computeIfAbsent(imprint(values), unseen -> new ArrayList<>(1));
    if (others.isEmpty() && (term.free() != 0 || term.arity() == 0)) {
      levels
          .get(levels.size() - 1)
          .computeIfAbsent(sort, unseen -> new ArrayList<>())
          .add(new Entry(term, values));
    }
    if (others.size() < MAX_ALIKE) {
      others.add(term);
    }
  }

  private List<Object> values(Term term) {
    return examples.stream().map(example -> runner.value(term, example)).toList();
  }

  private long imprint(List<Object> values) {
    long hash = 0;
    for (Object value : values) {
      hash = Term.mix(hash, runner.imprint(value));
    }
    return hash;
  }
}
