package dev.refrain.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes names apart into words, from which new names are made. */
final class Words {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_]+");
  private static final Pattern PREDICATE = Pattern.compile(".*\\?|not|mem[qv]|[<>=]=?");
  private static final Map<String, String> SPOKEN =
      Map.ofEntries(
          Map.entry("+", "sum"),
          Map.entry("-", "difference"),
          Map.entry("*", "product"),
          Map.entry("/", "ratio"),
          Map.entry("=", "equal"),
          Map.entry("<", "less"),
          Map.entry(">", "greater"),
          Map.entry("<=", "at-most"),
          Map.entry(">=", "at-least"),
          Map.entry("^", "power"));

  /** The plumbing of lists, numbers and output, and the names that anyone gives a temporary. */
  private static final Pattern BLAND =
      Pattern.compile(
          "c[ad]+r|not|cons|list|apply|values|reverse!?|length|append|mem[qv]|call-with-values|newline|display"
              + "|make-string"
              + "|(null|pair|list|zero|negative|positive|eqv?|equal|string=|char=)\\?"
              + "|(string|vector|list)-(ref|length|append)|pi|pow|sin|cos|tan|quotient"
              + "|loop|lp|recur|acc|ans|res|result|tmp|lst|cnt|idx|obj|val|str|opt|args?|proc|g\\d+");

  private static final Set<String> FILLERS =
      Set.of(
          "a", "an", "and", "as", "be", "by", "for", "in", "is", "must", "of", "on", "the", "to");

  private Words() {}

  /** The runs of letters and digits in an atom or a string; for an operator, what it is called. */
  static List<String> of(String text) {
    String spoken = SPOKEN.get(text);
    if (spoken != null) {
      return List.of(spoken);
    }
    return Arrays.stream(BETWEEN_WORDS.split(text.replace("->", "-to-")))
        .filter(word -> !word.isEmpty() && Character.isLetter(word.codePointAt(0)))
        .toList();
  }

  /** The words of a string that carry its sense: no escapes, format directives or small words. */
  static List<String> ofProse(String string) {
    return of(string.replaceAll("[\\\\~%][-\\d.]*\\w?", " ").toLowerCase(Locale.ROOT)).stream()
        .filter(word -> word.length() > 1 && !FILLERS.contains(word))
        .toList();
  }

  /** Whether a name says little about what the code around it is for. */
  static boolean isBland(String name) {
    return SPOKEN.containsKey(name) || BLAND.matcher(name).matches();
  }

  static boolean isPredicate(String name) {
    return PREDICATE.matcher(name).matches();
  }

  /** Joins phrases with hyphens, saying each word once. */
  static String join(List<String> phrases) {
    Set<String> words = new LinkedHashSet<>();
    phrases.forEach(phrase -> words.addAll(List.of(phrase.split("-"))));
    words.remove("");
    return String.join("-", words);
  }

  /** The words that most of the names have, in the order of the first name that has them. */
  static List<String> shared(List<String> names) {
    List<List<String>> split = names.stream().distinct().map(Words::of).toList();
    List<String> shared = new ArrayList<>();
    for (List<String> words : split) {
      for (String word : words) {
        long having = split.stream().filter(other -> other.contains(word)).count();
        if (having * 3 >= split.size() * 2L && !shared.contains(word) && !FILLERS.contains(word)) {
          shared.add(word);
        }
      }
    }
    return shared;
  }
}
