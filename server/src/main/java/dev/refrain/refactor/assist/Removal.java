package dev.refrain.refactor.assist;

import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** Takes definitions out of one file, along with the lines that they leave empty. */
final class Removal {
  private final String text;
  private final List<TextEdit> edits = new ArrayList<>();

  Removal(String text) {
    this.text = text;
  }

  /** Removes a span that lies after the last, and leaves these comments in its place. */
  void remove(Span span, List<String> comments) {
    int lineStart = Lines.start(text, span.start());
    boolean endsLine = isBlank(span.end(), Lines.end(text, span.end()));
    if (!comments.isEmpty()) {
      String newLine = Lines.ending(text) + Lines.indentation(text, span.start());
      String before = isBlank(lineStart, span.start()) ? "" : " ";
      edits.add(
          new TextEdit(span, before + String.join(newLine, comments) + (endsLine ? "" : newLine)));
    } else if (endsLine && isBlank(lineStart, span.start())) {
      removeLines(lineStart, Lines.next(text, span.end()));
    } else {
      boolean touching = span.start() > 0 && text.charAt(span.start() - 1) > ' ' && !endsLine;
      edits.add(new TextEdit(span, touching ? " " : ""));
    }
  }

  List<TextEdit> edits() {
    return edits;
  }

  /** Where a blank line stood both above and below, one of the two goes too. */
  private void removeLines(int from, int to) {
    int start = from;
    int last = edits.size() - 1;
    if (last >= 0 && edits.get(last).span().end() == from) {
      start = edits.remove(last).span().start();
    }
    int above =
        start == 0 ? 0 : Lines.start(text, start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    boolean blankAbove = isBlank(above, Lines.end(text, above)) || start == 0;
    int end = to;
    while (blankAbove && end < text.length() && isBlank(end, Lines.end(text, end))) {
      end = Lines.next(text, end);
    }
    edits.add(new TextEdit(new Span(blankAbove && end == text.length() ? above : start, end), ""));
  }

  private boolean isBlank(int start, int end) {
    return text.substring(start, end).chars().allMatch(c -> c == ' ' || c == '\t');
  }
}
