package dev.refrain.dialect;

/** Decimal literals, in the languages that compare them by value. */
public final class Numbers {
  private Numbers() {}

  /** Whether an atom starts as a number does. */
  public static boolean looksNumeric(String atom) {
    int at = atom.startsWith("+") || atom.startsWith("-") ? 1 : 0;
    at += atom.startsWith(".", at) ? 1 : 0;
    return at < atom.length() && isDigit(atom.charAt(at));
  }

  /** Whether an atom is only digits, with perhaps a sign and a point. */
  public static boolean isDecimal(String atom) {
    if (!looksNumeric(atom)) {
      return false;
    }
    int point = atom.indexOf('.');
    for (int i = signLength(atom); i < atom.length(); i++) {
      if (i != point && !isDigit(atom.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static int signLength(String number) {
    return isDigit(number.charAt(0)) || number.charAt(0) == '.' ? 0 : 1;
  }

  /** One spelling for all decimals of the same value. Any other atom is returned as it is. */
  public static String canonical(String atom) {
    if (!isDecimal(atom)) {
      return atom;
    }
    int start = signLength(atom);
    int point = atom.indexOf('.');
    int end = atom.length();
    while (point >= 0 && end > point && (atom.charAt(end - 1) == '0' || end - 1 == point)) {
      end--;
    }
    while (start < end && atom.charAt(start) == '0') {
      start++;
    }
    if (start == end) {
      return "0";
    }
    return (atom.charAt(0) == '-' ? "-" : "")
        + (start == point ? "0" : "")
        + atom.substring(start, end);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
