package dev.refrain.text;

import java.util.HashSet;
import java.util.Set;

/** Questions about the line around an offset. */
public final class Lines {
  public static final int TAB_WIDTH = 8;

  private Lines() {}

  public static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  public static int start(CharSequence text, int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Where the line's content ends, before its line ending. */
  public static int end(CharSequence text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Where the following line starts, or the end of the text. */
  public static int next(String text, int offset) {
    int end = end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** Where the line above starts, given the start of any line but the first. */
  public static int previous(String text, int lineStart) {
    return start(text, lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1));
  }

  public static boolean hasBreak(CharSequence text) {
    return end(text, 0) < text.length();
  }

  /** Whether only white space stands before an offset on its line. */
  public static boolean startsLine(String text, int offset) {
    return text.substring(start(text, offset), offset).isBlank();
  }

  /** The line ending that a text uses first, where a stray CR does not count; LF if it has none. */
  public static String ending(String text) {
    int feed = text.indexOf('\n');
    if (feed < 0) {
      return text.indexOf('\r') < 0 ? "\n" : "\r";
    }
    return feed > 0 && text.charAt(feed - 1) == '\r' ? "\r\n" : "\n";
  }

  /** All the line endings that a text uses. */
  public static Set<String> endings(String text) {
    Set<String> endings = new HashSet<>();
    for (int end = end(text, 0); end < text.length(); end = end(text, next(text, end))) {
      endings.add(text.substring(end, next(text, end)));
    }
    return endings;
  }

  /** The text with LF for each of its line endings. */
  public static String withLf(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Code that starts at a column, moved to the margin, with LF line ends and no tabs before it. */
  public static String unindented(String code, int column) {
    String[] lines = withLf(code).split("\n", -1);
    for (int i = 1; i < lines.length; i++) {
      int blanks = indentation(lines[i], 0).length();
      lines[i] =
          " ".repeat(Math.max(0, column(lines[i], blanks) - column)) + lines[i].substring(blanks);
    }
    return String.join("\n", lines);
  }

  public static String unindented(String text, Span code) {
    return unindented(code.of(text), column(text, code.start()));
  }

  /** The blanks that start the line. */
  public static String indentation(String text, int offset) {
    int start = start(text, offset);
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }

  /** The column at which an offset is displayed, with tabs expanded. */
  public static int column(CharSequence text, int offset) {
    int column = 0;
    for (int i = start(text, offset); i < offset; i++) {
      column = advance(column, text.charAt(i));
    }
    return column;
  }

  /** The display column after one more character. */
  public static int advance(int column, char c) {
    if (isBreak(c)) {
      return 0;
    }
    if (c == '\t') {
      return column + TAB_WIDTH - column % TAB_WIDTH;
    }
    return Character.isLowSurrogate(c) || c == '\uFEFF' ? column : column + 1;
  }

  /** Words on as many lines as they need, each line after a margin. */
  public static String wrapped(String first, String later, String words, int width) {
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder(first);
    String gap = "";
    for (String word : words.split("[\\s\\p{Cntrl}]+", -1)) {
      if (!gap.isEmpty() && line.length() + word.length() >= width) {
        text.append(line).append('\n');
        line = new StringBuilder(later);
        gap = "";
      }
      line.append(gap).append(word);
      gap = " ";
    }
    return text.append(line).append('\n').toString();
  }
}
