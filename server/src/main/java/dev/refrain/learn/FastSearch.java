package dev.refrain.learn;

import dev.refrain.term.Cancellation;
import java.util.List;

/** Adds the best function that the top-down search finds, refits, and goes on while that pays. */
final class FastSearch {
  private static final long MIN_STEPS = Integer.getInteger("minsteps", 400_000);
  private static final long STEPS_PER_NODE = Integer.getInteger("spn", 60);
  private static final int MAX_SWAPS = Integer.getInteger("swaps", 4);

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
        new TopDownSearch(terrain, Query.best(1, 1, budget(terrain)), cancellation).run();
    return found.isEmpty() ? library : library.with(found.get(0).abstraction());
  }

  /** The steps that one search may take: linear in the size of the terrain. */
  static long budget(Terrain terrain) {
    return MIN_STEPS + STEPS_PER_NODE * terrain.graph.nodeCount();
  }
}
