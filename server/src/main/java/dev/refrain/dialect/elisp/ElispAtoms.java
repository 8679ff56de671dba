package dev.refrain.dialect.elisp;

import dev.refrain.syntax.Node;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import java.util.regex.Pattern;

/** Tells names from the atoms that stand for themselves. */
final class ElispAtoms {
  private static final Pattern NUMBER =
      Pattern.compile(
          "[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE]([+-]?\\d+|\\+INF|\\+NaN))?|#(\\d+[rR]|[bBoOxX]).*");

  private ElispAtoms() {}

  static boolean isName(Node node) {
    return node.isAtom() && isName(node.text());
  }

  static boolean isName(String spelling) {
    return !spelling.isEmpty() && role(spelling) == Role.NONE;
  }

  /** The kind of literal that a leaf is; none for a name. */
  static Role role(String spelling) {
    char first = spelling.charAt(0);
    if (first == '"' || first == '?') {
      return first == '"' ? Role.STRING : Role.CHARACTER;
    }
    if (spelling.equals("t") || spelling.equals("nil")) {
      return Role.BOOLEAN;
    }
    if ("0123456789+-.#".indexOf(first) >= 0 && NUMBER.matcher(spelling).matches()) {
      return Role.NUMBER;
    }
    boolean marker =
        first == '&' && spelling.length() > 1 && Character.isLetter(spelling.charAt(1));
    return first == ':' || first == '#' || marker || spelling.equals(".")
        ? Role.CONSTANT
        : Role.NONE;
  }

  /** Up to the first hyphen. */
  static String firstWord(String name) {
    int hyphen = name.indexOf('-');
    return hyphen < 0 ? name : name.substring(0, hyphen);
  }

  static Symbol function(String name) {
    return new Symbol(Symbol.TOP_LEVEL, Namespace.FUNCTION, name);
  }
}
