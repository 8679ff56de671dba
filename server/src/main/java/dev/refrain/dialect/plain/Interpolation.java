package dev.refrain.dialect.plain;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the names inside one token, such as <code>"${width}px"</code> or {@code point.x}. */
final class Interpolation {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]+");

  private final List<String> marks;
  private final List<String> joints;
  private final Predicate<String> isName;

  Interpolation(DialectFile file, Predicate<String> isName) {
    marks = file.words(Key.INTERPOLATION);
    joints = file.words(Key.COMPOUNDS);
    this.isName = isName;
  }

  boolean isPossible() {
    return !marks.isEmpty() || !joints.isEmpty();
  }

  Set<String> namesIn(String token) {
    if (!isPossible()) {
      return Set.of();
    }
    Set<String> names = new TreeSet<>();
    for (String mark : marks) {
      int at = token.indexOf(mark);
      if (at >= 0) {
        addWords(token.substring(at + mark.length()), names);
      }
    }
    // Only the first part of point.x is a variable.
    for (String joint : joints) {
      int at = token.indexOf(joint);
      if (at > 0 && isName.test(token)) {
        names.add(token.substring(0, at));
      }
    }
    names.remove("");
    return names;
  }

  /** The code in a string has a syntax of its own, so whatever could be a name is taken for one. */
  private static void addWords(String code, Set<String> names) {
    for (MatchResult word : WORD.matcher(code).results().toList()) {
      names.add(word.group());
      names.addAll(List.of(word.group().split("-")));
    }
    names.addAll(List.of(code.split("[\\s()\\[\\]{}\",]+")));
  }
}
