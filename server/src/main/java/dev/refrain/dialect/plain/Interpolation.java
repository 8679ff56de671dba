package dev.refrain.dialect.plain;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the names that a string such as <code>"${width}px"</code> may use. */
final class Interpolation {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]+");

  private final List<String> marks;

  Interpolation(DialectFile file) {
    marks = file.words(Key.INTERPOLATION);
  }

  /**
   * Every word after the first mark, and each part of one between hyphens, which may be a minus.
   */
  Set<String> namesIn(String token) {
    int start = token.length();
    for (String mark : marks) {
      int at = token.indexOf(mark);
      start =
          at >= 0 && token.length() > mark.length() ? Math.min(start, at + mark.length()) : start;
    }
    if (start == token.length()) {
      return Set.of();
    }
    Set<String> names = new TreeSet<>();
    String code = token.substring(start);
    WORD.matcher(code)
        .results()
        .map(MatchResult::group)
        .forEach(
            word -> {
              names.add(word);
              names.addAll(List.of(word.split("-")));
            });
    // A name may have marks of its own, like empty? or a.b.
    names.addAll(List.of(code.split("[\\s()\\[\\]{}\",]+")));
    names.remove("");
    return names;
  }
}
