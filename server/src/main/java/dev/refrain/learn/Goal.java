package dev.refrain.learn;

import dev.refrain.term.Measure;

/**
 * What the batch job is asked for.
 *
 * @param firstOrder whether no parameter may be called, or stand for a function
 */
public record Goal(Search search, Measure measure, int maxAbstractions, boolean firstOrder) {
  public static final Goal DEFAULT = new Goal(Search.FAST, Measure.ATOMS, 20);

  public Goal(Search search, Measure measure, int maxAbstractions) {
    this(search, measure, maxAbstractions, false);
  }
}
