package dev.refrain.rewrite;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** The text of a form, from which stretches are copied to other columns. */
final class FormText {
  private static final int MAX_LINES_MEASURED = 12;

  private final Form form;
  private final String text;
  private final int firstColumn;

  /** The line breaks inside tokens and block comments, after which nothing may be indented. */
  private final BitSet verbatim = new BitSet();

  private final BitSet breaks = new BitSet();

  FormText(Form form, int firstColumn) {
    this.form = form;
    this.firstColumn = firstColumn;
    text = form.text();
    for (int at = Lines.end(text, 0); at < text.length(); at = Lines.end(text, at + 1)) {
      breaks.set(at);
    }
    if (!breaks.isEmpty()) {
      form.comments().forEach(comment -> verbatim.set(comment.start(), comment.end()));
      Objects.requireNonNull(form.datum()).forEach(this::protect);
    }
  }

  private void protect(Node node) {
    if (node.isLeaf()) {
      verbatim.set(node.start(), node.end());
    }
  }

  String text() {
    return text;
  }

  boolean isOneLine(int start, int end) {
    int next = breaks.nextSetBit(start);
    return next < 0 || next >= end;
  }

  /** How far the lines that continue the code at an offset move, if it is written at a column. */
  int displacement(int start, int end, int column) {
    return isOneLine(start, end) ? 0 : column - column(start);
  }

  List<Span> commentsIn(Span span) {
    return form.comments().isEmpty()
        ? List.of()
        : form.comments().stream().filter(span::contains).toList();
  }

  /** The comments in the text that a piece replaces, but for those that move with its children. */
  List<Span> commentsLeftBy(Piece piece) {
    List<Span> comments = new ArrayList<>(commentsIn(piece.replaced()));
    for (Piece child : piece.children) {
      Expr moved = child.source;
      if (moved != null) {
        comments.removeIf(moved.span()::contains);
      }
    }
    return comments;
  }

  /** How far right of its start the longest of a stretch's first few lines ends. */
  int reach(Span span) {
    int reach = 0;
    int at = span.start();
    for (int line = 0; line < MAX_LINES_MEASURED && at < span.end(); line++) {
      int end = Math.min(span.end(), Lines.end(text, at));
      reach = Math.max(reach, column(end) - column(span.start()));
      at = Lines.next(text, at);
    }
    return reach;
  }

  private int column(int offset) {
    return Lines.column(text, offset) + (isOneLine(0, offset) ? firstColumn : 0);
  }

  /** Copies a stretch, moving each line after its first sideways. */
  void copy(int start, int end, int displacement, Pen pen) {
    int at = start;
    while (displacement != 0 && !isOneLine(at, end)) {
      int lineEnd = breaks.nextSetBit(at);
      int next = Lines.next(text, lineEnd);
      pen.write(text, at, next);
      at = next;
      int code = next + Lines.indentation(text, next).length();
      if (!verbatim.get(lineEnd) && code <= end && !Lines.isBreak(text.charAt(code))) {
        pen.indent(Math.max(1, Lines.column(text, code) + displacement));
        at = code;
      }
    }
    pen.write(text, at, end);
  }
}
