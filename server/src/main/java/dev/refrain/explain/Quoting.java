package dev.refrain.explain;

import dev.refrain.dialect.Source;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Word;
import dev.refrain.program.Program;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Location;
import dev.refrain.workspace.Document;
import dev.refrain.workspace.Snapshot;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** Names places, and the lines of {@code .dialect} files, as the user would. */
record Quoting(Snapshot snapshot, Program program, UnaryOperator<Path> shown) {
  private static final int QUOTED_LINE = 70;

  String place(Location location) {
    Source source = program.source(location.path());
    Document document = snapshot.document(location.path());
    String text = source != null ? source.text() : document != null ? document.text() : null;
    String file = shown.apply(location.path()).toString();
    if (text == null) {
      return file;
    }
    LineIndex.Position position = new LineIndex(text).position(location.span().start());
    return file + ":" + (position.line() + 1) + ":" + (position.column() + 1);
  }

  /** A line and where it stands. */
  String line(Line line) {
    return "'" + brief(line.text().replace(" \\n", ""), QUOTED_LINE) + "' " + where(line.first());
  }

  String where(Word word) {
    return BuiltIn.wrote(word)
        ? "in Refrain's own " + word.file().getFileName()
        : "at " + place(new Location(word.file(), word.span()));
  }

  /** Code on one short line. */
  static String brief(String code, int length) {
    String line = code.replaceAll("[\\s\\p{Cntrl}]+", " ");
    return line.codePointCount(0, line.length()) <= length
        ? line
        : line.substring(0, line.offsetByCodePoints(0, length - 1)) + "…";
  }
}
