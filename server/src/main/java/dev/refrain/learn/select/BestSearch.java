package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Task;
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
 * Looks for the smallest result. Greedy choices decide early which libraries are still in reach, so
 * it grows many from different starts. The better ones take functions from each other and swap some
 * for new ones, and after each such stage fewer go on.
 */
final class BestSearch {
  /** The number of jobs is fixed, not taken from the machine, so that the result is too. */
  private static final int RESTARTERS = 4;

  /** How many libraries go into each stage. */
  private static final List<Integer> PLAIN_STAGES = List.of(4, 4, 2, 2, 2, 2, 2, 2);

  private static final List<Integer> LAST_STAGES = List.of(2, 2);

  private static final int MAX_IDLE_STAGES = 5;

  /** The steps of a stage grow with the library and with the corpus, whichever allows fewer. */
  private static final long STEPS_PER_FUNCTION = 150_000;

  private static final long STEPS_PER_ATOM = 200;
  private static final int MAX_FUNCTIONS_PAID = 20;

  private static final int PARTNERS = 3;

  private final int maxFunctions;
  private final Progress progress;
  private final Cancellation cancellation;

  BestSearch(int maxFunctions, Progress progress, Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.progress = progress;
    this.cancellation = cancellation;
  }

  Library run(Task task) {
    if (task.rules().isEmpty()) {
      return improve(Library.empty(task), progress);
    }
    // The best library without equations is a library with them too, so they can only help.
    Task literal = task.withoutRules(cancellation);
    Library without = improve(Library.empty(literal), progress.part(0, 0.5));
    Library start = new Library(task, without.abstractions()).trimmed(maxFunctions);
    return improve(start, progress.part(0.5, 1)).min(without);
  }

  private Library improve(Library start, Progress part) {
    Task task = start.task();
    long steps =
        Math.min(
            STEPS_PER_FUNCTION * Math.min(maxFunctions, MAX_FUNCTIONS_PAID),
            STEPS_PER_ATOM * Library.empty(task).size());
    PaperSearch paper = new PaperSearch(maxFunctions, cancellation);
    List<Supplier<List<Library>>> searches = new ArrayList<>();
    searches.add(() -> List.of(paper.run(task, Progress.NONE)));
    searches.add(
        () -> List.of(new FastSearch(maxFunctions, cancellation).run(task, Progress.NONE)));
    searches.add(() -> List.of(new BeamSearch(maxFunctions, cancellation).run(task)));
    for (int i = 0; i < RESTARTERS; i++) {
      Random random = seeded(i);
      searches.add(() -> restarts(task, steps / RESTARTERS, random));
    }
    List<Library> known = new ArrayList<>(List.of(start));
    Workers.map(searches, Supplier::get).forEach(known::addAll);
    List<Abstraction> antiUnified = List.copyOf(paper.proposed());
    // An early function that takes another holds the rest in place, so these wait for the end.
    List<Library> plain = known.stream().filter(BestSearch::passesNoFunction).toList();
    Stages stages = new Stages(antiUnified, steps, known);
    List<Library> leaders = stages.run(plain, PLAIN_STAGES, false, part.part(0.3, 0.8));
    known.addAll(leaders);
    return stages.run(known, LAST_STAGES, true, part.part(0.8, 1)).get(0).trimmed(maxFunctions);
  }

  private static boolean passesNoFunction(Library library) {
    return library.abstractions().stream().noneMatch(Abstraction::takesFunction);
  }

  /** Improves the smallest of some libraries, stage by stage. */
  private final class Stages {
    private final List<Abstraction> antiUnified;
    private final long steps;
    private final List<Library> partners;
    private int walksMade;

    Stages(List<Abstraction> antiUnified, long steps, List<Library> partners) {
      this.antiUnified = antiUnified;
      this.steps = steps;
      this.partners = List.copyOf(partners);
    }

    /** Returns the libraries that are left, the smallest first. */
    List<Library> run(
        List<Library> starts, List<Integer> survivors, boolean passing, Progress part) {
      List<Library> leaders = smallest(starts, starts.size());
      for (int stage = 0, idle = 0; stage < survivors.size() && idle < MAX_IDLE_STAGES; stage++) {
        int before = leaders.get(0).size();
        part.report((double) stage / survivors.size(), before);
        int count = survivors.get(stage);
        List<Library> others =
            Stream.concat(leaders.stream(), partners.stream())
                .filter(library -> passing || passesNoFunction(library))
                .toList();
        List<Supplier<Library>> walks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          Library leader = leaders.get(i % leaders.size());
          Random random = seeded(RESTARTERS + walksMade++);
          SwapWalk walk = new SwapWalk(maxFunctions, antiUnified, passing, random, cancellation);
          walks.add(() -> walk.run(crossed(leader, others, random), steps / count));
        }
        leaders = smallest(Workers.map(walks, Supplier::get), count);
        idle = leaders.get(0).size() < before ? 0 : idle + 1;
      }
      return leaders;
    }
  }

  private List<Library> restarts(Task task, long steps, Random random) {
    Growth growth = new Growth(maxFunctions, Growth.HASTY, cancellation);
    List<Library> libraries = new ArrayList<>();
    while (growth.steps() < steps && libraries.size() < maxFunctions) {
      libraries.add(growth.runAtRandom(Library.empty(task), random));
    }
    return libraries;
  }

  /** A library after it has taken from a few others whatever beats a function of its own. */
  private Library crossed(Library library, List<Library> partners, Random random) {
    Library best = library;
    for (int i = 0; i < PARTNERS; i++) {
      cancellation.check();
      Library partner = partners.get(random.nextInt(partners.size()));
      best = best.min(best.with(partner.abstractions()).pruned(maxFunctions));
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
  private static Random seeded(long seed) {
    return new Random(Term.mix(0, seed));
  }
}
