package dev.refrain.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Feeds a string to ANTLR by UTF-16 unit, so that its indices are our offsets. Everything past
 * ASCII is shown as a letter, a space or a line break, because ANTLR caches transitions for ASCII
 * alone.
 */
final class Utf16Stream implements CharStream {
  static final char WIDE_BREAK = 0x1E;
  static final char WIDE_SPACE = 0x1F;

  private final String text;
  private int index;
  private int furthest;

  Utf16Stream(String text) {
    this.text = text;
  }

  @Override
  public int LA(int ahead) {
    int at = ahead > 0 ? index + ahead - 1 : index + ahead;
    if (at < 0 || at >= text.length()) {
      return EOF;
    }
    char c = text.charAt(at);
    if (c < 128) {
      return c == WIDE_BREAK || c == WIDE_SPACE ? 1 : c;
    }
    if (c == '\uFEFF' && at == 0) {
      return ' ';
    }
    return c == '\u2028' ? WIDE_BREAK : Character.isSpaceChar(c) ? WIDE_SPACE : 'z';
  }

  /** Moves to an offset, and forgets how far the lexer has looked. */
  void restartAt(int offset) {
    index = offset;
    furthest = offset;
  }

  /** The offset after the last character that the lexer has looked at. */
  int reach() {
    return Math.max(furthest, index) + 1;
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int to) {
    furthest = Math.max(furthest, index);
    index = to;
  }

  @Override
  public int size() {
    return text.length();
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getText(Interval interval) {
    return text.substring(
        Math.min(interval.a, text.length()), Math.min(interval.b + 1, text.length()));
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
