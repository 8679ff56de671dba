package dev.refrain.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Feeds a string to ANTLR by UTF-16 unit, so that its indices are our offsets. Everything past
 * ASCII is shown as a letter or a space, because ANTLR caches transitions for ASCII alone.
 */
final class Utf16Stream implements CharStream {
  private final String text;
  private int index;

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
      return c;
    }
    return Character.isSpaceChar(c) || (c == '\uFEFF' && at == 0) ? ' ' : 'z';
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
