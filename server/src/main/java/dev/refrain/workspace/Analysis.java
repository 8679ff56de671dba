package dev.refrain.workspace;

import dev.refrain.dialect.Source;
import dev.refrain.evaluation.FalseEquation;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.memo.Memo;
import dev.refrain.memo.Once;
import dev.refrain.memo.Transcript;
import dev.refrain.program.Program;
import dev.refrain.program.Silence;
import dev.refrain.project.DiskLook;
import dev.refrain.project.Settings;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One version of a program and what can be learned from it. Snapshots share an analysis for as long
 * as its inputs stay the same.
 */
public final class Analysis {
  private static final int ALTERNATIVES = 3;

  /** Starts from the clock, so that a restarted server does not repeat a revision. */
  private static final AtomicLong REVISIONS = new AtomicLong(System.currentTimeMillis() << 16);

  private final String revision = Long.toString(REVISIONS.incrementAndGet(), Character.MAX_RADIX);
  private final Inputs inputs;
  private final Transcript<DiskLook> disk;
  private final Program program;
  private final Program scope;
  private final Memo<Source, Source> readOnly;
  private final Silence silence;
  private final Options options;
  private final Suggestions suggestions;
  private final Once<List<Extraction>> hints = new Once<>();
  private final Once<List<SimilarCode>> similarHints = new Once<>();

  /** The hover, the list of actions and the chosen one's edit all ask about the same place. */
  private final Memo<Location, Once<List<Extraction>>> lastPlace = Memo.recent(1);

  private Analysis(Inputs inputs, Transcript<DiskLook> disk, @Nullable Analysis previous) {
    this.disk = disk;
    this.inputs = inputs;
    readOnly = previous == null ? new Memo<>() : previous.readOnly.next();
    program =
        previous == null
            ? Program.of(inputs.language(), inputs.setup(), inputs.sources())
            : previous.program.with(inputs.setup(), inputs.sources());
    scope =
        inputs.outOfScope().isEmpty()
            ? program
            : program.with(
                inputs.sources().stream()
                    .filter(it -> inputs.reach(it.path()) != Reach.NAMES)
                    .map(this::scoped)
                    .toList());
    silence = new Silence(program);
    options = inputs.options(scope);
    suggestions =
        previous == null
            ? Approach.suggestions(scope, options)
            : previous.suggestions.update(scope, options);
  }

  /**
   * The analysis of some inputs, derived from that of an earlier version where that is valid.
   *
   * @param disk is recording what is read from outside the project
   */
  static Analysis of(Inputs inputs, Transcript<DiskLook> disk, @Nullable Analysis previous) {
    return previous != null && previous.inputs.equals(inputs) && previous.isCurrent()
        ? previous
        : new Analysis(inputs, disk, previous);
  }

  /** Whether the builds and the installed libraries are still as they were found. */
  boolean isCurrent() {
    return disk.renewed(DiskLook.current()) != null;
  }

  /** A name that no other analysis has. */
  public String revision() {
    return revision;
  }

  /** The whole program, which is what errors, navigation, renaming and inlining must see. */
  public Program program() {
    return program;
  }

  /** The program to learn from: files outside the scope are read-only, or absent. */
  public Program scope() {
    return scope;
  }

  /** The sources that are learned from and edited, in the order in which they load. */
  public List<Source> inScope() {
    return scope.sources().stream().filter(it -> inputs.reach(it.path()) == Reach.EDITS).toList();
  }

  public Settings settings() {
    return inputs.settings();
  }

  /**
   * The least saving of a function that {@code check} lists. In written code the rules of taste
   * decide, unless the project says otherwise.
   */
  public int leastSaving() {
    return settings()
        .ownMinSavings()
        .orElse(suggestions.findsSimilarCode() ? 1 : settings().minSavings());
  }

  /** A goal for the batch job, by which it makes in written code just what {@code check} lists. */
  public Goal goal(Goal asked) {
    return suggestions.findsSimilarCode() ? asked.everyFunctionSaving(leastSaving()) : asked;
  }

  public Options options() {
    return options;
  }

  public Suggestions suggestions() {
    return suggestions;
  }

  /** The equations of one of the project's files that fail on an example. */
  public List<FalseEquation> falseEquations(Document rules) {
    return inputs.rules().falseIn(rules, program);
  }

  /** The extractions on offer at a cursor or a selection, best first. */
  public List<Extraction> extractionsAt(Location location, Cancellation cancellation) {
    return lastPlace
        .get(location, unasked -> new Once<>())
        .get(() -> suggestions.at(location, ALTERNATIVES, cancellation));
  }

  /** Whether suggestions are made unasked. */
  public boolean isHinted() {
    return inputs.hinted();
  }

  /** Whether {@link #hints} answers without a search. */
  public boolean knowsHints() {
    return hints.peek() != null;
  }

  /** Whether {@link #similarHints} answers without a search. */
  public boolean knowsSimilarHints() {
    return similarHints.peek() != null;
  }

  /** The suggestions that are worth making unasked, best first. */
  public List<Extraction> hints(Cancellation cancellation) {
    if (!inputs.hinted()) {
      return List.of();
    }
    return hints.get(
        () -> suggestions.best(inputs.settings().minSavings(), this::isHeard, cancellation));
  }

  /** The similar code that is worth telling of unasked. */
  public List<SimilarCode> similarHints(Cancellation cancellation) {
    return inputs.hinted()
        ? similarHints.get(() -> similarCode(inputs.settings().minSavings(), cancellation))
        : List.of();
  }

  /** Every extraction that saves this much and is not silenced, best first. */
  public List<Extraction> repeatedCode(
      int minSavings, Progress progress, Cancellation cancellation) {
    return suggestions.all(minSavings, this::isHeard, progress, cancellation);
  }

  /** The copies that are not rewritten and not silenced, the longest first. */
  public List<SimilarCode> similarCode(int minSavings, Cancellation cancellation) {
    return suggestions.similar(minSavings, cancellation).stream()
        .filter(
            found ->
                !silence.covers(
                    found::sitesIn, mark -> FindingMarks.opensAny(program, found.sites(), mark)))
        .toList();
  }

  /** Whether no comment silences a suggestion. */
  public boolean isHeard(Extraction extraction) {
    return !silence.covers(
        extraction::copiesIn,
        mark ->
            FindingMarks.fits(program, extraction, mark)
                || (suggestions.findsSimilarCode()
                    && FindingMarks.opensAny(program, extraction.copies(), mark)));
  }

  /** A file out of scope is read-only, and stays the same source while its text does. */
  private Source scoped(Source source) {
    return inputs.reach(source.path()) == Reach.EDITS
        ? source
        : readOnly.get(source, it -> new Source(it.path(), it.tree().readOnly()));
  }
}
