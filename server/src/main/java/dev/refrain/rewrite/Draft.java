package dev.refrain.rewrite;

import dev.refrain.syntax.Lexicon;
import dev.refrain.text.Span;
import java.util.List;

/** A definition on one line, and where it goes. */
public record Draft(Callee callee, List<String> parameters, String body, Place place) {
  public String text() {
    String names = callee.name() + (parameters.isEmpty() ? "" : " ") + String.join(" ", parameters);
    return "(define " + (callee.constant() ? names : "(" + names + ")") + " " + body + ")";
  }

  /** The text broken into lines, to start at a column. */
  public String layOut(Lexicon lexicon, String lineEnding, int column) {
    Pen pen = new Pen(lineEnding, column);
    Layout.write(text(), lexicon, pen);
    return pen.since(0);
  }

  /** Where the name stands in the text, laid out or not. */
  Span nameSpan() {
    int start = (callee.constant() ? "(define " : "(define (").length();
    return new Span(start, start + callee.name().length());
  }

  public NewFunction describe(Lexicon lexicon) {
    return new NewFunction(callee.name(), parameters, body, layOut(lexicon, "\n", 0));
  }
}
