package dev.refrain.dialect.clojure.source;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import java.util.HashMap;
import java.util.Map;

/** What the compilers make of a name. */
public final class Compilers {
  private static final Map<Character, String> MUNGED = new HashMap<>();

  static {
    CLOJURE.list("munged").forEach(word -> MUNGED.put(word.charAt(0), word.substring(1)));
  }

  private Compilers() {}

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
    return !CLOJURE.has("javascript-names", munged(name))
        && munged(name)
            .codePoints()
            .allMatch(c -> c == '$' || Character.isUnicodeIdentifierPart(c));
  }
}
