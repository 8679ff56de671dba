package dev.refrain.refactor.extract;

import dev.refrain.learn.Progress;
import dev.refrain.program.Program;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The refactorings that one version of a program offers. Work is done when it is asked for, on any
 * thread. What is carried from one version to the next only saves time: the answers are always
 * those of a fresh start.
 */
public interface Suggestions {
  /** The most that are made unasked in one set of files. */
  int MAX_BEST = 12;

  /** The suggestions for the next version. */
  Suggestions update(Program next, Options nextOptions);

  /** The best extractions that have a site at a cursor or a selection, best first. */
  List<Extraction> at(Location location, int limit, Cancellation cancellation);

  /** The same extraction with the sites of one file only, if it pays there and is another edit. */
  Optional<Extraction> inFile(Extraction extraction, Path path, Cancellation cancellation);

  /** The suggestions worth making unasked, best first. */
  List<Extraction> best(int minSavings, Predicate<Extraction> wanted, Cancellation cancellation);

  /** Every suggestion, best first, leaving out those that repeat a better one. */
  List<Extraction> all(
      int minSavings, Predicate<Extraction> wanted, Progress progress, Cancellation cancellation);

  default List<Extraction> all(
      int minSavings, Predicate<Extraction> wanted, Cancellation cancellation) {
    return all(minSavings, wanted, Progress.NONE, cancellation);
  }

  /** The copies that no suggestion takes care of, the longest first. */
  default List<SimilarCode> similar(int minSavings, Cancellation cancellation) {
    return List.of();
  }

  /**
   * Copies of the code at a place that could be one function but for a rule, however short they
   * are. Those of exactly that code are preferred to the best of those around it.
   */
  default Optional<SimilarCode> heldBackAt(Location form, Cancellation cancellation) {
    return Optional.empty();
  }

  /** Whether {@link #similar} may find anything. */
  default boolean findsSimilarCode() {
    return false;
  }

  /** Where files that an extraction leaves alone have the code that it replaces. */
  default List<Location> copiesOf(Extraction extraction, Cancellation cancellation) {
    return List.of();
  }

  /** The ways to use a function that exists in place of the code at a cursor. */
  List<Reuse> reuseAt(Location location, Cancellation cancellation);

  /** What the user should know about these suggestions, each a sentence. */
  List<String> notices();
}
