package dev.refrain.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;

/** Values to try for some variables, the same in every run. An example has one for each. */
final class Examples {
  private final List<Sort> sorts;
  private final List<Object> numbers = new ArrayList<>(Sort.NUMBER.edges());
  private final Random random = new Random(0x9E3779B97F4A7C15L);

  /** The numbers that the code spells are where it may behave in a special way. */
  Examples(List<Sort> sorts, Collection<Double> spelled) {
    this.sorts = sorts;
    for (double number : spelled) {
      for (double near : new double[] {number, -number, number - 1, number + 1, number + 0.25}) {
        if (!numbers.contains(near)) {
          numbers.add(near);
        }
      }
    }
  }

  /** Whether {@link #table} has every case. */
  boolean areFinite() {
    return sorts.stream().allMatch(Sort.TRUTH::equals);
  }

  List<List<Object>> table() {
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < 1 << sorts.size(); row++) {
      List<Object> example = new ArrayList<>();
      for (int i = 0; i < sorts.size(); i++) {
        example.add((row >> i & 1) == 1);
      }
      rows.add(example);
    }
    return rows;
  }

  /** Ordinary values, edge values, and the same value twice, at random. */
  List<Object> mixed() {
    List<Object> example = new ArrayList<>();
    int edgesInFour = random.nextInt(4);
    for (Sort sort : sorts) {
      int other = random.nextInt(2 * sorts.size());
      boolean repeats = other < example.size() && sorts.get(other) == sort;
      example.add(
          repeats
              ? example.get(other)
              : random.nextInt(4) < edgesInFour ? edge(sort) : sort.ordinary(random));
    }
    return example;
  }

  /** Each edge value for each variable alone, and for all of its sort at once. */
  List<List<Object>> edges() {
    List<List<Object>> examples = new ArrayList<>();
    for (int i = 0; i < sorts.size(); i++) {
      Sort sort = sorts.get(i);
      for (Object edge : edgesOf(sort)) {
        List<Object> example =
            new ArrayList<>(sorts.stream().map(it -> it.ordinary(random)).toList());
        example.set(i, edge);
        examples.add(example);
        if (sorts.indexOf(sort) == i && sorts.lastIndexOf(sort) > i) {
          examples.add(example.stream().map(it -> Sort.of(it) == sort ? edge : it).toList());
        }
      }
    }
    return examples;
  }

  /** An example in which some variables have a value of another sort. */
  List<Object> missorted() {
    List<Object> example = mixed();
    Sort other = Sort.ALL.get(random.nextInt(Sort.ALL.size()));
    example.replaceAll(it -> random.nextBoolean() ? it : other.ordinary(random));
    return example;
  }

  private Object edge(Sort sort) {
    return edgesOf(sort).get(random.nextInt(edgesOf(sort).size()));
  }

  List<Object> edgesOf(Sort sort) {
    return sort == Sort.NUMBER ? numbers : sort.edges();
  }
}
