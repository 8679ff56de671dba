package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells Scheme's names from its literals. */
final class SchemeAtoms {
  private static final String REAL =
      "(?:(?:\\d+/\\d+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[esfdl][-+]?\\d+)?)|(?<=[-+])(?:inf|nan)\\.0)";
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?" + REAL + "(?:@[-+]?" + REAL + ")?|(?:[-+]?" + REAL + ")?[-+](?:" + REAL + ")?i",
          Pattern.CASE_INSENSITIVE);

  private SchemeAtoms() {}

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

  /**
   * A colon at either end makes a keyword for Chicken, and for Guile with a read option. R6RS
   * rejects a name that starts as a number might.
   */
  static boolean isPortableName(String spelling, Implementation implementation) {
    return isName(spelling)
        && !spelling.matches("[:#].*|.*:")
        && !(implementation == Implementation.CHEZ && spelling.matches("(?!->)[-+.@0-9].+"));
  }

  /** Whether a form with this head is, by every convention, a definition of some kind. */
  static boolean soundsDefining(String head) {
    return head.startsWith("def")
        && !head.startsWith("default")
        && !head.startsWith("defer")
        && !head.endsWith("?");
  }

  /** The spellings of all the atoms in some nodes, in a set that the caller may change. */
  static Set<String> in(List<Node> nodes) {
    Set<String> atoms = new HashSet<>();
    nodes.forEach(node -> node.all(Node::isAtom).forEach(atom -> atoms.add(atom.text())));
    return atoms;
  }

  /** The spellings of the atoms that a form has as data. */
  static Set<String> quotedIn(Node form) {
    Set<String> atoms = new HashSet<>();
    sort(form, false, atoms, new HashSet<>());
    return atoms;
  }

  /** Those that it has as code. */
  static Set<String> unquotedIn(Node form) {
    Set<String> atoms = new HashSet<>();
    sort(form, false, new HashSet<>(), atoms);
    return atoms;
  }

  private static void sort(Node node, boolean quoted, Set<String> data, Set<String> code) {
    if (node.isAtom()) {
      (quoted ? data : code).add(node.text());
    }
    boolean quotes =
        node.text().equals("'")
            || node.text().equals("`")
            || node.head().equals("quote")
            || node.head().equals("quasiquote");
    for (Node child : node.children()) {
      sort(child, quotes || (quoted && !isUnquotation(node)), data, code);
    }
  }

  static boolean isUnquotation(Node node) {
    return node.kind() == Node.Kind.PREFIXED && node.text().startsWith(",");
  }
}
