package dev.refrain.naming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Takes names apart into words, from which new names are made. */
final class NameWords {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern DIRECTIVE = Pattern.compile("[\\\\~%][-\\d.]*\\w?");

  private NameWords() {}

  /** The runs of letters and digits that start with a letter, in small letters. */
  static List<String> of(String name) {
    List<String> words = new ArrayList<>();
    for (String word : BETWEEN_WORDS.split(name.replace("->", "-to-"), -1)) {
      if (!word.isEmpty() && Character.isLetter(word.codePointAt(0))) {
        words.add(word.toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }

  /** The words of a text that carry its sense: no escapes, format directives or small words. */
  static List<String> ofProse(String text) {
    return of(DIRECTIVE.matcher(text).replaceAll(" ")).stream()
        .filter(word -> word.length() > 1 && !English.isFiller(word) && !English.isComplaint(word))
        .toList();
  }

  static boolean hasDirective(String text) {
    return DIRECTIVE.matcher(text).results().anyMatch(it -> it.group().matches("[~%].*\\w"));
  }

  static String join(List<String> words) {
    return String.join("-", words);
  }

  static List<String> last(int count, List<String> words) {
    return words.subList(Math.max(0, words.size() - count), words.size());
  }

  /** The words that most of the names have, in order, without a small word that leads nowhere. */
  static List<String> shared(List<List<String>> names) {
    List<String> words = new ArrayList<>();
    names.stream()
        .flatMap(List::stream)
        .distinct()
        .filter(word -> word.length() > 1)
        .filter(
            word -> names.stream().filter(it -> it.contains(word)).count() * 3 >= names.size() * 2L)
        .dropWhile(English::isFiller)
        .forEach(words::add);
    while (!words.isEmpty()
        && English.isFiller(words.get(words.size() - 1))
        && !last(1, words).equals(List.of("by"))
        && !names.contains(words)) {
      words.remove(words.size() - 1);
    }
    return words;
  }

  /** Each name once; of those that are equally common, the first first. */
  static List<String> mostCommonFirst(List<String> names) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    names.forEach(name -> counts.merge(name, 1, Integer::sum));
    return counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
