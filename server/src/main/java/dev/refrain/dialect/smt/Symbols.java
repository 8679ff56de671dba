package dev.refrain.dialect.smt;

/** The spellings of SMT-LIB's names. */
final class Symbols {
  private static final String MARKS = "~!@$%^&*_-+=<>.?/";

  private Symbols() {}

  static boolean isName(String word) {
    return isQuoted(word) || (isSimple(word) && !word.equals("true") && !word.equals("false"));
  }

  static boolean isQuoted(String word) {
    return word.length() > 1 && word.charAt(0) == '|' && word.indexOf('|', 1) == word.length() - 1;
  }

  /** By the standard, -1 is a symbol, but the solvers take it for a number. */
  static boolean isSimple(String word) {
    boolean simple =
        !word.isEmpty()
            && !isDigit(word.charAt(0))
            && !(word.length() > 1 && word.charAt(0) == '-' && isDigit(word.charAt(1)));
    for (int i = 0; simple && i < word.length(); i++) {
      char c = word.charAt(i);
      simple = c < 128 && (Character.isLetterOrDigit(c) || MARKS.indexOf(c) >= 0);
    }
    return simple;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** {@code |x|} is {@code x}. */
  static String canonical(String word) {
    String inside = isQuoted(word) ? word.substring(1, word.length() - 1) : word;
    return inside.length() == word.length() || isSimple(inside) ? inside : word;
  }
}
