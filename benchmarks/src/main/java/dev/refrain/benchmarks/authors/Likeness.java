package dev.refrain.benchmarks.authors;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** How alike two names or two bodies are, from 0 to 1. */
final class Likeness {
  private Likeness() {}

  /** F1: twice the items that both have, over the items of both. Two empty lists share nothing. */
  static double of(List<String> one, List<String> other) {
    Map<String, Integer> left = new HashMap<>();
    one.forEach(item -> left.merge(item, 1, Integer::sum));
    int shared = 0;
    for (String item : other) {
      shared += left.merge(item, -1, Integer::sum) >= 0 ? 1 : 0;
    }
    return shared == 0 ? 0 : 2.0 * shared / (one.size() + other.size());
  }

  /** The different runs of letters and digits, parted where a capital follows a small letter. */
  static List<String> words(String names) {
    return Stream.of(names.split("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .distinct()
        .toList();
  }
}
