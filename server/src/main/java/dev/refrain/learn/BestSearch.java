package dev.refrain.learn;

import dev.refrain.term.Cancellation;

/** Placeholder. */
final class BestSearch {
  private final int maxFunctions;
  private final Progress progress;
  private final Cancellation cancellation;

  BestSearch(int maxFunctions, Progress progress, Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.progress = progress;
    this.cancellation = cancellation;
  }

  Library run(Task task) {
    return new FastSearch(maxFunctions, cancellation)
        .run(task, progress)
        .min(new PaperSearch(maxFunctions, cancellation).run(task, progress));
  }
}
