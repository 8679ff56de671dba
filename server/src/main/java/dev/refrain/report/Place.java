package dev.refrain.report;

import dev.refrain.text.LineIndex;
import dev.refrain.text.Span;
import java.nio.file.Path;

/** A stretch of a file as the user names it. Lines and UTF-16 columns count from one. */
public record Place(Path file, int line, int column, int endLine, int endColumn) {
  public static Place of(Path file, LineIndex lines, Span span) {
    LineIndex.Position start = lines.position(span.start());
    LineIndex.Position end = lines.position(span.end());
    return new Place(file, start.line() + 1, start.column() + 1, end.line() + 1, end.column() + 1);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
