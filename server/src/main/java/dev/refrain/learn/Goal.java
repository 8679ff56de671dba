package dev.refrain.learn;

import dev.refrain.term.Measure;
import java.util.OptionalInt;

/**
 * What the batch job is asked for.
 *
 * @param limit the most functions; empty if the user has not said
 * @param firstOrder whether no parameter may be called, or stand for a function
 * @param minSavings what a function that is chosen by itself must save
 */
public record Goal(
    Search search, Measure measure, OptionalInt limit, boolean firstOrder, int minSavings) {
  public static final Goal DEFAULT =
      new Goal(Search.FAST, Measure.ATOMS, OptionalInt.empty(), false, 1);

  private static final int USUAL_LIMIT = 20;

  public Goal(Search search, Measure measure, int maxAbstractions) {
    this(search, measure, maxAbstractions, false);
  }

  public Goal(Search search, Measure measure, int maxAbstractions, boolean firstOrder) {
    this(search, measure, OptionalInt.of(maxAbstractions), firstOrder, 1);
  }

  public int maxAbstractions() {
    return limit.orElse(USUAL_LIMIT);
  }

  /** The goal of making every function that saves so much, unless the user has set a limit. */
  public Goal everyFunctionSaving(int least) {
    return new Goal(
        search, measure, OptionalInt.of(limit.orElse(Integer.MAX_VALUE)), firstOrder, least);
  }
}
