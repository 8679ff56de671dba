package dev.refrain.language;

import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;

/** A parsed file. Its text has no byte-order mark unless an editor's buffer has one. */
public record Source(Path path, SyntaxTree tree) {
  public String text() {
    return tree.text();
  }
}
