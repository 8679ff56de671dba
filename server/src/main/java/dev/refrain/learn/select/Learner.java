package dev.refrain.learn.select;

import dev.refrain.learn.Goal;
import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Regrouped;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Task;
import dev.refrain.learn.antiunify.AntiUnification;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.term.Cancellation;
import java.util.function.BiFunction;

/**
 * Library learning modulo equations, after Cao et al., "babble: Learning Better Abstractions with
 * E-Graphs and Anti-Unification" (POPL 2023).
 *
 * <p>A {@link Task} is the corpus as a saturated e-graph. A {@link Library} is a set of patterns,
 * all matched on that graph and extracted together. Its {@link SearchGraph} is what is left to
 * compress, where {@link TopDownSearch} and {@link AntiUnification} look for the next pattern. The
 * three searches differ in which of the two they ask and in how they choose. A {@link Rewriter}
 * then turns each program into calls.
 */
public final class Learner {
  /** Operands that have moved are harder to review, and for a solver to prove equivalent. */
  private static final double WORTH_REORDERING = 0.97;

  private static final int MAX_NODES_LEARNED_TWICE = 30_000;

  private Learner() {}

  public static Library learn(Task given, Goal goal, Progress progress, Cancellation cancellation) {
    Task task = goal.firstOrder() ? given.firstOrder(cancellation) : given;
    task = task.saturatedFurther(cancellation);
    Task ordered =
        task.nodeCount() > MAX_NODES_LEARNED_TWICE ? null : task.inWrittenOrder(cancellation);
    if (ordered == null) {
      return search(task, goal, progress, cancellation);
    }
    Library reordering = search(task, goal, progress.part(0, 0.5), cancellation);
    Library inOrder = search(ordered, goal, progress.part(0.5, 1), cancellation);
    return reordering.size() < WORTH_REORDERING * inOrder.size() ? reordering : inOrder;
  }

  private static Library search(
      Task task, Goal goal, Progress progress, Cancellation cancellation) {
    int limit = goal.maxAbstractions();
    Regrouped regrouped = task.regrouped(cancellation);
    boolean alone = regrouped.spellings().isEmpty();
    BiFunction<Task, Progress, Library> search =
        (one, told) ->
            switch (goal.search()) {
              case FAST ->
                  (alone
                          ? new FastSearch(limit, cancellation)
                          : FastSearch.brief(limit, one, cancellation))
                      .run(one, told);
              case PAPER -> new PaperSearch(limit, cancellation).run(one, told);
              case BEST -> new BestSearch(limit, cancellation).run(one, told);
            };

    return alone
        ? search.apply(task, progress)
        : RegroupedSearch.run(task, regrouped, limit, search, progress);
  }
}
