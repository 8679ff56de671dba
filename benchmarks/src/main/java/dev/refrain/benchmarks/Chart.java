package dev.refrain.benchmarks;

import java.util.Locale;

/** A bar chart of Refrain's sizes as shares of a peer's. */
final class Chart {
  private static final int LEFT = 220;
  private static final int FULL = 400;
  private static final int TOP = 56;
  private static final int ROW = 30;
  private static final String FAST = "#8fb4dc";
  private static final String BEST = "#1f5fa6";

  private final StringBuilder bars = new StringBuilder();
  private int rows;

  void add(String label, double fast, double best) {
    int y = TOP + rows++ * ROW;
    bars.append(
        String.format(
            Locale.ROOT,
            "<text x='%d' y='%d' text-anchor='end'>%s</text>\n",
            LEFT - 8,
            y + 15,
            label));
    bar(y, fast, FAST);
    bar(y + 12, best, BEST);
  }

  private void bar(int y, double share, String colour) {
    bars.append(
        String.format(
            Locale.ROOT,
            "<rect x='%d' y='%d' width='%.0f' height='11' fill='%s'/>",
            LEFT,
            y,
            share * FULL,
            colour));
    bars.append(
        String.format(
            Locale.ROOT,
            "<text x='%d' y='%d' font-size='10'>%.0f%%</text>\n",
            LEFT + FULL + 44,
            y + 9,
            100 * share));
  }

  boolean isEmpty() {
    return rows == 0;
  }

  String svg() {
    int height = TOP + rows * ROW + 8;
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='710' height='%1$d' font-family='sans-serif' font-size='12'>
        <rect width='710' height='%1$d' fill='white'/>
        <text x='12' y='22' font-size='14' font-weight='bold'>Size of the result, as a share of the peer's (shorter is better)</text>
        <rect x='%2$d' y='34' width='11' height='11' fill='%4$s'/><text x='%2$d' y='44' dx='16'>fast</text>
        <rect x='280' y='34' width='11' height='11' fill='%5$s'/><text x='296' y='44'>best</text>
        %6$s<path d='M%3$d 48V%1$d' stroke='#b3402a' stroke-dasharray='4 3'/>
        <text x='%3$d' y='44' text-anchor='middle' fill='#b3402a'>the peer</text>
        </svg>
        """,
        height,
        LEFT,
        LEFT + FULL,
        FAST,
        BEST,
        bars);
  }
}
