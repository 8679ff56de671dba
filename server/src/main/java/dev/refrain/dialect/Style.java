package dev.refrain.dialect;

import dev.refrain.code.Token;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Word;
import dev.refrain.syntax.Node;
import dev.refrain.text.WordSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** How a language's code is laid out by convention. */
public final class Style {
  /** The column of a first operand that is not on the line of its list's head. */
  public static final int NOT_ON_FIRST_LINE = -1;

  /**
   * A line that starts inside a list, and the columns that it may line up with.
   *
   * @param leading how many of the list's operands come before its body
   * @param item how many items of the list come before the line, its head among them
   * @param content the column after the opening bracket
   */
  public record Line(int leading, int item, int bracket, int content, int firstOperand) {
    public boolean isInBody() {
      return leading != Lowering.LIKE_A_CALL && item > leading;
    }
  }

  private static final int MAX_LEADING = 20;

  private record Indent(int leading, WordSet heads) {}

  private final DialectFile file;
  private final int width;
  private final boolean emacs;
  private final boolean cljfmt;

  /** The last line first, so that a file overrules the one that it extends. */
  private final Deque<Indent> indents = new ArrayDeque<>();

  public Style(DialectFile file) {
    this.file = file;
    width = file.number(Key.WIDTH);
    emacs = file.says(Key.INDENTATION, "emacs");
    cljfmt = file.says(Key.INDENTATION, "cljfmt");
    for (var line : file.lines(Key.INDENT)) {
      Word count = line.value(0, "'indent' takes a number of operands, or -, and then heads");
      int leading = count.text().equals("-") ? Lowering.LIKE_A_CALL : count.number(MAX_LEADING);
      indents.push(new Indent(leading, new WordSet(line.texts().subList(1, line.values().size()))));
    }
  }

  public int width() {
    return width;
  }

  /** How many operands come before the body of a list, as far as its head's spelling tells. */
  public int leadingOperands(String head, int otherwise) {
    for (Indent indent : indents) {
      if (indent.heads.has(head)) {
        return indent.leading;
      }
    }
    return otherwise;
  }

  /** The column at which a line starts. */
  public int indent(Line line) {
    boolean special = line.leading != Lowering.LIKE_A_CALL && line.item > 0;
    boolean aligns = line.firstOperand != NOT_ON_FIRST_LINE;
    if (emacs && line.leading == 0 && aligns) {
      return line.firstOperand;
    }
    if (emacs && line.item > 0 && line.item <= Math.min(2, line.leading)) {
      return line.bracket + 4;
    }
    if (line.isInBody() || (cljfmt && special)) {
      return line.bracket + 2;
    }
    return aligns ? line.firstOperand : special ? line.bracket + 4 : line.content;
  }

  /** Whether a comment acts on the next form, however many lines below that is. */
  public boolean marksNextForm(String comment) {
    return file.lists(Key.MARKS_NEXT, comment);
  }

  /** Whether a comment heads a part of its file, and so is about no one form. */
  public boolean isHeading(String comment) {
    return file.lists(Key.HEADINGS, comment);
  }

  /** Whether what a bracket or a prefix opens is data, in which no list has a head. */
  public boolean opensData(Token.Open open) {
    return open.kind() == Node.Kind.VECTOR
        ? file.says(Key.VECTORS_HOLD, "data")
        : open.kind() == Node.Kind.PREFIXED && file.lists(Key.QUOTE, open.text());
  }

  /**
   * Whether a bracket's items come in pairs, each of which stays on a line.
   *
   * @param head that of the list around it
   */
  public boolean opensPairs(Token.Open open, String head) {
    return file.lists(Key.PAIRS, open.text().equals("[") ? head : open.text());
  }

  /** The binding forms whose shape macros most often have, likeliest first. */
  public List<String> commonBinders() {
    return file.words(Key.COMMON_BINDERS);
  }
}
