package dev.refrain.learn.select;

import dev.refrain.learn.Candidate;
import dev.refrain.learn.Library;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.topdown.Query;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * A seeded walk through libraries. Each move takes a few functions out and puts the best others in.
 * A slightly worse library is accepted too, since greedy choices hold each other in place.
 */
final class SwapWalk {
  private static final int MAX_REMOVED = 3;
  private static final int MAX_MOVES_PER_FUNCTION = 4;

  /** Many rough searches gain more than a few exact ones. */
  private static final int HASTE = 4;

  /** Fitting a library takes about a step for so many nodes of its graph. */
  private static final int NODES_PER_STEP = 4;

  private static final int ANTI_UNIFIED_TRIED = 4;
  private static final int TOLERANCE_PER_THOUSAND = 5;

  private static final int FITS_PER_SEARCH = 8;

  private final Library start;
  private final int maxFunctions;
  private final List<Abstraction> antiUnified;
  private final Random random;
  private final Cancellation cancellation;
  private long steps;

  SwapWalk(
      Library start,
      int maxFunctions,
      List<Abstraction> antiUnified,
      long seed,
      Cancellation cancellation) {
    this.start = start;
    this.maxFunctions = maxFunctions;
    this.antiUnified = antiUnified;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.cancellation = cancellation;
  }

  /** The smallest library met within so many steps. */
  Library run(long budget) {
    Library best = start;
    Library current = start;
    for (int move = 0;
        move < MAX_MOVES_PER_FUNCTION * start.count() && steps < budget && current.count() > 0;
        move++) {
      Library next = move(current);
      if (next.size() <= best.size() + (long) best.size() * TOLERANCE_PER_THOUSAND / 1000) {
        current = next;
      }
      best = best.min(next);
    }
    return best;
  }

  private Library move(Library from) {
    List<Abstraction> kept = new ArrayList<>(from.abstractions());
    Set<Abstraction> removed = new HashSet<>();
    for (int count = 1 + random.nextInt(MAX_REMOVED); count > 0 && !kept.isEmpty(); count--) {
      removed.add(kept.remove(random.nextInt(kept.size())));
    }
    Library library = new Library(from.task(), kept);
    // The first newcomer must be new. After it the others may return, and one too many may enter.
    for (Set<Abstraction> banned = removed; library.count() <= maxFunctions; banned = Set.of()) {
      Library larger = extend(library, banned);
      if (larger.size() >= library.size() && banned.isEmpty()) {
        break;
      }
      library = larger;
    }
    steps += (long) library.count() * library.nodeCount() / NODES_PER_STEP;
    return library.count() > maxFunctions
        ? library.withoutWeakest()
        : library.trimmed(maxFunctions);
  }

  private Library extend(Library library, Set<Abstraction> banned) {
    SearchGraph space = new SearchGraph(library);
    TopDownSearch search =
        new TopDownSearch(
            space, Query.across(space, 1).quicker(HASTE).except(banned), cancellation);
    Library best = library;
    for (Candidate candidate : search.run()) {
      best = best.min(library.with(candidate.abstraction()));
    }
    for (int i = 0; i < ANTI_UNIFIED_TRIED && !antiUnified.isEmpty(); i++) {
      Abstraction tried = antiUnified.get(random.nextInt(antiUnified.size()));
      best = banned.contains(tried) ? best : best.min(library.with(tried));
    }
    steps +=
        search.steps()
            + (long) (ANTI_UNIFIED_TRIED + FITS_PER_SEARCH) * library.nodeCount() / NODES_PER_STEP;
    return best;
  }
}
