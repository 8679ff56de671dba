package dev.refrain.rewrite;

import dev.refrain.text.Lines;

/** Writes text while keeping count of the column, and starts lines as the file around it does. */
final class Pen {
  private final StringBuilder out = new StringBuilder();
  private final String lineEnding;
  private int column;

  /** How many tabs start the line on which the new text began. */
  private int tabs;

  Pen(String lineEnding, int column) {
    this.lineEnding = lineEnding;
    this.column = column;
  }

  /** Lines from here on start with the tabs that this indentation starts with. */
  void indentLike(String indentation) {
    tabs = 0;
    while (indentation.startsWith("\t", tabs)) {
      tabs++;
    }
  }

  void write(String text) {
    write(text, 0, text.length());
  }

  void write(String text, int start, int end) {
    out.append(text, start, end);
    for (int i = start; i < end; i++) {
      column = Lines.advance(column, text.charAt(i));
    }
  }

  void newLine(int indent) {
    write(lineEnding);
    indent(indent);
  }

  /** Moves from the start of a line to a column. */
  void indent(int indent) {
    int leading = Math.min(tabs, indent / Lines.TAB_WIDTH);
    write("\t".repeat(leading) + " ".repeat(indent - leading * Lines.TAB_WIDTH));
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
}
