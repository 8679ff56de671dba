package dev.refrain.workspace;

import dev.refrain.language.Program;
import dev.refrain.project.Silence;
import dev.refrain.refactor.Extraction;
import dev.refrain.refactor.Options;
import dev.refrain.refactor.Site;
import dev.refrain.refactor.Suggestions;
import dev.refrain.term.Cancellation;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One version of a program and what can be learned from it. Snapshots share an analysis for as long
 * as nothing that it depends on changes.
 */
public final class Analysis {
  /** Starts from the clock, so that a restarted server does not repeat a revision. */
  private static final AtomicLong REVISIONS = new AtomicLong(System.currentTimeMillis() << 16);

  private final String revision = Long.toString(REVISIONS.incrementAndGet(), Character.MAX_RADIX);
  private final Program program;
  private final Program scope;
  private final Options options;
  private final OptionalInt minSavings;
  private final Suggestions suggestions;
  private volatile @Nullable List<Extraction> hints;

  Analysis(
      Program program,
      Program scope,
      Options options,
      OptionalInt minSavings,
      @Nullable Analysis previous) {
    this.program = program;
    this.scope = scope;
    this.options = options;
    this.minSavings = minSavings;
    suggestions =
        previous == null
            ? Suggestions.of(scope, options)
            : previous.suggestions.update(scope, options);
  }

  /** A name that no other analysis has. */
  public String revision() {
    return revision;
  }

  /** The whole program, which is what errors, navigation, renaming and inlining must see. */
  public Program program() {
    return program;
  }

  /** The program to learn from: the same files, those outside the project's scope read-only. */
  public Program scope() {
    return scope;
  }

  public Options options() {
    return options;
  }

  public Suggestions suggestions() {
    return suggestions;
  }

  /** The suggestions that are worth making unasked, best first. */
  public List<Extraction> hints(Cancellation cancellation) {
    List<Extraction> known = hints;
    if (known == null) {
      known =
          minSavings.isEmpty()
              ? List.of()
              : suggestions.best(minSavings.getAsInt(), cancellation).stream()
                  .filter(extraction -> !isSilenced(extraction))
                  .toList();
      hints = known;
    }
    return known;
  }

  private boolean isSilenced(Extraction extraction) {
    return Silence.covers(program, extraction.sites().stream().map(Site::location).toList());
  }
}
