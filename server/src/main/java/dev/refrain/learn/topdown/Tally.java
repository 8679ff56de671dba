package dev.refrain.learn.topdown;

import dev.refrain.egraph.Graph;
import java.util.Arrays;

/** Collects the matches that would survive one way to fill a hole. It is cleared and used again. */
final class Tally {
  /** For how many nodes an open hole is hoped to match. */
  private static final int HORIZON = 2;

  /** The sum over sites of their uses times the most that one use could save. */
  long bound;

  /** The same, if only the start of each open hole joins the body. */
  long hope;

  private int[] picks = new int[8];
  private int size;
  private int uses;
  private boolean anchored;
  private int lastSite = Graph.NONE;
  private int lastGain;
  private int lastHope;

  void clear() {
    bound = 0;
    hope = 0;
    size = 0;
    uses = 0;
    anchored = false;
    lastSite = Graph.NONE;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void pick(int row, int detail) {
    if (size == picks.length) {
      picks = Arrays.copyOf(picks, 2 * size);
    }
    picks[size] = row;
    picks[size + 1] = detail;
    size += 2;
  }

  /** Counts a match. Those of one site come together, and only the best of them counts. */
  void count(int site, int weight, int gain, int open, boolean isAnchored) {
    anchored |= isAnchored;
    if (site != lastSite) {
      lastSite = site;
      lastGain = 0;
      lastHope = 0;
      uses += weight;
    }
    if (gain > lastGain) {
      bound += (long) weight * (gain - lastGain);
      lastGain = gain;
    }
    int hoped = open > HORIZON ? gain - open + HORIZON : gain;
    if (hoped > lastHope) {
      hope += (long) weight * (hoped - lastHope);
      lastHope = hoped;
    }
  }

  boolean isViable(int minUses) {
    return anchored && uses >= minUses;
  }

  int[] picks() {
    return Arrays.copyOf(picks, size);
  }
}
