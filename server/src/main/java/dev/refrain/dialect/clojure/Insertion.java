package dev.refrain.dialect.clojure;

import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.TextEdit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds an item to a list in an {@code ns} form. Each old item keeps the comments and the marks,
 * such as {@code #_:clj-kondo/ignore}, that stand before it, and the comment that ends its line.
 */
final class Insertion {
  private static final Pattern TRAILING_COMMENT = Pattern.compile("[ \\t,]*;[^\\r\\n]*");

  private Insertion() {}

  /**
   * In its place if the items are sorted by name; else last.
   *
   * @param first the index of the first item, after any head
   */
  static TextEdit among(
      SyntaxTree file,
      PlacedForm header,
      Node list,
      int first,
      String name,
      String item,
      boolean ownLine) {
    List<String> names =
        list.from(first).stream()
            .takeWhile(it -> !Words.isKeyword(it))
            .map(Insertion::name)
            .toList();
    boolean sorted = names.equals(names.stream().sorted().toList());
    int before = (int) names.stream().filter(it -> !sorted || it.compareTo(name) < 0).count();
    int opening = first == 0 ? header.span(list).start() + 1 : header.span(list.child(0)).end();
    if (names.isEmpty()) {
      return TextEdit.insert(opening, " " + item);
    }
    String text = file.text();
    int start = opening;
    while (Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    int column =
        Lines.column(
            text, text.charAt(start) == ';' ? header.span(list.child(first)).start() : start);
    String newLine = file.lineEnding() + " ".repeat(column);
    if (before == 0) {
      return TextEdit.insert(start, item + (ownLine ? newLine : " "));
    }
    int end = header.span(list.child(first + before - 1)).end();
    int at = afterComment(text, end);
    return TextEdit.insert(at, (ownLine || at > end ? newLine : " ") + item);
  }

  /** On a line of its own, after all the others. */
  static TextEdit last(SyntaxTree file, PlacedForm header, Node list, String item) {
    int end = header.span(list.child(list.size() - 1)).end();
    return TextEdit.insert(afterComment(file.text(), end), file.lineEnding() + "  " + item);
  }

  private static int afterComment(String text, int offset) {
    Matcher comment = TRAILING_COMMENT.matcher(text).region(offset, text.length());
    return comment.lookingAt() ? comment.end() : offset;
  }

  private static String name(Node item) {
    Node bare = Words.bare(item);
    return (bare.size() > 0 ? bare.child(0) : bare).text();
  }
}
