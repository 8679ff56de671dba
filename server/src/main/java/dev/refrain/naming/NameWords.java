package dev.refrain.naming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes names apart into words, from which new names are made. */
final class NameWords {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern CLOSING_NUMBER = Pattern.compile("(?<=\\p{L}{3})\\d+$");
  private static final Pattern DIRECTIVE = Pattern.compile("[\\\\~%][-\\d.]*\\w?");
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

  private NameWords() {}

  /** The runs of letters and digits in a name; for an operator, what it is called. */
  static List<String> of(String name) {
    String spoken = SPOKEN.get(name);
    if (spoken != null) {
      return List.of(spoken);
    }
    boolean plain = true;
    for (int i = 0; plain && i < name.length(); i++) {
      plain = name.charAt(i) >= 'a' && name.charAt(i) <= 'z';
    }
    if (plain || name.length() == 1) {
      return name.isEmpty() || !Character.isLetter(name.charAt(0)) ? List.of() : List.of(name);
    }
    boolean mayHaveHumps = !name.equals(name.toLowerCase(Locale.ROOT));
    String[] humps = mayHaveHumps ? HUMP.split(name) : new String[] {name};
    String parted = humps.length > 1 ? String.join("-", humps).toLowerCase(Locale.ROOT) : name;
    List<String> words =
        new ArrayList<>(List.of(BETWEEN_WORDS.split(parted.replace("->", "-to-"))));
    words.removeIf(word -> word.isEmpty() || !Character.isLetter(word.codePointAt(0)));
    return List.copyOf(words);
  }

  /** The words of a string that carry its sense: no escapes, format directives or small words. */
  static List<String> ofProse(String text) {
    return of(DIRECTIVE.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT)).stream()
        .filter(word -> word.length() > 1 && !English.isFiller(word))
        .toList();
  }

  static boolean hasDirective(String text) {
    return DIRECTIVE.matcher(text).results().anyMatch(it -> it.group().matches("[~%].*\\w"));
  }

  /** Joins phrases with hyphens, saying each word once. */
  static String join(List<String> phrases) {
    Set<String> words = new LinkedHashSet<>();
    phrases.forEach(phrase -> words.addAll(List.of(phrase.split("-"))));
    words.remove("");
    return String.join("-", words);
  }

  static String join(String... phrases) {
    return join(List.of(phrases));
  }

  static List<String> last(int count, List<String> words) {
    return words.subList(Math.max(0, words.size() - count), words.size());
  }

  /**
   * The words that most of the names have, in the order of the first name that has them. Words that
   * differ only in a closing number, as {@code read32} and {@code read64} do, count as one.
   */
  static List<String> shared(List<List<String>> names) {
    List<List<String>> distinct = names.stream().distinct().toList();
    List<List<String>> bare =
        distinct.stream().map(name -> name.stream().map(NameWords::unnumbered).toList()).toList();
    Set<String> shared = new LinkedHashSet<>();
    for (List<String> name : distinct) {
      for (String word : name) {
        if (mostHave(distinct, word)) {
          shared.add(word);
        } else if (mostHave(bare, unnumbered(word))) {
          shared.add(unnumbered(word));
        }
      }
    }
    List<String> words = new ArrayList<>(shared);
    while (distinct.size() > 1 && !words.isEmpty() && English.isFiller(last(1, words).get(0))) {
      // A name that ends in such a word at every site, as starts-with does, keeps it.
      if (distinct.stream().anyMatch(name -> last(1, name).equals(last(1, words)))) {
        break;
      }
      words.remove(words.size() - 1);
    }
    return words;
  }

  /**
   * The {@link #shared} words, and in its place the word that covers those in which the names
   * differ, if each has one such word.
   */
  static List<String> covered(List<List<String>> names) {
    List<String> shared = new ArrayList<>(shared(names));
    List<String> own = new ArrayList<>();
    for (List<String> name : names) {
      List<String> rest = name.stream().filter(it -> !shared.contains(it)).toList();
      if (rest.size() != 1) {
        return shared;
      }
      own.addAll(rest);
    }
    if (own.stream().distinct().count() > 1) {
      int place = Math.min(shared.size(), names.get(0).indexOf(own.get(0)));
      Thesaurus.covering(own).ifPresent(word -> shared.addAll(place, of(word)));
    }
    return shared;
  }

  /** The words that name things: no verbs, small words or complaints. */
  static List<String> nouns(List<String> words) {
    return words.stream()
        .filter(it -> !English.isVerb(it) && !English.isFiller(it) && !English.isComplaint(it))
        .toList();
  }

  private static boolean mostHave(List<List<String>> names, String word) {
    return names.stream().filter(name -> name.contains(word)).count() * 4 >= names.size() * 3L;
  }

  private static String unnumbered(String word) {
    return CLOSING_NUMBER.matcher(word).replaceFirst("");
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
