package dev.refrain.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the word that a mistyped one was meant to be. */
public final class Nearest {
  private Nearest() {}

  /** A phrase to end a message with; empty if no known word is close. */
  public static String hint(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(word -> differs(lower, word.toLowerCase(Locale.ROOT)) <= 2)
        .min(Comparator.comparingInt(word -> differs(lower, word.toLowerCase(Locale.ROOT))))
        .map(word -> "; did you mean '" + word + "'?")
        .orElse("");
  }

  /** How long the longer word is, without the start and the end that the two share. */
  private static int differs(String one, String other) {
    int most = Math.min(one.length(), other.length());
    int start = 0;
    while (start < most && one.charAt(start) == other.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < most
        && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
      end++;
    }
    return Math.max(one.length(), other.length()) - start - end;
  }
}
