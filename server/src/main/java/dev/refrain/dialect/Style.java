package dev.refrain.dialect;

import dev.refrain.code.Token;
import dev.refrain.syntax.Node;
import java.util.List;

/** How a language's code is laid out by convention. The defaults are those of most Lisps. */
public interface Style {

  /** The column of a first operand that is not on the line of its list's head. */
  int NOT_ON_FIRST_LINE = -1;

  /**
   * A line that starts inside a list, and the columns that it may line up with.
   *
   * @param leading how many of the list's operands come before its body
   * @param item how many items of the list come before the line, its head among them
   * @param content the column after the opening bracket
   */
  record Line(int leading, int item, int bracket, int content, int firstOperand) {
    public boolean isInBody() {
      return leading != Lowering.LIKE_A_CALL && item > leading;
    }
  }

  default int width() {
    return 80;
  }

  /** The column at which a line starts. */
  default int indent(Line line) {
    if (line.isInBody()) {
      return line.bracket + 2;
    }
    if (line.firstOperand != NOT_ON_FIRST_LINE) {
      return line.firstOperand;
    }
    return line.leading != Lowering.LIKE_A_CALL && line.item > 0 ? line.bracket + 4 : line.content;
  }

  /** Whether a comment acts on the next form, however many lines below that is. */
  default boolean marksNextForm(String comment) {
    return false;
  }

  /** Whether a comment heads a part of its file, and so is about no one form. */
  default boolean isHeading(String comment) {
    return false;
  }

  /** Whether what a bracket or a prefix opens is data, in which no list has a head. */
  default boolean opensData(Token.Open open) {
    return open.kind() == Node.Kind.VECTOR || open.text().equals("'");
  }

  /**
   * Whether a bracket's items come in pairs, each of which stays on a line.
   *
   * @param head that of the list around it
   */
  default boolean opensPairs(Token.Open open, String head) {
    return false;
  }

  /**
   * The binding forms whose shape macros most often have, likeliest first. It need not know all.
   */
  default List<String> commonBinders() {
    return List.of(
        "let", "let*", "let-values", "receive", "dolist", "do", "lambda", "fn", "define");
  }
}
