package dev.refrain.learn;

/** The ways to look for a library. */
public enum Search {
  /** Top-down branch and bound, greedy, with a refit after each function. */
  FAST,
  /** Every source of candidates, a beam and random starts, then swaps. The smallest result. */
  BEST,
  /** The algorithm of the babble paper: anti-unification, then cost sets. */
  PAPER
}
