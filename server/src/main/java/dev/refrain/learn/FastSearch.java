package dev.refrain.learn;

import dev.refrain.term.Cancellation;
import java.util.List;

/** Adds the best function that the top-down search finds, refits, and goes on while that pays. */
final class FastSearch {
  /**
   * Rounds after the library is full, in which a new function may take the place of the weakest.
   */
  private static final int MAX_SWAPS = 4;

  private final int maxFunctions;
  private final Cancellation cancellation;

  FastSearch(int maxFunctions, Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.cancellation = cancellation;
  }

  Library run(Task task, Progress progress) {
    Library library = Library.empty(task);
    int swaps = 0;
    while (library.count() < maxFunctions || (maxFunctions > 0 && swaps++ < MAX_SWAPS)) {
      Library next = extend(library);
      next = next.count() > maxFunctions ? next.withoutWeakest() : next.withoutIdle();
      if (next.size() >= library.size()) {
        break;
      }
      library = next;
      progress.report((double) library.count() / maxFunctions, library.size());
    }
    return library.trimmed(maxFunctions);
  }

  private Library extend(Library library) {
    Terrain terrain = new Terrain(library);
    List<Candidate> found =
        new TopDownSearch(terrain, Query.across(terrain, 1), cancellation).run();
    return found.isEmpty() ? library : library.with(found.get(0).abstraction());
  }
}
