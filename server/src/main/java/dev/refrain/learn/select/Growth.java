package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Workers;
import dev.refrain.learn.topdown.Query;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Adds to a library what the top-down search finds, refits it, and drops what no longer pays, round
 * after round. A full library takes a few functions too many and then loses the weakest.
 */
final class Growth {
  /** Where there are many searches, rough ones gain more than a few exact ones. */
  static final int HASTY = 2;

  private static final int MAX_RANDOM_ROUNDS = 6;
  private static final int EXTRA_ROUNDS = 4;
  private static final int MAX_PER_ROUND = 6;

  private static final int STEPS_PER_FUNCTION = 20_000;

  /** The part of the best saving that earns another function a place in the same round. */
  private static final int RUNNER_UP_PERCENT = 65;

  private static final int CANDIDATES_FITTED = 8;

  /** Fitting a library takes about a step for so many nodes of its graph. */
  private static final int NODES_PER_STEP = 4;

  private static final int FITS_PER_ROUND = 8;

  /** A new function has to be matched too, and its body saturated. */
  private static final int FITS_PER_CANDIDATE = 4;

  private final int maxFunctions;
  private final int haste;
  private final Cancellation cancellation;

  /** Whether the equations have given more matches than a search could visit. */
  private boolean swamped;

  private long steps;

  /** Each search gets the usual steps divided by {@code haste}. */
  Growth(int maxFunctions, int haste, Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.haste = haste;
    this.cancellation = cancellation;
  }

  /**
   * Patterns that take a learned function come last: they slow every later refit, and an early one
   * keeps better plain functions out.
   *
   * @param regrows whether a full library loses its weaker half once, and grows again
   */
  Library run(Library start, boolean regrows, Progress progress) {
    Library library = rounds(start, false, progress);
    // With equations a round is slow, and the library that was grown without them has had this
    // turn.
    if (regrows
        && library.count() == maxFunctions
        && maxFunctions > 1
        && start.task().rules().isEmpty()) {
      // The early choices were made for code that looks very different now, and hold each other in
      // place.
      library = library.min(rounds(library.pruned(maxFunctions / 2), false, Progress.NONE));
    }
    if (library.count() > 1 && library.task().passesFunctions()) {
      library = rounds(library, true, Progress.NONE);
    }
    return library.trimmed(maxFunctions);
  }

  private Library rounds(Library start, boolean passing, Progress progress) {
    return Rounds.run(
        start, maxFunctions, EXTRA_ROUNDS, progress, from -> round(from, passing, Narrowing.NONE));
  }

  /** Grows a library whose first functions are the best for some of the sites only. */
  Library runAtRandom(Library start, Random random) {
    Library library = start;
    for (int round = random.nextInt(MAX_RANDOM_ROUNDS); round >= 0; round--) {
      library = library.min(round(library, false, new Narrowing(Set.of(), random)));
    }
    return Rounds.run(
        library, maxFunctions, 1, Progress.NONE, from -> round(from, false, Narrowing.NONE));
  }

  /** The work done so far. */
  long steps() {
    return steps;
  }

  /**
   * One search, and the library with what it found.
   *
   * @param passing whether a new function may take a learned one as an argument
   */
  Library round(Library library, boolean passing, Narrowing narrowing) {
    SearchGraph space = new SearchGraph(library, passing);
    countFits(FITS_PER_ROUND, library);
    Set<Abstraction> candidates = new LinkedHashSet<>();
    if (!swamped) {
      Query query = Query.across(space, 1).withRunnersUp(RUNNER_UP_PERCENT);
      TopDownSearch search = search(space, narrowing.apply(space, query), candidates);
      swamped = search.isSwamped() || (!search.isComplete() && library.task().isCutOff());
      if (!swamped) {
        List<Abstraction> found = search.runnersUp().take(room(library, search.steps()));
        found.removeAll(narrowing.banned());
        return withSeveral(library, found);
      }
    }
    // The equations give a pattern many more sites than the code as it stands shows.
    search(
        space,
        narrowing.apply(space, Query.across(space, CANDIDATES_FITTED).asItStands(true)),
        candidates);
    return withBestFitting(library, List.copyOf(candidates));
  }

  private TopDownSearch search(SearchGraph space, Query query, Set<Abstraction> found) {
    TopDownSearch search = new TopDownSearch(space, query.quicker(haste), cancellation);
    search.run().forEach(candidate -> found.add(candidate.abstraction()));
    steps += search.steps();
    return search;
  }

  /** How many functions to take from a search. One that was cheap is better repeated. */
  private int room(Library library, long searchSteps) {
    if (library.task().hasAlternatives()) {
      // Which program of a task is kept changes with each function, and with it all the savings.
      return 1;
    }
    boolean full = library.count() >= maxFunctions;
    return (int)
        Math.min(MAX_PER_ROUND, full ? MAX_PER_ROUND : 1 + searchSteps / STEPS_PER_FUNCTION);
  }

  private Library withSeveral(Library library, List<Abstraction> found) {
    Library next = found.isEmpty() ? library : library.with(found).pruned(maxFunctions);
    // Newcomers can prop each other up, and so push out a member that one of them would not.
    return next.size() < library.size() || found.size() < 2
        ? next
        : library.with(found.get(0)).pruned(maxFunctions);
  }

  /** The library with the one of these functions that makes it smallest, if any helps. */
  Library withBestFitting(Library library, List<Abstraction> candidates) {
    countFits(FITS_PER_CANDIDATE * candidates.size(), library);
    Library best = library;
    for (Library larger : Workers.map(candidates, library::with)) {
      best = best.min(larger);
    }
    return best.pruned(maxFunctions);
  }

  private void countFits(int fits, Library library) {
    steps += (long) fits * library.nodeCount() / NODES_PER_STEP;
  }
}
