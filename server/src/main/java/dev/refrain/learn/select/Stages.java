package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Workers;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Improves the smallest of some libraries, stage by stage, until they stop getting smaller. In a
 * stage each takes functions from others, and swaps some for new ones.
 */
final class Stages {
  /**
   * A run of stages.
   *
   * @param passing whether a function may take a learned one
   * @param wide how many of the stages start with twice as many libraries
   * @param patience how many in a row may find nothing smaller
   */
  record Plan(boolean passing, int wide, int most, int patience) {}

  static final Plan PLAIN = new Plan(false, 2, 8, 3);
  static final Plan PASSING = new Plan(true, 0, 16, 5);

  private static final int WALKS = 2;
  private static final int PARTNERS = 6;

  /** A small library has few swaps to try, so it is given up sooner. */
  private static final int FUNCTIONS_PER_IDLE_STAGE = 5;

  /** A library that stays further behind the best gives its place to another walk from that. */
  private static final int MAX_LAG_PER_THOUSAND = 25;

  private final int maxFunctions;
  private final List<Abstraction> antiUnified;
  private final long steps;
  private final List<Library> partners;
  private final Cancellation cancellation;
  private int walksMade;

  Stages(
      int maxFunctions,
      List<Abstraction> antiUnified,
      long steps,
      List<Library> partners,
      Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.antiUnified = antiUnified;
    this.steps = steps;
    this.partners = List.copyOf(partners);
    this.cancellation = cancellation;
  }

  /** Returns the libraries that are left, the smallest first. */
  List<Library> run(List<Library> starts, Plan plan, Progress progress) {
    List<Library> leaders = smallest(allowed(starts.stream(), plan), starts.size());
    int patience = Math.min(plan.patience, 1 + maxFunctions / FUNCTIONS_PER_IDLE_STAGE);
    for (int stage = 0, idle = 0; stage < plan.most && idle < patience; stage++) {
      int before = leaders.get(0).size();
      progress.report((double) stage / plan.most, before);
      int count = stage < plan.wide ? 2 * WALKS : WALKS;
      leaders = smallest(walk(leaders, count, plan), count);
      long least = leaders.get(0).size();
      long most = stage == 0 ? Long.MAX_VALUE : least + least * MAX_LAG_PER_THOUSAND / 1000;
      leaders = leaders.stream().filter(library -> library.size() <= most).toList();
      idle = least < before ? 0 : idle + 1;
    }
    return leaders;
  }

  private List<Library> walk(List<Library> leaders, int count, Plan plan) {
    List<Library> others = allowed(Stream.concat(leaders.stream(), partners.stream()), plan);
    List<Supplier<Library>> walks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Random random = seeded(walksMade++);
      Library leader = leaders.get(i % leaders.size());
      // The best also takes what its rivals have found, which is often in another part of the code.
      List<Library> mates =
          new ArrayList<>(i == 0 ? leaders.subList(1, Math.min(count, leaders.size())) : List.of());
      random.ints(PARTNERS, 0, others.size()).forEach(index -> mates.add(others.get(index)));
      SwapWalk walk = new SwapWalk(maxFunctions, antiUnified, plan.passing, random, cancellation);
      walks.add(() -> walk.run(crossed(leader, mates), steps / count));
    }
    return Workers.map(walks, Supplier::get);
  }

  private static List<Library> allowed(Stream<Library> libraries, Plan plan) {
    return libraries
        .filter(
            it -> plan.passing || it.abstractions().stream().noneMatch(Abstraction::takesFunction))
        .toList();
  }

  /** A library after it has taken from some others whatever beats a function of its own. */
  private Library crossed(Library library, List<Library> mates) {
    Library best = library;
    for (Library mate : mates) {
      cancellation.check();
      best = best.min(best.with(mate.abstractions()).pruned(maxFunctions));
    }
    return best;
  }

  /** The smallest first, and one of each size, since those of a size are mostly alike. */
  private static List<Library> smallest(List<Library> libraries, int count) {
    Map<Integer, Library> bySize = new TreeMap<>();
    libraries.forEach(library -> bySize.putIfAbsent(library.size(), library));
    return bySize.values().stream().limit(count).toList();
  }

  /** Generators with neighbouring seeds start alike, unless the seeds are mixed. */
  static Random seeded(long seed) {
    return new Random(Term.mix(0, seed));
  }
}
