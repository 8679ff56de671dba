package dev.refrain.learn.select;

import dev.refrain.learn.Candidate;
import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Task;
import dev.refrain.learn.topdown.Query;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.term.Cancellation;
import java.util.List;

/** Adds the best function that the top-down search finds, refits, and goes on while that pays. */
final class FastSearch {
  private static final int EXTRA_ROUNDS = 4;

  private final int maxFunctions;
  private final Cancellation cancellation;

  FastSearch(int maxFunctions, Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.cancellation = cancellation;
  }

  Library run(Task task, Progress progress) {
    return Rounds.run(task, maxFunctions, EXTRA_ROUNDS, progress, this::round)
        .trimmed(maxFunctions);
  }

  private Library round(Library library) {
    Library next = extend(library);
    return next.count() > maxFunctions ? next.withoutWeakest() : next.withoutIdle();
  }

  private Library extend(Library library) {
    SearchGraph space = new SearchGraph(library);
    List<Candidate> found = new TopDownSearch(space, Query.across(space, 1), cancellation).run();
    return found.isEmpty() ? library : library.with(found.get(0).abstraction());
  }
}
