package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Task;
import dev.refrain.learn.Workers;
import dev.refrain.term.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Looks for the smallest result. Greedy choices decide early which libraries are still in reach, so
 * it grows many from different starts. The better ones take functions from each other and swap some
 * for new ones, and after each such stage fewer go on.
 */
final class BestSearch {
  /** The number of jobs is fixed, not taken from the machine, so that the result is too. */
  private static final int RESTARTERS = 4;

  /** The steps of a stage grow with the library and with the corpus, whichever allows fewer. */
  private static final long STEPS_PER_FUNCTION = 150_000;

  private static final long STEPS_PER_ATOM = 200;
  private static final int MAX_FUNCTIONS_PAID = 20;

  private final int maxFunctions;
  private final Cancellation cancellation;

  BestSearch(int maxFunctions, Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.cancellation = cancellation;
  }

  Library run(Task task, Progress progress) {
    long steps =
        Math.min(
            STEPS_PER_FUNCTION * Math.min(maxFunctions, MAX_FUNCTIONS_PAID),
            STEPS_PER_ATOM * Library.empty(task).size());
    PaperSearch paper = new PaperSearch(maxFunctions, cancellation);
    List<Library> starts = starts(task, paper, steps);
    List<Library> known = new ArrayList<>(List.of(Library.empty(task)));
    for (Library start : starts) {
      known.add(
          start.task().equals(task)
              ? start
              : new Library(task, start.abstractions()).trimmed(maxFunctions));
    }

    // An early function that takes another holds the rest in place, so these wait for the end.
    Stages stages =
        new Stages(maxFunctions, List.copyOf(paper.proposed()), steps, known, cancellation);
    known.addAll(stages.run(known, Stages.PLAIN, progress.part(0.3, 0.6)));
    Library best = stages.run(known, Stages.PASSING, progress.part(0.6, 1)).get(0);
    // The matcher gives up on a site with too many matches, so even a refit could be worse.
    return starts.stream()
        .reduce(best.trimmed(maxFunctions), Library::min)
        .min(new FastSearch(maxFunctions, cancellation).run(task, Progress.NONE));
  }

  /** The jobs that take longest come first. */
  private List<Library> starts(Task task, PaperSearch paper, long steps) {
    List<Supplier<List<Library>>> searches = new ArrayList<>();
    searches.add(() -> List.of(paper.run(task, Progress.NONE)));
    if (!task.rules().isEmpty()) {
      // The best library without equations is a library with them too, so they can only help.
      searches.add(() -> List.of(run(task.withoutRules(cancellation), Progress.NONE)));
    }
    searches.add(
        () -> List.of(FastSearch.asStart(maxFunctions, cancellation).run(task, Progress.NONE)));
    searches.add(() -> List.of(new BeamSearch(maxFunctions, cancellation).run(task)));
    for (int i = 0; i < RESTARTERS; i++) {
      Random random = Stages.seeded(-1 - i);
      searches.add(() -> restarts(task, steps / RESTARTERS, random));
    }
    return Workers.map(searches, Supplier::get).stream().flatMap(List::stream).toList();
  }

  private List<Library> restarts(Task task, long steps, Random random) {
    Growth growth = new Growth(maxFunctions, Growth.HASTY, cancellation);
    List<Library> libraries = new ArrayList<>();
    while (growth.steps() < steps && libraries.size() < maxFunctions) {
      libraries.add(growth.runAtRandom(Library.empty(task), random));
    }
    return libraries;
  }
}
