package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Regrouped;
import dev.refrain.learn.Task;
import dev.refrain.learn.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Learns from each spelling of a corpus whose operators associate, and fits the finds to the whole.
 */
final class RegroupedSearch {
  /**
   * In a larger graph, only the regrouped corpus is searched, which has what the equations shorten.
   */
  private static final int MAX_NODES_SEARCHED_AS_WRITTEN = 500;

  private RegroupedSearch() {}

  static Library run(
      Task task,
      Regrouped regrouped,
      int limit,
      BiFunction<Task, Progress, Library> search,
      Progress progress) {
    List<Task> tasks =
        new ArrayList<>(regrouped.spellings().stream().map(Regrouped.Spelling::task).toList());
    if (task.nodeCount() <= MAX_NODES_SEARCHED_AS_WRITTEN) {
      tasks.add(task);
    }
    List<Library> fitted =
        Workers.map(
            tasks,
            progress,
            one ->
                new Library(regrouped.whole(), search.apply(one, Progress.NONE).abstractions())
                    .pruned(limit));
    Library best = fitted.stream().reduce(Library::min).orElseThrow();
    for (Library other : fitted) {
      best = best.min(best.with(other.abstractions()).pruned(limit));
    }
    return best.trimmed(limit);
  }
}
