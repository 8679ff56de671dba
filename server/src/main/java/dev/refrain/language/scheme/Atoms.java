package dev.refrain.language.scheme;

import dev.refrain.syntax.Node;
import java.util.regex.Pattern;

/** Tells Scheme's names from its literals. */
final class Atoms {
  private static final String REAL =
      "(?:(?:\\d+/\\d+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[esfdl][-+]?\\d+)?)|(?<=[-+])(?:inf|nan)\\.0)";
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?" + REAL + "(?:@[-+]?" + REAL + ")?|(?:[-+]?" + REAL + ")?[-+](?:" + REAL + ")?i",
          Pattern.CASE_INSENSITIVE);

  private Atoms() {}

  static boolean isName(Node node) {
    return node.isAtom() && isName(node.text());
  }

  static boolean isName(String spelling) {
    if (spelling.isEmpty() || spelling.equals(".")) {
      return false;
    }
    char first = spelling.charAt(0);
    if (first == '#') {
      return spelling.startsWith("#{") || spelling.startsWith("#%");
    }
    boolean mayBeNumber =
        (first >= '0' && first <= '9') || first == '+' || first == '-' || first == '.';
    return first != '"' && !(mayBeNumber && NUMBER.matcher(spelling).matches());
  }

  /** Whether a form with this head is, by every convention, a definition of some kind. */
  static boolean soundsDefining(String head) {
    return head.startsWith("def")
        && !head.startsWith("default")
        && !head.startsWith("defer")
        && !head.endsWith("?");
  }

  /** The name in {@code name}, {@code (name …)} or {@code ((name …) …)}. */
  static Node definedName(Node target) {
    return target.isList() && target.size() > 0 ? definedName(target.child(0)) : target;
  }
}
