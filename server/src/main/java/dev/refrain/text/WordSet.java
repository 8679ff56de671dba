package dev.refrain.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Words, some of which have gaps: {@code ...} stands for any text, so {@code with-...} has {@code
 * with-lock}. One {@code <digit>} in a word stands for any digit. A test takes linear time.
 */
public final class WordSet {
  public static final String ANY = "...";
  private static final String DIGIT = "<digit>";

  private final Set<String> whole = new HashSet<>();
  private final List<String[]> gapped = new ArrayList<>();

  public WordSet(Collection<String> words) {
    for (String word : words) {
      for (int digit = 0; digit < (word.contains(DIGIT) ? 10 : 1); digit++) {
        add(word.replaceFirst(DIGIT, Integer.toString(digit)));
      }
    }
  }

  /** How to write a word so that it stands only for itself: a backslash makes its dots no gap. */
  public static String exactly(String word) {
    return word.contains(ANY) ? "\\" + word : word;
  }

  private void add(String word) {
    if (word.contains(ANY) && word.startsWith("\\")) {
      whole.add(word.substring(1));
    } else if (word.contains(ANY)) {
      gapped.add(word.split(Pattern.quote(ANY), -1));
    } else {
      whole.add(word);
    }
  }

  public boolean has(String word) {
    boolean found = whole.contains(word);
    for (int i = 0; !found && i < gapped.size(); i++) {
      found = fits(word, gapped.get(i));
    }
    return found;
  }

  /** Whether a word is some parts in order, with any text between them. */
  private static boolean fits(String word, String[] parts) {
    int at = word.startsWith(parts[0]) ? parts[0].length() : -1;
    for (int i = 1; at >= 0 && i < parts.length - 1; i++) {
      at = word.indexOf(parts[i], at);
      at += at < 0 ? 0 : parts[i].length();
    }
    String last = parts[parts.length - 1];
    return at >= 0 && word.length() - last.length() >= at && word.endsWith(last);
  }
}
