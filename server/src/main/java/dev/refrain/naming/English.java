package dev.refrain.naming;

import dev.refrain.text.WordList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The little English that it takes to make a name read well. */
final class English {
  private static final Set<String> FILLERS =
      WordList.setOf(
          "a an and are as at be by for from if in into is it must of on or the to with");

  /** What a message says of a thing, which is no name for the thing. */
  private static final Set<String> COMPLAINTS =
      WordList.setOf("bad cannot error expected illegal invalid not unexpected unknown wrong");

  /** What programs do. Words that are mostly nouns in names, such as "list", are left out. */
  private static final Set<String> VERBS =
      WordList.setOf(
          """
          add adjust allocate analyze append apply assign bind build calc calculate call check clear
          close collect combine compare compile compute construct convert copy create decode
          declare define delete display do draw emit encode ensure evaluate expand extract fetch
          fill filter find finish flush fold format generate get handle init initialize insert
          import install invert join load lookup make map merge move normalize open parse pop print
          process propagate push put read reduce register remove render replace reset resolve
          restore rotate run save scan search select send set setup show skip sort split subtract
          swap toggle transfer transform translate trim update validate verify visit walk wrap write
          """);

  private English() {}

  static boolean isFiller(String word) {
    return FILLERS.contains(word);
  }

  static boolean isComplaint(String word) {
    return COMPLAINTS.contains(word);
  }

  static boolean isVerb(String word) {
    return VERBS.contains(word);
  }

  static Optional<String> verbIn(List<String> words) {
    return words.stream().filter(English::isVerb).findFirst();
  }

  static boolean startsWithVerb(List<String> words) {
    return !words.isEmpty() && isVerb(words.get(0));
  }

  static String plural(String noun) {
    if (noun.isEmpty() || noun.matches(".*([^s]s|data|\\d)")) {
      return noun;
    }
    return noun.matches(".*(s|x|ch|sh)")
        ? noun + "es"
        : noun.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
  }

  /** What a doer does; empty for any other word. */
  static Optional<String> deed(String doer) {
    return VERBS.stream().filter(verb -> doer(verb).equals(doer)).findFirst();
  }

  /** Who does something: a parser parses. */
  static String doer(String verb) {
    if (verb.endsWith("ate")) {
      return verb.substring(0, verb.length() - 1) + "or";
    }
    if (verb.matches("[^aeiou]+[aeiou][^aeiouwxy]|format|emit")) {
      return verb + verb.charAt(verb.length() - 1) + "er";
    }
    return verb.replaceFirst("e$", "").replaceFirst("y$", verb.endsWith("ay") ? "y" : "i") + "er";
  }
}
