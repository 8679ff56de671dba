package dev.refrain.learn.topdown;

/**
 * The matches of one pattern, as a table that no longer changes once it is filled. Those of one
 * site are adjacent. After four figures, a row has a class for each argument, and one for each open
 * hole, with the hole that is filled next at the end.
 */
final class Rows {
  private static final int SITE = 0;
  private static final int GAIN = 1;
  private static final int OPEN = 2;
  private static final int ANCHORED = 3;
  private static final int CLASSES = 4;

  private static final int FEW = 8;

  private final int[] cells;
  private final int width;
  private final int arguments;
  private final int holes;

  /** The cost of the holes that were closed without a new table, which OPEN still counts. */
  private final int closed;

  /** The first few anchored rows. */
  private final int[] anchors;

  private int anchorCount;
  private int count;
  private int end;

  Rows(int capacity, int arguments, int holes) {
    width = CLASSES + arguments + holes;
    cells = new int[capacity * width];
    this.arguments = arguments;
    this.holes = holes;
    closed = 0;
    anchors = new int[FEW];
  }

  private Rows(Rows source, int cost) {
    cells = source.cells;
    width = source.width;
    arguments = source.arguments;
    holes = source.holes - 1;
    closed = source.closed + cost;
    count = source.count;
    anchors = source.anchors;
    anchorCount = source.anchorCount;
  }

  /** The same matches once the next hole, which costs the same in all of them, is in the body. */
  Rows withTopClosed(int cost) {
    return new Rows(this, cost);
  }

  /** Starts a row, whose classes are then appended in order. */
  void start(int site, int gain, int open, boolean anchored) {
    if (anchored && anchorCount++ < FEW) {
      anchors[anchorCount - 1] = count;
    }
    int at = count++ * width;
    cells[at + SITE] = site;
    cells[at + GAIN] = gain;
    cells[at + OPEN] = open;
    cells[at + ANCHORED] = anchored ? 1 : 0;
    end = at + CLASSES;
  }

  void append(int eclass) {
    cells[end++] = eclass;
  }

  /** Appends the classes that a row of another table has in a range of columns. */
  void append(Rows source, int row, int from, int to) {
    int[] theirs = source.cells;
    int start = row * source.width + CLASSES;
    int at = end;
    for (int column = from; column < to; column++) {
      cells[at++] = theirs[start + column];
    }
    end = at;
  }

  int count() {
    return count;
  }

  int arguments() {
    return arguments;
  }

  int holes() {
    return holes;
  }

  /** The column of the hole that is filled next. */
  int topColumn() {
    return arguments + holes - 1;
  }

  int site(int row) {
    return cells[row * width + SITE];
  }

  /** What one use saves if no more arguments are passed. */
  int gain(int row) {
    return cells[row * width + GAIN];
  }

  /** The cost of what stands in the open holes. */
  int open(int row) {
    return cells[row * width + OPEN] - closed;
  }

  /** Whether the match follows the code as it stands, rather than an equation or an undone call. */
  boolean isAnchored(int row) {
    return cells[row * width + ANCHORED] == 1;
  }

  /** Whether so few rows are anchored that it pays to ask them first, as around a cursor. */
  boolean hasFewAnchors() {
    return anchorCount <= FEW && anchorCount < count;
  }

  int anchorCount() {
    return anchorCount;
  }

  /** One of the few anchored rows. */
  int anchor(int index) {
    return anchors[index];
  }

  /** The class in a column. Those of the arguments are numbered like the parameters. */
  int classAt(int row, int column) {
    return cells[row * width + CLASSES + column];
  }

  boolean isSameEverywhere(int column) {
    int first = classAt(0, column);
    for (int row = count - 1; row > 0; row--) {
      if (classAt(row, column) != first) {
        return false;
      }
    }
    return true;
  }
}
