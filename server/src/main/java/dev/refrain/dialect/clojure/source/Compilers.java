package dev.refrain.dialect.clojure.source;

import dev.refrain.text.Resources;
import dev.refrain.text.WordList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The limits and word lists of {@code compilers.tsv}, and what the compilers make of a name. */
public final class Compilers {
  private static final Map<String, Set<String>> WORDS = new HashMap<>();
  private static final Map<Character, String> MUNGED = new HashMap<>();

  static {
    for (List<String> row : Resources.rows(Compilers.class, "compilers.tsv")) {
      List<String> words = WordList.of(row.get(1));
      WORDS.put(row.get(0), Set.copyOf(words));
      for (int i = 0; row.get(0).equals("munged") && i < words.size(); i += 2) {
        MUNGED.put(words.get(i).charAt(0), words.get(i + 1));
      }
    }
  }

  private Compilers() {}

  public static Set<String> words(String row) {
    return Objects.requireNonNull(WORDS.get(row), row);
  }

  public static int limit(String row) {
    return Integer.parseInt(words(row).iterator().next());
  }

  /**
   * A name in compiled code: {@code user-id} and {@code user_id} are one there. So are {@code
   * class} and {@code class$}, as JavaScript's reserved words get that ending.
   */
  public static String munged(String name) {
    StringBuilder munged = new StringBuilder();
    for (int i = 0; i < name.length() - (name.endsWith("$") ? 1 : 0); i++) {
      String other = MUNGED.get(name.charAt(i));
      if (other == null) {
        munged.append(name.charAt(i));
      } else {
        munged.append(other);
      }
    }
    return munged.toString();
  }

  /** Whether a name can be a variable's in JavaScript, which has no arrows or emoji in them. */
  public static boolean fitsJavaScript(String name) {
    return !words("javascript-names").contains(munged(name))
        && munged(name)
            .codePoints()
            .allMatch(c -> c == '$' || Character.isUnicodeIdentifierPart(c));
  }
}
