package dev.refrain.rewrite.print;

import dev.refrain.program.Refusal;
import dev.refrain.text.Limits;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** Writes a text anew, counting columns, and keeps what differs from the old as edits. */
final class Pen {
  private final String old;
  private final StringBuilder out = new StringBuilder();
  private final List<TextEdit> edits = new ArrayList<>();
  private int column;

  Pen(String old, int column) {
    this.old = old;
    this.column = column;
  }

  void write(String text) {
    if (out.length() + text.length() > old.length() + Limits.MAX_FILE_BYTES) {
      throw new Refusal("the code is too large, or nested too deeply, to be written out");
    }
    out.append(text);
    for (int i = 0; i < text.length(); i++) {
      column = Lines.advance(column, text.charAt(i));
    }
  }

  int column() {
    return column;
  }

  int length() {
    return out.length();
  }

  String since(int start) {
    return out.substring(start);
  }

  List<TextEdit> edits() {
    return edits;
  }

  /** What has been written since an offset stands for a span, and mostly is what stood there. */
  void mend(Span span, int start, boolean blank) {
    int length = out.length() - start;
    int same = 0;
    while (same < Math.min(length, span.length())
        && out.charAt(start + same) == old.charAt(span.start() + same)) {
      same++;
    }
    if (same < length || same < span.length()) {
      int kept = blank ? same : 0;
      replace(new Span(span.start() + kept, span.end()), start + kept);
    }
  }

  /** Edits that touch are joined, since editors disagree on the order of two at one place. */
  void replace(Span span, int start) {
    int last = edits.size() - 1;
    if (last >= 0 && edits.get(last).span().end() == span.start()) {
      TextEdit before = edits.get(last);
      Span both = new Span(before.span().start(), span.end());
      edits.set(last, new TextEdit(both, before.replacement() + since(start)));
    } else {
      edits.add(new TextEdit(span, since(start)));
    }
  }
}
