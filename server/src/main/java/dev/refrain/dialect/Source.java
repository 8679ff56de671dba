package dev.refrain.dialect;

import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.LineIndex;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed file. Its text has no byte-order mark unless an editor's buffer has one. */
public record Source(Path path, SyntaxTree tree) {
  /**
   * Parses a file. If an earlier version has the same text and lexicon, that very one is returned.
   */
  public static Source read(Path path, String text, Lexicon lexicon, @Nullable Source old) {
    SyntaxTree tree =
        old == null || !old.tree.lexicon().equals(lexicon)
            ? SyntaxTree.parse(text, lexicon)
            : old.tree.reparse(text);
    return old != null && old.tree == tree ? old : new Source(path, tree);
  }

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
