package dev.refrain.learn.topdown;

import dev.refrain.egraph.Graph;
import java.util.Arrays;

/**
 * The matches of every pattern on the search's current path, as a stack. Those of one pattern are
 * adjacent and ordered by root. A row's open holes and its arguments are linked lists of classes,
 * which it shares with the row it grew from.
 */
final class Rows {
  static final int END = -1;

  private static final int ROOT = 0;
  private static final int GAIN = 1;
  private static final int OPEN = 2;
  private static final int BELOW = 3;
  private static final int ARGUMENTS = 4;
  private static final int ANCHORED = 5;
  private static final int TOP = 6;
  private static final int WIDTH = 7;

  private int[] rows = new int[256 * WIDTH];
  private int count;

  /** Each cell is the next cell, then one value or two. */
  private int[] cells = new int[1024];

  private int cellCount;

  int count() {
    return count;
  }

  int cellCount() {
    return cellCount;
  }

  /** Forgets everything added since these counts were read. */
  void truncate(int rowCount, int cellsKept) {
    count = rowCount;
    cellCount = cellsKept;
  }

  /** Adds a row whose next hole holds {@code top}; if that is NONE, the first of {@code holes}. */
  void add(int root, int gain, int open, int top, int holes, int arguments, boolean anchored) {
    int at = count++ * WIDTH;
    if (at + WIDTH > rows.length) {
      rows = Arrays.copyOf(rows, rows.length * 2);
    }
    rows[at + ROOT] = root;
    rows[at + GAIN] = gain;
    rows[at + OPEN] = open;
    setHoles(at, top, holes);
    rows[at + ARGUMENTS] = arguments;
    rows[at + ANCHORED] = anchored ? 1 : 0;
  }

  int cons(int value, int next) {
    if (cellCount + 3 > cells.length) {
      cells = Arrays.copyOf(cells, cells.length * 2);
    }
    cells[cellCount] = next;
    cells[cellCount + 1] = value;
    cellCount += 2;
    return cellCount - 2;
  }

  int cons(int value, int second, int next) {
    int cell = cons(value, next);
    cells[cellCount++] = second;
    return cell;
  }

  private void setHoles(int at, int top, int holes) {
    boolean pop = top == Graph.NONE && holes != END;
    rows[at + TOP] = pop ? head(holes) : top;
    rows[at + BELOW] = pop ? tail(holes) : holes;
  }

  int head(int cell) {
    return cells[cell + 1];
  }

  int second(int cell) {
    return cells[cell + 2];
  }

  int tail(int cell) {
    return cells[cell];
  }

  int root(int row) {
    return rows[row * WIDTH + ROOT];
  }

  /** What one use saves if no more arguments are passed. */
  int gain(int row) {
    return rows[row * WIDTH + GAIN];
  }

  /** The cost of what stands in the open holes. */
  int open(int row) {
    return rows[row * WIDTH + OPEN];
  }

  /** The classes in the open holes after the next. */
  int below(int row) {
    return rows[row * WIDTH + BELOW];
  }

  /** The class in the hole that is filled next. */
  int top(int row) {
    return rows[row * WIDTH + TOP];
  }

  /** The arguments, latest first. */
  int arguments(int row) {
    return rows[row * WIDTH + ARGUMENTS];
  }

  /** The class of an argument, counted back from the latest. */
  int argument(int row, int back) {
    int cell = arguments(row);
    for (int i = 0; i < back; i++) {
      cell = tail(cell);
    }
    return head(cell);
  }

  /** Whether the match follows the code as it stands, rather than an equation or an undone call. */
  boolean isAnchored(int row) {
    return rows[row * WIDTH + ANCHORED] == 1;
  }

  /** Closes the top hole of a row in place. */
  void closeTop(int row, int cost) {
    setHoles(row * WIDTH, Graph.NONE, below(row));
    rows[row * WIDTH + OPEN] -= cost;
  }
}
