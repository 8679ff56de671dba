package dev.refrain.grammar;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** Finds the end of a token that no regular expression describes, and moves the input there. */
public final class Scan {
  private Scan() {}

  /** Passes the next closer. Returns false if the input ends first. */
  public static boolean past(CharStream input, String closer) {
    while (!skip(input, closer)) {
      if (input.LA(1) == CharStream.EOF) {
        return false;
      }
      input.consume();
    }
    return true;
  }

  /** Passes the closer that matches an opener just read. Returns false if the input ends first. */
  public static boolean nested(CharStream input, String opener, String closer) {
    for (int depth = 1; depth > 0; ) {
      if (skip(input, closer)) {
        depth--;
      } else if (skip(input, opener)) {
        depth++;
      } else if (input.LA(1) == CharStream.EOF) {
        return false;
      } else {
        input.consume();
      }
    }
    return true;
  }

  /** Takes the rest of this line for a tag, and passes the next line that is only that tag. */
  static void hereString(CharStream input) {
    String tag = restOfLine(input);
    while (skip(input, "\n")) {
      if (restOfLine(input).equals(tag)) {
        return;
      }
    }
  }

  private static String restOfLine(CharStream input) {
    int start = input.index();
    while (input.LA(1) != '\n' && input.LA(1) != CharStream.EOF) {
      input.consume();
    }
    return input.getText(Interval.of(start, input.index() - 1));
  }

  /** Passes some text if it comes next. */
  public static boolean skip(CharStream input, String expected) {
    boolean found = comesNext(input, expected);
    if (found) {
      input.seek(input.index() + expected.length());
    }
    return found;
  }

  public static boolean comesNext(CharStream input, String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (input.LA(i + 1) != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
