package dev.refrain.naming;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How likely each word is to be in the name that an author would choose. Each clue adds to a word's
 * odds. The weights come from logistic regressions on the names of helpers in real projects.
 */
final class Votes {
  /** A reason to use a word. Its strength is about 0 to 1. */
  enum Clue {
    /** It is in the name of a function with similar code, as far as the code is similar. */
    SIBLING(4),
    /** It is in the names of this share of the variables and keys that receive the values. */
    RECEIVER(3.5),
    /** It is in this share of the comments that describe the sites. */
    COMMENT(1.5),
    /** It is in the names of this share of the callers. */
    CALLER(2.25),
    /** The same, as far as the sites are all that those callers do. */
    WHOLE_CALLER(1.75),
    /** It is in the code, as far as it is rare in the file. */
    CODE(0.9),
    /** The logarithm of how often it is in the code. */
    REPEATED(0.6),
    /** It is in what gives the code its value; less so, in what another statement calls. */
    RESULT(1),
    /** It is in the name of a variable that this share of the sites passes. */
    ARGUMENT(1),
    /** The file has it in the name of another function. */
    FAMILIAR(1.1);

    private final double weight;

    Clue(double weight) {
      this.weight = weight;
    }
  }

  private static final double WITHOUT_A_CLUE = -5;
  private static final double WORDS_IN_A_NAME = 2.3;

  private final Map<String, Map<Clue, Double>> clues = new LinkedHashMap<>();
  private final Set<List<String>> phrases = new LinkedHashSet<>();

  /** Adds to the strength of a clue for each word of a phrase. */
  void add(Clue clue, List<String> phrase, double strength) {
    phrases.add(phrase);
    phrase.stream().distinct().forEach(word -> of(word).merge(clue, strength, Double::sum));
  }

  /** The same for a clue of which only the strongest counts. */
  void raise(Clue clue, List<String> phrase, double strength) {
    phrases.add(phrase);
    phrase.forEach(word -> of(word).merge(clue, strength, Math::max));
  }

  private Map<Clue, Double> of(String word) {
    return clues.computeIfAbsent(word, unseen -> new EnumMap<>(Clue.class));
  }

  /** In the order of their first votes. */
  List<String> words() {
    return List.copyOf(clues.keySet());
  }

  /** The words as they stood together. */
  Set<List<String>> phrases() {
    return phrases;
  }

  double strength(Clue clue, String word) {
    return clues.getOrDefault(word, Map.of()).getOrDefault(clue, 0.0);
  }

  /**
   * Whether a word is in the shared code, or holds for most of the sites, and not just for some.
   */
  boolean isOfAll(String word) {
    return strength(Clue.CODE, word) > 0
        || Stream.of(Clue.CALLER, Clue.ARGUMENT, Clue.COMMENT)
            .anyMatch(it -> strength(it, word) > 0.5)
        || strength(Clue.RECEIVER, word) >= 0.5;
  }

  double chance(String word) {
    double odds = WITHOUT_A_CLUE;
    for (Map.Entry<Clue, Double> clue : clues.getOrDefault(word, Map.of()).entrySet()) {
      odds += clue.getKey().weight * clue.getValue();
    }
    return 1 / (1 + StrictMath.exp(-odds));
  }

  /** The F1 that some words may expect against those of the author's name. */
  double worth(List<String> words) {
    return 2 * words.stream().mapToDouble(this::chance).sum() / (words.size() + WORDS_IN_A_NAME);
  }
}
