package dev.refrain.refactor.inline;

import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Takes definitions out of one file, along with the blanks and lines that they leave over. */
final class Removal {
  /** Definitions with only blanks between them, and the comments that stay in their place. */
  private record Run(Span span, List<String> comments) {}

  private final String text;
  private final String lineEnding;
  private final List<Run> runs = new ArrayList<>();

  Removal(SyntaxTree file) {
    text = file.text();
    lineEnding = file.lineEnding();
  }

  /** Removes a span that lies after the last, and leaves these comments in its place. */
  void remove(Span span, List<String> comments) {
    int last = runs.size() - 1;
    boolean continues = last >= 0 && afterBlanks(runs.get(last).span.end()) == span.start();
    Run before = continues ? runs.remove(last) : new Run(span, new ArrayList<>());
    before.comments.addAll(comments);
    runs.add(new Run(new Span(before.span.start(), span.end()), before.comments));
  }

  List<TextEdit> edits() {
    Deque<TextEdit> edits = new ArrayDeque<>();
    for (Run run : runs) {
      int start = run.span.start();
      int from = beforeBlanks(start);
      int to = afterBlanks(run.span.end());
      boolean startsLine = from == 0 || Lines.isBreak(text.charAt(from - 1));
      if (!run.comments.isEmpty()) {
        String newLine = lineEnding + (startsLine ? text.substring(from, start) : "");
        String comments = String.join(newLine, run.comments) + (endsLine(to) ? "" : newLine);
        edits.add(
            new TextEdit(
                new Span(startsLine ? start : from, to), (startsLine ? "" : " ") + comments));
      } else if (startsLine && endsLine(to)) {
        boolean continues = !edits.isEmpty() && edits.getLast().span().end() == from;
        edits.add(removeLines(continues ? edits.removeLast().span().start() : from, to));
      } else {
        String between = startsLine || endsLine(to) ? "" : " ";
        edits.add(new TextEdit(new Span(startsLine ? start : from, to), between));
      }
    }
    return List.copyOf(edits);
  }

  /** A blank line above makes those below needless, and is needless at the end of the file. */
  private TextEdit removeLines(int start, int lastLine) {
    int above = start == 0 ? 0 : Lines.previous(text, start);
    boolean blankAbove = start == 0 || endsLine(afterBlanks(above));
    int end = Lines.next(text, lastLine);
    while (blankAbove && end < text.length() && endsLine(afterBlanks(end))) {
      end = Lines.next(text, end);
    }
    return new TextEdit(new Span(blankAbove && end == text.length() ? above : start, end), "");
  }

  private boolean endsLine(int offset) {
    return offset == text.length() || Lines.isBreak(text.charAt(offset));
  }

  private int beforeBlanks(int offset) {
    int start = offset;
    while (start > 0 && isBlank(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private int afterBlanks(int offset) {
    int end = offset;
    while (end < text.length() && isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
