package dev.refrain.refactor.compress;

import dev.refrain.dialect.Expr;
import dev.refrain.learn.Candidate;
import dev.refrain.learn.Coverage;
import dev.refrain.learn.Task;
import dev.refrain.learn.Workers;
import dev.refrain.learn.incremental.IncrementalSearch;
import dev.refrain.memo.Memo;
import dev.refrain.memo.Once;
import dev.refrain.program.Cursor;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.program.SoundForms;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.call.Choices;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.refactor.reuse.UseExistingFunction;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.EditCache;
import dev.refrain.rewrite.Options;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The extractions that compress one set of files most, in one version of a program. Large files are
 * searched in a sample, and what is found there is counted in them all.
 */
public final class FileSetSearch {
  private static final Comparator<Extraction> BEST_FIRST =
      Comparator.comparingInt(extraction -> -extraction.saving());

  private static final int MAX_OUTLINES_KEPT = 256;
  private static final int MAX_SMALL_SAMPLES_KEPT = 16;

  /** The atoms of the first sample that is searched, at a cursor and for hints. */
  private static final long CURSOR_SAMPLE = 7_000;

  private static final long SURVEY_SAMPLE = 112_000;

  /** If a sample shows no common function, one so many times as large is searched. */
  private static final int SAMPLE_GROWTH = 4;

  /** What outlives a version, for as long as the options stay. */
  public static final class Memory {
    final EditCache edits = new EditCache();
    final Memo<List<Object>, Edit> outlines = Memo.recent(MAX_OUTLINES_KEPT);
    volatile Memo<Long, List<Candidate>> finds = new Memo<>();
    volatile Memo<Slice.Key, Slice> slices = new Memo<>();
    final Memo<Slice.Key, Slice> smallSamples = Memo.recent(MAX_SMALL_SAMPLES_KEPT);
  }

  private final Program program;
  private final FileSet files;
  private final Options options;
  private final Memory memory;
  private final Function<ExtractAbstraction, Optional<Extraction>> writing;
  private final Memo<Abstraction, Optional<Extraction>> extractions = new Memo<>();
  private final boolean mayDivide;
  private final Once<FileSetSearch> undivided = new Once<>();
  private final Once<ExtractAbstraction.Scope> scope = new Once<>();

  public FileSetSearch(
      Program program,
      FileSet files,
      Options options,
      Memory memory,
      Function<ExtractAbstraction, Optional<Extraction>> writing) {
    this(program, files, options, memory, writing, /* mayDivide= */ true);
  }

  private FileSetSearch(
      Program program,
      FileSet files,
      Options options,
      Memory memory,
      Function<ExtractAbstraction, Optional<Extraction>> writing,
      boolean mayDivide) {
    this.writing = writing;
    this.program = program;
    this.files = files;
    this.options = options;
    this.memory = memory;
    this.mayDivide = mayDivide;
  }

  /** The same search in one graph of all the forms, for a job that wants every function, once. */
  FileSetSearch undivided() {
    return undivided.get(
        () ->
            new FileSetSearch(
                program, files, options, new Memory(), writing, /* mayDivide= */ false));
  }

  /** The best extractions that have a site at a cursor or a selection, best first. */
  public List<Extraction> at(Location location, int limit, Cancellation cancellation) {
    Cursor cursor = Cursor.of(program, location);
    if (cursor == null || cursor.enclosing().isEmpty()) {
      return List.of();
    }
    List<Extraction> found = at(cursor, pricing(), cancellation);
    if (found.isEmpty() && pricing().reluctance() > 0) {
      // A gain that is too slight to suggest is still worth offering to someone who asks.
      found = at(cursor, pricing().withoutReluctance(), cancellation);
    }
    return found.subList(0, Math.min(limit, found.size()));
  }

  /**
   * The selection itself; else a function whose own code is under the cursor; else any around it.
   */
  private List<Extraction> at(Cursor cursor, Pricing pricing, Cancellation cancellation) {
    List<Term> enclosing = terms(cursor.enclosing());
    List<Extraction> found = at(cursor, pricing, terms(cursor.selected()), List.of(), cancellation);
    found = found.isEmpty() ? at(cursor, pricing, enclosing, enclosing, cancellation) : found;
    return found.isEmpty() ? at(cursor, pricing, enclosing, List.of(), cancellation) : found;
  }

  private List<Extraction> at(
      Cursor cursor,
      Pricing pricing,
      List<Term> sites,
      List<Term> inBody,
      Cancellation cancellation) {
    List<Candidate> candidates =
        sites.isEmpty()
            ? List.of()
            : candidates(cursor.entry(), pricing, sites, inBody, cancellation);
    return extract(candidates, cancellation).stream()
        .filter(
            extraction ->
                extraction.sitesIn(cursor.entry()).stream()
                    .map(Site::location)
                    .anyMatch(cursor::isIn))
        .toList();
  }

  private List<Candidate> candidates(
      Entry form, Pricing pricing, List<Term> sites, List<Term> inBody, Cancellation cancellation) {
    for (long atoms = CURSOR_SAMPLE; ; atoms *= SAMPLE_GROWTH) {
      Slice sample = slices().sample(atoms, focus(atoms, inBody), form, pricing);
      // After an edit here this form's part is new too, and a second core has nothing else to do.
      Workers.map(List.of(sample, slices().partOf(form)), slice -> slice.task(cancellation));
      List<Candidate> found =
          sample.search(cancellation).at(sites, inBody, 3, !slices().fitIn(atoms), cancellation);
      if (slices().fitIn(atoms)
          || (!found.isEmpty() && sample.isCommon(found.get(0).abstraction(), cancellation))) {
        return found;
      }
    }
  }

  /** The first sample is only of forms that have the head of the innermost of some expressions. */
  private static long focus(long sampleAtoms, List<Term> enclosing) {
    return sampleAtoms > CURSOR_SAMPLE || enclosing.isEmpty()
        ? 0
        : SoundForms.head(enclosing.get(enclosing.size() - 1));
  }

  /** The best extractions that match about where one at a cursor does, and save no less. */
  List<Extraction> variants(
      Abstraction function, Cursor cursor, int limit, Cancellation cancellation) {
    for (long atoms = CURSOR_SAMPLE; ; atoms *= SAMPLE_GROWTH) {
      Slice sample =
          slices().sample(atoms, focus(atoms, terms(cursor.enclosing())), null, pricing());
      if (slices().fitIn(atoms) || sample.isCommon(function, cancellation)) {
        return extract(sample.variants(function, limit, cancellation), cancellation);
      }
    }
  }

  /** The same function with the sites of one file only, if it pays there and is another edit. */
  Optional<Extraction> inFile(Extraction extraction, Path path, Cancellation cancellation) {
    if (extraction.sitesIn(path).size() == extraction.sites().size()) {
      return Optional.empty();
    }
    return extract(
        extraction.abstraction(),
        slices().in(path),
        Choices.named(extraction.name(), extraction.parameters()),
        cancellation);
  }

  /** The program's best extractions, best first, leaving out those that repeat a better one. */
  List<Extraction> best(
      int most, int minSavings, Predicate<Extraction> wanted, Cancellation cancellation) {
    Memo<Long, List<Candidate>> finds = memory.finds.next();
    for (long atoms = SURVEY_SAMPLE; ; atoms *= SAMPLE_GROWTH) {
      Slice sample = slices().sample(atoms, 0, null, pricing());
      IncrementalSearch search = sample.search(cancellation);
      List<Candidate> candidates = search.survey(Math.max(1, minSavings / 2), finds, cancellation);
      List<Extraction> best =
          choose(
              candidates.iterator(),
              new Coverage(search.task()),
              most,
              found -> found.saving() >= minSavings && wanted.test(found),
              cancellation);
      Predicate<Abstraction> common = function -> sample.isCommon(function, cancellation);
      if (slices().fitIn(atoms)
          || (!best.isEmpty()
              && common.test(best.get(0).abstraction())
              && candidates.stream().map(Candidate::abstraction).filter(common).limit(most).count()
                  == most)) {
        memory.finds = finds;
        return best;
      }
    }
  }

  private List<Extraction> choose(
      Iterator<Candidate> candidates,
      Coverage coverage,
      int most,
      Predicate<Extraction> wanted,
      Cancellation cancellation) {
    List<Extraction> best = new ArrayList<>();
    while (best.size() < most && candidates.hasNext()) {
      List<Candidate> batch = new ArrayList<>();
      while (best.size() + batch.size() < most && candidates.hasNext()) {
        Candidate next = candidates.next();
        if (coverage.add(next.abstraction())) {
          batch.add(next);
        }
      }
      extract(batch, cancellation).stream().filter(wanted).forEach(best::add);
    }
    best.sort(BEST_FIRST);
    return best;
  }

  /** The ways to use a function that exists in place of the code at a cursor. */
  public List<Reuse> reuseAt(Location location, Cancellation cancellation) {
    Cursor cursor = Cursor.of(program, location);
    if (cursor == null || program.globals().isEmpty()) {
      return List.of();
    }
    Slices slices = slices();
    Function<Entry, Task> tasks = form -> slices.partOf(form).task(cancellation);
    return new UseExistingFunction(program, files, options.library(), tasks, builder(cancellation))
        .at(cursor, cancellation);
  }

  /** What the user should know about these suggestions, each a sentence. */
  List<String> notices() {
    FileSetSearch searched = Objects.requireNonNullElse(undivided.peek(), this);
    return options.rules().isEmpty()
        ? List.of()
        : searched
            .slices()
            .tasks(Cancellation.NEVER)
            .flatMap(task -> task.notices().stream())
            .distinct()
            .toList();
  }

  private List<Extraction> extract(List<Candidate> candidates, Cancellation cancellation) {
    return Workers.map(candidates, candidate -> extract(candidate.abstraction(), cancellation))
        .stream()
        .flatMap(Optional::stream)
        .sorted(BEST_FIRST)
        .toList();
  }

  private Optional<Extraction> extract(Abstraction abstraction, Cancellation cancellation) {
    return extractions.get(
        abstraction, it -> extract(it, slices().all(), Choices.NONE, cancellation));
  }

  /** Nothing unless it has two sites and saves something. */
  private Optional<Extraction> extract(
      Abstraction abstraction, Span range, Choices names, Cancellation cancellation) {
    return Optional.of(
            new ExtractAbstraction(
                abstraction, scope(), range, names, builder(cancellation), cancellation))
        .filter(ExtractAbstraction::hasSites)
        .flatMap(writing)
        .filter(found -> found.sites().size() > 1 && found.saving() > 0);
  }

  private EditBuilder builder(Cancellation cancellation) {
    return new EditBuilder(program, options, memory.edits, cancellation);
  }

  private Pricing pricing() {
    return program.pricing(files, Measure.ATOMS);
  }

  private Slices slices() {
    return scope().slices();
  }

  private ExtractAbstraction.Scope scope() {
    return scope.get(
        () -> {
          Memo<Slice.Key, Slice> known = memory.slices.next();
          Slices slices =
              new Slices(program, files, options, mayDivide, known, memory.smallSamples);
          memory.slices = known;
          int size = Sizes.of(program, files);
          return new ExtractAbstraction.Scope(program, slices, size, memory.outlines);
        });
  }

  private static List<Term> terms(List<Expr> exprs) {
    return exprs.stream().map(Expr::term).toList();
  }
}
