package dev.refrain.program;

import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;

/** Reads what a comment says about a definition. */
public final class Documentation {
  private Documentation() {}

  /** The comment lines directly above an offset's line, without their markers. */
  public static String above(SyntaxTree file, int offset) {
    String text = file.text();
    Deque<String> lines = new ArrayDeque<>();
    for (int below = Lines.start(text, offset); below > 0; ) {
      below = Lines.previous(text, below);
      Span line = new Span(below + Lines.indentation(text, below).length(), Lines.end(text, below));
      PlacedForm placed = file.formAt(line.start());
      if (placed == null
          || line.start() < placed.offset()
          || !placed.form().comments().contains(line.shift(-placed.offset()))
          || !file.lexicon().endsLine(line.of(text))) {
        break;
      }
      lines.addFirst(file.lexicon().commentText(line.of(text)));
    }
    return String.join("\n", lines);
  }
}
