package dev.refrain.refactor.extract;

import dev.refrain.learn.Goal;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.program.graph.FileSet;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The batch job with a person deciding: offers the best suggestion, makes it if it is taken, and
 * goes on from the program that this gives. All that is taken becomes one change.
 */
public final class ReviewedLibrary {
  /** Whoever decides. */
  public interface Reviewer {
    /** The offer or a revision of it, to take it; nothing, to skip it. */
    Optional<Extraction> review(Program program, Extraction offer);

    /** Whether no more offers are wanted. */
    boolean isFinished();
  }

  private final Program original;
  private final Goal goal;
  private final Reviewer reviewer;
  private final Set<Abstraction> skipped = new HashSet<>();
  private final Map<FileSet, Integer> counts = new HashMap<>();
  private final List<Extraction> taken = new ArrayList<>();
  private final List<LearnedLibrary.Step> steps = new ArrayList<>();
  private Program program;
  private Change change = Change.NONE;

  private ReviewedLibrary(Program program, Goal goal, Reviewer reviewer) {
    original = program;
    this.program = program;
    this.goal = goal;
    this.reviewer = reviewer;
  }

  public static LearnedLibrary run(Program program, Options options, Goal goal, Reviewer reviewer) {
    ReviewedLibrary job = new ReviewedLibrary(program, goal, reviewer);
    Suggestions first = Suggestions.of(program, options);
    Suggestions suggestions = first;
    while (!reviewer.isFinished() && job.offerNext(suggestions)) {
      suggestions = suggestions.update(job.program, options);
    }
    return new LearnedLibrary(
        Sizes.of(program, goal.measure()),
        Sizes.of(job.program, goal.measure()),
        job.taken.stream().map(LearnedLibrary.Function::of).toList(),
        job.steps,
        job.taken.stream().flatMap(it -> it.equations().stream()).distinct().toList(),
        first.notices(),
        job.change);
  }

  /** Returns whether there was anything left to offer. */
  private boolean offerNext(Suggestions suggestions) {
    List<Extraction> offers = suggestions.best(1, this::isOpen, Cancellation.NEVER);
    if (offers.isEmpty()) {
      return false;
    }
    Extraction offer = offers.get(0);
    reviewer
        .review(program, offer)
        .ifPresentOrElse(this::take, () -> skipped.add(offer.abstraction()));
    return true;
  }

  private boolean isOpen(Extraction offer) {
    return !skipped.contains(offer.abstraction())
        && counts.getOrDefault(home(offer), 0) < goal.maxAbstractions();
  }

  private void take(Extraction extraction) {
    Change next = extraction.change();
    change = change.then(original, next);
    program = next.apply(program);
    counts.merge(home(extraction), 1, Integer::sum);
    taken.add(extraction);
    steps.add(new LearnedLibrary.Step(extraction.name(), Sizes.of(program, goal.measure())));
  }

  private FileSet home(Extraction extraction) {
    return original.graph().fileSet(extraction.namePlace().path());
  }
}
