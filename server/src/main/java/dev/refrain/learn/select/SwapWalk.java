package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A seeded walk through libraries. Each move takes a few functions out and puts the best others in.
 * A slightly worse library is accepted too, since greedy choices hold each other in place.
 */
final class SwapWalk {
  private static final int MAX_REMOVED = 4;
  private static final int MAX_MOVES_PER_FUNCTION = 4;

  /** Many rough searches gain more than a few exact ones. */
  private static final int HASTE = 2;

  private static final int ANTI_UNIFIED_TRIED = 4;
  private static final int TOLERANCE_PER_THOUSAND = 5;

  private final Library start;
  private final int maxFunctions;
  private final List<Abstraction> antiUnified;
  private final Random random;
  private final Growth growth;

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
    growth = new Growth(maxFunctions, HASTE, cancellation);
  }

  /** The smallest library met within so many steps. */
  Library run(long budget) {
    Library best = start;
    Library current = start;
    int moves = MAX_MOVES_PER_FUNCTION * start.count();
    for (; moves > 0 && growth.steps() < budget && current.count() > 0; moves--) {
      Library next = move(current);
      if (next.size() <= best.size() + (long) best.size() * TOLERANCE_PER_THOUSAND / 1000) {
        current = next;
      }
      best = best.min(next);
    }
    return best;
  }

  private Library move(Library from) {
    Set<Abstraction> removed = random.nextInt(100) < 50 ? oneAndItsCallers(from) : aFew(from);
    List<Abstraction> kept = new ArrayList<>(from.abstractions());
    kept.removeAll(removed);
    Library library = new Library(from.task(), kept);
    // The first newcomers must be new. After them the others may return.
    if (!antiUnified.isEmpty() && random.nextInt(4) == 0) {
      library = growth.withBestFitting(library, someAntiUnified(removed));
    } else {
      library = growth.round(library, true, removed);
    }
    while (true) {
      boolean full = library.count() == maxFunctions;
      Library next = growth.round(library, true, Set.of());
      if (full || next.size() >= library.size()) {
        return library.min(next);
      }
      library = next;
    }
  }

  private Set<Abstraction> aFew(Library library) {
    return random
        .ints(1 + random.nextInt(MAX_REMOVED), 0, library.count())
        .mapToObj(library.abstractions()::get)
        .collect(Collectors.toSet());
  }

  /** Callers that stayed would only bring the function back. */
  private Set<Abstraction> oneAndItsCallers(Library library) {
    Set<Abstraction> removed = new HashSet<>();
    removed.add(library.abstractions().get(random.nextInt(library.count())));
    for (Abstraction member : library.abstractions()) {
      if (library
          .body(member)
          .contains(
              part ->
                  part.op().kind() == Op.Kind.LEARNED
                      && removed.contains(part.op().abstraction()))) {
        removed.add(member);
      }
    }
    return removed;
  }

  private List<Abstraction> someAntiUnified(Set<Abstraction> banned) {
    return random
        .ints(ANTI_UNIFIED_TRIED, 0, antiUnified.size())
        .mapToObj(antiUnified::get)
        .filter(function -> !banned.contains(function))
        .toList();
  }
}
