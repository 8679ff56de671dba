package dev.refrain.refactor.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Takes names apart into words, from which new names are made. */
final class Words {
  private static final Map<String, String> SPOKEN =
      Map.of(
          "+",
          "sum",
          "-",
          "difference",
          "*",
          "product",
          "/",
          "ratio",
          "=",
          "equal",
          "<",
          "less",
          ">",
          "greater",
          "<=",
          "at-most",
          ">=",
          "at-least",
          "^",
          "power");

  private Words() {}

  /** The runs of letters and digits in an atom or a string; for an operator, what it is called. */
  static List<String> of(String text) {
    String spoken = SPOKEN.get(text);
    if (spoken != null) {
      return List.of(spoken);
    }
    return Arrays.stream(text.split("[^\\p{L}\\p{M}\\p{N}_]+"))
        .filter(word -> !word.isEmpty() && Character.isLetter(word.codePointAt(0)))
        .toList();
  }

  static boolean isOperator(String name) {
    return SPOKEN.containsKey(name);
  }

  /** The words that most of the names have, in the order of the first name that has them. */
  static List<String> shared(List<String> names) {
    List<List<String>> split = names.stream().distinct().map(Words::of).toList();
    List<String> shared = new ArrayList<>();
    for (List<String> words : split) {
      for (String word : words) {
        long having = split.stream().filter(other -> other.contains(word)).count();
        if (having * 3 > split.size() * 2L && !shared.contains(word)) {
          shared.add(word);
        }
      }
    }
    return shared;
  }
}
