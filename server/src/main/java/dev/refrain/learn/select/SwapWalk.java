package dev.refrain.learn.select;

import dev.refrain.learn.Coverage;
import dev.refrain.learn.Library;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A seeded walk through libraries. Each move takes a few functions out and puts the best others in.
 * A slightly worse library is accepted too, since greedy choices hold each other in place.
 */
final class SwapWalk {
  private static final int MAX_REMOVED = 4;
  private static final int MAX_MOVES_PER_FUNCTION = 10;
  private static final int HASTE = 3;

  private static final int MOVES_PER_ANTI_UNIFIED = 2;
  private static final int ANTI_UNIFIED_TRIED = 4;
  private static final int TOLERANCE_PER_THOUSAND = 20;

  private final int maxFunctions;
  private final List<Abstraction> antiUnified;
  private final boolean passing;
  private final Random random;
  private final Growth growth;
  private final Map<Abstraction, BitSet> covered = new HashMap<>();

  SwapWalk(
      int maxFunctions,
      List<Abstraction> antiUnified,
      boolean passing,
      Random random,
      Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.antiUnified = antiUnified;
    this.passing = passing;
    this.random = random;
    growth = new Growth(maxFunctions, HASTE, cancellation);
  }

  /** The smallest library met within so many steps. */
  Library run(Library start, long budget) {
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
    Set<Abstraction> removed =
        switch (random.nextInt(3)) {
          case 0 -> neighbours(from);
          case 1 -> oneAndItsCallers(from);
          default -> aFew(from);
        };
    List<Abstraction> kept = new ArrayList<>(from.abstractions());
    kept.removeAll(removed);
    Library library = new Library(from.task(), kept);
    // The first newcomers must be new. In some moves the others may return after them.
    Narrowing later = random.nextBoolean() ? new Narrowing(removed, null) : Narrowing.NONE;
    if (!antiUnified.isEmpty() && random.nextInt(MOVES_PER_ANTI_UNIFIED) == 0) {
      library = growth.withBestFitting(library, someAntiUnified(removed));
    } else if (random.nextBoolean()) {
      library = growth.round(library, passing, new Narrowing(removed, null));
    } else {
      library = growth.round(library, passing, new Narrowing(removed, random));
    }
    while (true) {
      boolean full = library.count() == maxFunctions;
      Library next = growth.round(library, passing, later);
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

  /** One function and those that replace most of the same code, which hold it in place. */
  private Set<Abstraction> neighbours(Library library) {
    Coverage coverage = new Coverage(library.task());
    List<Abstraction> members = new ArrayList<>(library.abstractions());
    BitSet first =
        covered.computeIfAbsent(members.get(random.nextInt(members.size())), coverage::of);
    Map<Abstraction, Double> nearness = new HashMap<>();
    for (Abstraction member : members) {
      BitSet own = covered.computeIfAbsent(member, coverage::of);
      BitSet shared = (BitSet) own.clone();
      shared.and(first);
      double share = shared.cardinality() / Math.sqrt(1.0 + own.cardinality());
      nearness.put(member, (share + 0.01) * (0.5 + random.nextDouble()));
    }
    members.sort(Comparator.comparing(nearness::get).reversed());
    return Set.copyOf(
        members.subList(0, Math.min(members.size(), 2 + random.nextInt(MAX_REMOVED))));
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
