package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Task;
import dev.refrain.learn.Workers;
import dev.refrain.term.Cancellation;
import java.util.List;
import java.util.Random;

/** Grows one library greedily; with equations, also one without them, so that they never hurt. */
final class FastSearch {
  private static final int SWAP_STEPS = 300_000;
  private static final long BRIEF_STEPS_PER_NODE = 20;

  private final int maxFunctions;
  private final int swapSteps;
  private final boolean regrows;
  private final Cancellation cancellation;

  FastSearch(int maxFunctions, Cancellation cancellation) {
    this(maxFunctions, SWAP_STEPS, true, cancellation);
  }

  /** A start for a longer search, which questions the first choices in its own way. */
  static FastSearch asStart(int maxFunctions, Cancellation cancellation) {
    return new FastSearch(maxFunctions, SWAP_STEPS, false, cancellation);
  }

  /** One of several searches of the same corpus, whose results are joined, needs fewer swaps. */
  static FastSearch brief(int maxFunctions, Task task, Cancellation cancellation) {
    return new FastSearch(
        maxFunctions,
        (int) Math.min(SWAP_STEPS, BRIEF_STEPS_PER_NODE * task.nodeCount()),
        true,
        cancellation);
  }

  private FastSearch(int maxFunctions, int swapSteps, boolean regrows, Cancellation cancellation) {
    this.regrows = regrows;
    this.swapSteps = swapSteps;
    this.maxFunctions = maxFunctions;
    this.cancellation = cancellation;
  }

  Library run(Task task, Progress progress) {
    if (task.rules().isEmpty()) {
      return grow(Library.empty(task), progress);
    }
    Library literal = grow(Library.empty(task.withoutRules(cancellation)), progress.part(0, 0.3));
    Library grown = grow(Library.empty(task), progress.part(0.3, 1));
    Library refitted = new Library(task, literal.abstractions());
    if (refitted.size() < grown.size()) {
      grown = grow(refitted, Progress.NONE);
    }
    // The matcher gives up on a site with too many matches, so even the refit could be worse.
    return grown.min(literal);
  }

  private Library grow(Library start, Progress progress) {
    Library grown = new Growth(maxFunctions, 1, cancellation).run(start, regrows, progress);
    if (grown.count() == maxFunctions || grown.count() == 0) {
      return grown;
    }
    // A library with room to spare has pushed no member out, so no choice was ever looked at again.
    List<Library> walked = Workers.map(List.of(false, true), afresh -> walk(grown, afresh));
    Library joined = walked.get(0).with(walked.get(1).abstractions()).pruned(maxFunctions);
    return walked.get(0).min(walked.get(1)).min(joined).trimmed(maxFunctions);
  }

  /** Makes swaps in a library, or in one that is grown afresh from other first choices. */
  private Library walk(Library grown, boolean afresh) {
    Random random = Stages.seeded(afresh ? 1 : 0);
    Library start =
        afresh
            ? new Growth(maxFunctions, Growth.HASTY, cancellation)
                .runAtRandom(Library.empty(grown.task()), random)
            : grown;
    return new SwapWalk(maxFunctions, List.of(), true, random, cancellation).run(start, swapSteps);
  }
}
