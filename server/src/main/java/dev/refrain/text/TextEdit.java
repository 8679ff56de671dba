package dev.refrain.text;

import java.util.List;

/** Replaces a span of a text. */
public record TextEdit(Span span, String replacement) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(Span.at(offset), text);
  }

  public TextEdit shift(int distance) {
    return new TextEdit(span.shift(distance), replacement);
  }

  /** Applies edits that are in text order and do not overlap. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder(text.length());
    int copied = 0;
    for (TextEdit edit : edits) {
      if (edit.span.start() < copied) {
        throw new IllegalArgumentException("edits overlap at offset " + edit.span.start());
      }
      result.append(text, copied, edit.span.start()).append(edit.replacement);
      copied = edit.span.end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
