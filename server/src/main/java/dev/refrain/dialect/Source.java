package dev.refrain.dialect;

import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.LineIndex;
import java.nio.file.Path;
import java.util.Map;

/** A parsed file. Its text has no byte-order mark unless an editor's buffer has one. */
public record Source(Path path, SyntaxTree tree) {
  public String text() {
    return tree.text();
  }

  public Map<String, Integer> words() {
    return tree.words();
  }

  /** A place as a message names it, such as {@code shapes.rfn:12}. */
  public String place(int offset) {
    return path.getFileName() + ":" + (new LineIndex(text()).position(offset).line() + 1);
  }
}
