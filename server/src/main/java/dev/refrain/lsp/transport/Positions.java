package dev.refrain.lsp.transport;

import dev.refrain.text.LineIndex;
import dev.refrain.text.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions, both in UTF-16 units. */
public final class Positions {
  private Positions() {}

  public static Position position(LineIndex lines, int offset) {
    LineIndex.Position position = lines.position(offset);
    return new Position(position.line(), position.column());
  }

  public static Range range(LineIndex lines, Span span) {
    return new Range(position(lines, span.start()), position(lines, span.end()));
  }

  /** A position past the end of its line, or of the text, means that end. */
  public static int offset(LineIndex lines, Position position) {
    return lines.offset(position.getLine(), position.getCharacter());
  }

  public static Span span(LineIndex lines, Range range) {
    int start = offset(lines, range.getStart());
    int end = offset(lines, range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }
}
