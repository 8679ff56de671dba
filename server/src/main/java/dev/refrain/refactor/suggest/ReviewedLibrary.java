package dev.refrain.refactor.suggest;

import dev.refrain.learn.Goal;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.extract.Suggestions;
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
import org.jspecify.annotations.Nullable;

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
  private final Options options;
  private final Goal goal;
  private final Suggestions first;
  private final Set<Abstraction> skipped = new HashSet<>();
  private final Map<FileSet, Integer> counts = new HashMap<>();
  private final List<Extraction> taken = new ArrayList<>();
  private Program program;
  private Suggestions suggestions;
  private Change change = Change.NONE;

  /** The suggestions that are still open, best first; null until they are looked for. */
  private @Nullable List<Extraction> offers;

  public ReviewedLibrary(Program program, Options options, Goal goal) {
    original = program;
    this.program = program;
    this.options = options;
    this.goal = goal;
    first = Approach.suggestions(program, options);
    suggestions = first;
  }

  public static LearnedLibrary run(Program program, Options options, Goal goal, Reviewer reviewer) {
    ReviewedLibrary job = new ReviewedLibrary(program, options, goal);
    while (!reviewer.isFinished() && job.offer(Cancellation.NEVER).isPresent()) {
      Extraction offer = job.offer(Cancellation.NEVER).orElseThrow();
      reviewer.review(job.program, offer).ifPresentOrElse(job::take, () -> job.skip(offer));
    }
    return job.result();
  }

  /** The program with all that has been taken, which is what the next offer is for. */
  public Program program() {
    return program;
  }

  /** What is to be decided on next; nothing if there is no more. */
  public Optional<Extraction> offer(Cancellation cancellation) {
    if (offers == null) {
      offers = suggestions.best(goal.minSavings(), this::isOpen, cancellation);
    }
    return offers.stream().findFirst();
  }

  public void skip(Extraction offer) {
    skipped.add(offer.abstraction());
    offers = null;
  }

  /** All that has been taken so far. */
  public LearnedLibrary result() {
    return new LearnedLibrary(
        Sizes.of(original, goal.measure()),
        Sizes.of(program, goal.measure()),
        taken.stream().map(LearnedLibrary.Function::of).toList(),
        taken.stream().flatMap(it -> it.equations().stream()).distinct().toList(),
        first.notices(),
        change);
  }

  private boolean isOpen(Extraction offer) {
    return !skipped.contains(offer.abstraction())
        && counts.getOrDefault(home(offer), 0) < goal.maxAbstractions();
  }

  /** Makes the offer, or a revision of it. */
  public void take(Extraction extraction) {
    Change next = extraction.change();
    change = change.then(original, next);
    program = next.apply(program);
    suggestions = suggestions.update(program, options);
    offers = null;
    counts.merge(home(extraction), 1, Integer::sum);
    taken.add(extraction);
  }

  private FileSet home(Extraction extraction) {
    return original.graph().fileSet(extraction.namePlace().path());
  }
}
