package dev.refrain.naming;

import dev.refrain.text.WordList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The little English that it takes to make a name read well. */
final class English {
  private static final Set<String> FILLERS =
      WordList.setOf(
          """
          a after all an and are as at be before by can cannot down for from has if in into is it its
          maybe must no not of on or out should that the this to up when with without
          """);

  /** What a message says of a thing, which is no name for the thing. */
  private static final Set<String> COMPLAINTS =
      WordList.setOf("bad error expected illegal invalid unexpected unknown wrong");

  /** What programs do. Words that are mostly nouns in names, such as "list", are left out. */
  private static final Set<String> VERBS =
      WordList.setOf(
          """
          add adjust align allocate analyze append apply assert assign bind build calc calculate
          call check clean cleanup clear close collect combine compare compile compute construct
          convert copy create decode declare define delete disable dispatch display do draw emit enable
          encode ensure escape eval evaluate execute expand extract fetch fill filter find finish
          flush fold format generate get goto handle hide highlight init initialize insert install
          invert join jump kill load lookup make merge move navigate normalize notify open parse pop prepare
          print propagate push put quit read reduce refresh register remove rename render replace
          reset resolve restore rotate run save scan search select send set setup show skip sort
          split strip subtract swap toggle transform translate trim update validate verify visit
          walk warn wrap write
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

  static boolean isNoun(String word) {
    return !isFiller(word) && !isVerb(word);
  }

  static Optional<String> verbIn(List<String> words) {
    return words.stream().filter(English::isVerb).findFirst();
  }

  static boolean startsWithVerb(List<String> words) {
    return !words.isEmpty() && isVerb(words.get(0));
  }
}
