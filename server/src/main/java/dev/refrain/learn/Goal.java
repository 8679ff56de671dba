package dev.refrain.learn;

import dev.refrain.term.Measure;

/** What the batch job is asked for. */
public record Goal(Search search, Measure measure, int maxAbstractions) {
  public static final Goal DEFAULT = new Goal(Search.FAST, Measure.ATOMS, 20);
}
