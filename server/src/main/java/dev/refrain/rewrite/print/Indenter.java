package dev.refrain.rewrite.print;

import dev.refrain.code.Token;
import dev.refrain.code.Token.Break.Anchor;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Style;
import dev.refrain.syntax.Node;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Follows tokens as they are read or written, and says where each line starts. A line goes where
 * the style puts it, unless its author put it elsewhere; then it moves along with its list.
 */
final class Indenter {
  private static final int NONE = -1;

  /** A list that is open. */
  private static final class Level {
    final Token.Open open;
    final int bracket;
    final int content;
    final boolean data;

    /** The name that the list starts with, if it is code. */
    String head = "";

    boolean firstOperandIsAtom;
    int firstOperand = Style.NOT_ON_FIRST_LINE;
    int items;
    boolean broken;

    /** The last line that the author indented against the rule, and where. */
    Style.@Nullable Line exception;

    int exceptionColumn = NONE;

    Level(Token.Open open, int bracket, boolean data) {
      this.open = open;
      this.bracket = bracket;
      this.content = bracket + open.text().length();
      this.data = data;
    }
  }

  private final Page page;
  private final Style style;
  private final int margin;
  private final Deque<Level> levels = new ArrayDeque<>();

  /** Lines outside any list start at the margin. */
  Indenter(Page page, int margin) {
    this.page = page;
    this.style = page.dialect().style();
    this.margin = margin;
  }

  /** Notes a token that starts at a column, and is spelled so. */
  void pass(Token token, String text, int column) {
    Level level = levels.peek();
    if (token instanceof Token.Close) {
      levels.pop();
    } else if (level != null && (token.isLeaf() || token instanceof Token.Open)) {
      addItem(level, token, text, column);
    } else if (level != null && Lines.hasBreak(text)) {
      level.broken |= level.items > 0;
    }
    if (token instanceof Token.Open open) {
      levels.push(new Level(open, column, (level != null && level.data) || style.opensData(open)));
    }
  }

  private static void addItem(Level level, Token token, String text, int column) {
    boolean atom =
        token instanceof Token.Name
            || (token instanceof Token.Word word && word.kind() != Token.Word.Kind.STRING);
    if (level.items == 0 && atom && !level.data && level.open.kind() == Node.Kind.LIST) {
      level.head = text;
    } else if (level.items == 1) {
      level.firstOperandIsAtom = atom;
      level.firstOperand = level.broken ? Style.NOT_ON_FIRST_LINE : column;
    }
    level.items++;
  }

  /** The name at the head of the innermost list; empty if it has none. */
  String head() {
    Level level = levels.peek();
    return level != null && !level.head.isEmpty() && page.dialect().isName(level.head)
        ? level.head
        : "";
  }

  /** A line that would start here, inside a list. */
  Style.Line line() {
    Level level = levels.element();
    String head = head();
    return head.isEmpty()
        ? new Style.Line(
            Lowering.LIKE_A_CALL,
            level.items,
            level.bracket,
            level.content,
            Style.NOT_ON_FIRST_LINE)
        : new Style.Line(
            page.lowering().leadingOperands(head, level.firstOperandIsAtom),
            level.items,
            level.bracket,
            level.content,
            level.firstOperand);
  }

  /** Describes a line break that is read here, after which the line starts at a column. */
  Token.Break describe(String ending, String indentation, Span span, int column) {
    if (levels.isEmpty()) {
      return new Token.Break(ending, indentation, span, null, Anchor.RULE, 0);
    }
    Style.Line line = line();
    Anchor anchor =
        column == style.indent(line)
            ? Anchor.RULE
            : column <= line.bracket()
                ? Anchor.MARGIN
                : hasFirstOperand(line) && column >= line.firstOperand()
                    ? Anchor.FIRST_OPERAND
                    : Anchor.BRACKET;
    int from = anchor == Anchor.FIRST_OPERAND ? line.firstOperand() : line.bracket();
    return new Token.Break(ending, indentation, span, levels.element().open, anchor, column - from);
  }

  /** The column of the line after a break, which may have moved from where it was read. */
  @SuppressWarnings("ReferenceEquality")
  int column(Token.Break lineBreak, boolean moved) {
    Level level = levels.peek();
    if (level == null) {
      return margin;
    }
    Style.Line line = line();
    Anchor anchor = lineBreak.anchor();
    if (lineBreak.list() != level.open) {
      // A new line falls in with the author's lines before it.
      boolean follows = level.exception != null && level.exception.isInBody() == line.isInBody();
      return follows ? level.exceptionColumn : style.indent(line);
    }
    if (anchor == Anchor.MARGIN && !moved) {
      return Lines.column(lineBreak.indentation(), lineBreak.indentation().length());
    }
    if (anchor == Anchor.BRACKET || (anchor == Anchor.FIRST_OPERAND && hasFirstOperand(line))) {
      level.exception = line;
      level.exceptionColumn =
          lineBreak.offset() + (anchor == Anchor.BRACKET ? line.bracket() : line.firstOperand());
      return level.exceptionColumn;
    }
    return style.indent(line);
  }

  private static boolean hasFirstOperand(Style.Line line) {
    return line.firstOperand() != Style.NOT_ON_FIRST_LINE;
  }
}
