package dev.refrain.text;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/** Converts between offsets and positions. A line ends with LF, CRLF or CR. */
public final class LineIndex {
  /** A line and a UTF-16 column, both counted from zero. */
  public record Position(int line, int column) {}

  private final String text;
  private final int[] lineStarts;

  public LineIndex(String text) {
    this.text = text;
    IntArrayList starts = IntArrayList.from(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      }
    }
    lineStarts = starts.toArray();
  }

  public Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - lineStarts[line]);
  }

  /** The offset of a position. One past the end of its line, or of the text, is that end. */
  public int offset(int line, int column) {
    if (line >= lineStarts.length) {
      return text.length();
    }
    Span content = line(Math.max(line, 0));
    return content.start() + Math.max(0, Math.min(column, content.length()));
  }

  /** A line without its ending. */
  public Span line(int line) {
    return new Span(lineStarts[line], Lines.end(text, lineStarts[line]));
  }
}
