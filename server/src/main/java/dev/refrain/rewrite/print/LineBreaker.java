package dev.refrain.rewrite.print;

import dev.refrain.code.Token;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Style;
import dev.refrain.syntax.Node;
import dev.refrain.text.Lines;
import java.util.BitSet;
import java.util.List;

/** Decides which spaces of new code become line breaks: none in a list that fits on its line. */
final class LineBreaker {
  /** Past this column more indentation only hurts, so deeper code stays on its line. */
  private static final int MAX_INDENT = 56;

  private static final int MAX_ALIGNED_COLUMN = 48;
  private static final int MIN_HANGING_NAME = 8;

  /** How much room an operand needs, at most, if it can be broken in turn. */
  private static final int BREAKABLE_WIDTH = 32;

  private final List<Token> tokens;
  private final Page page;
  private final int margin;

  /** For each token, the index of the list that holds it, and of its own last token. */
  private final int[] parents;

  private final int[] ends;

  /** For each index, how many columns, line breaks and soft spaces come before it. */
  private final int[] widths;

  private final int[] breaks;
  private final int[] softs;

  /** The lists that do not stay on one line. */
  private final BitSet broken = new BitSet();

  LineBreaker(List<Token> tokens, Page page) {
    this.tokens = tokens;
    this.page = page;
    margin = page.dialect().style().width();
    int size = tokens.size();
    parents = new int[size];
    ends = new int[size];
    widths = new int[size + 1];
    breaks = new int[size + 1];
    softs = new int[size + 1];
    for (int i = 0, list = -1; i < size; i++) {
      Token token = tokens.get(i);
      int soft = token instanceof Token.Soft ? 1 : 0;
      boolean endsLine = token instanceof Token.Break || Lines.hasBreak(token.text());
      widths[i + 1] = widths[i] + token.text().length() + soft;
      breaks[i + 1] = breaks[i] + (endsLine ? 1 : 0);
      softs[i + 1] = softs[i] + soft;
      parents[i] = list;
      ends[i] = i;
      if (token instanceof Token.Open) {
        list = i;
      } else if (token instanceof Token.Close) {
        ends[list] = i;
        list = parents[list];
      }
    }
  }

  /**
   * Whether the soft space at an index breaks the line.
   *
   * @param tight whether to break only a list that takes several lines anyway
   */
  boolean breaks(int index, int column, Indenter indenter, boolean tight) {
    int list = parents[index];
    if (list < 0 || ((Token.Open) tokens.get(list)).kind() == Node.Kind.PREFIXED) {
      return false;
    }
    if (!hasBreak(list) && tight) {
      return false;
    }
    Style.Line line = indenter.line();
    int next = itemFrom(index);
    boolean eager = parents[list] >= 0 && (broken.get(parents[list]) || hasBreak(parents[list]));
    boolean fits =
        line.bracket() + width(list) + closersAfter(list) <= margin
            && !(eager && width(list) > ((Token.Soft) tokens.get(index)).widest());
    if (line.item() == 0
        || next == ends[list]
        || (!hasBreak(list) && (fits || line.bracket() > MAX_INDENT))) {
      return false;
    }
    broken.set(list);
    String outerHead = parents[list] < 0 ? "" : tokens.get(itemFrom(parents[list] + 1)).text();
    if (page.dialect().style().opensPairs((Token.Open) tokens.get(list), outerHead)) {
      return line.item() % 2 == 0;
    }
    boolean afterLeaf = tokens.get(lastBefore(index)).isLeaf();
    if (line.leading() != Lowering.LIKE_A_CALL) {
      return line.isInBody() || !(afterLeaf || tokens.get(next).isLeaf());
    }
    String head = indenter.head();
    if (line.item() == 1 && !head.isEmpty()) {
      return head.length() >= MIN_HANGING_NAME && shouldHang(next, list, column);
    }
    return !afterLeaf
        || !tokens.get(next).isLeaf()
        || page.lowering().isKeyword(head)
        || column + 1 + width(next) + closersAfter(next) > margin;
  }

  /** Operands line up after the head, unless they would run past the margin there. */
  private boolean shouldHang(int first, int list, int column) {
    if (tokens.get(first).isLeaf() && itemFrom(first + 1) == ends[list]) {
      return false;
    }
    int widest = 0;
    for (int item = first; item < ends[list]; item = itemFrom(ends[item] + 1)) {
      widest = Math.max(widest, reach(item));
    }
    return column > MAX_ALIGNED_COLUMN || column + 1 + widest > margin;
  }

  /** About how far right of its start the longest line of an item ends. */
  private int reach(int item) {
    if (!hasBreak(item)) {
      boolean breakable = softs[ends[item]] > softs[item];
      return breakable ? Math.min(width(item), BREAKABLE_WIDTH) : width(item);
    }
    int origin = -1;
    int reach = 0;
    for (int i = item, column = 0; i <= ends[item] && reach <= margin; i++) {
      Token token = tokens.get(i);
      if (origin < 0 && token instanceof Token.Open open && !open.span().isEmpty()) {
        origin = open.column();
      }
      if (token instanceof Token.Break || token instanceof Token.Soft) {
        column = Math.max(2, Lines.column(token.text(), token.text().length()) - origin);
      } else {
        column += Lines.end(token.text(), 0);
      }
      reach = Math.max(reach, column);
    }
    return reach;
  }

  /** The next item from an index on, or else the end of the list. */
  private int itemFrom(int index) {
    int at = index;
    while (!tokens.get(at).isLeaf() && !isBracket(tokens.get(at))) {
      at++;
    }
    return at;
  }

  private int lastBefore(int index) {
    int at = index - 1;
    while (isMark(tokens.get(at))) {
      at--;
    }
    return at;
  }

  private int closersAfter(int item) {
    int at = ends[item] + 1;
    int limit = Math.min(tokens.size(), at + margin);
    while (at < limit && (tokens.get(at) instanceof Token.Close || isMark(tokens.get(at)))) {
      at++;
    }
    return widths[at] - widths[ends[item] + 1];
  }

  private int width(int item) {
    return widths[ends[item] + 1] - widths[item];
  }

  private boolean hasBreak(int item) {
    return breaks[ends[item] + 1] > breaks[item];
  }

  private static boolean isBracket(Token token) {
    return token instanceof Token.Open || token instanceof Token.Close;
  }

  private static boolean isMark(Token token) {
    return token instanceof Token.Enter || token instanceof Token.Leave;
  }
}
