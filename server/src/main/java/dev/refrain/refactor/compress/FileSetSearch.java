package dev.refrain.refactor.compress;

import dev.refrain.dialect.Expr;
import dev.refrain.learn.Candidate;
import dev.refrain.learn.Coverage;
import dev.refrain.learn.Task;
import dev.refrain.learn.Workers;
import dev.refrain.learn.incremental.IncrementalSearch;
import dev.refrain.memo.Memo;
import dev.refrain.program.Cursor;
import dev.refrain.program.Entry;
import dev.refrain.program.FormTerms;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The extractions that compress one set of files most, in one version of a program. */
public final class FileSetSearch {
  private static final Comparator<Extraction> BEST_FIRST =
      Comparator.comparingInt(extraction -> -extraction.saving());

  private static final int MAX_SAMPLES_KEPT = 256;

  /** What outlives a version, for as long as the options stay. */
  public static final class Memory {
    final EditCache edits = new EditCache();
    final Memo<List<Object>, Edit> samples = Memo.recent(MAX_SAMPLES_KEPT);
    volatile Memo<Long, List<Candidate>> finds = new Memo<>();
  }

  private final Program program;
  private final FileSet files;
  private final Options options;
  private final Memory memory;
  private final Function<ExtractAbstraction, Optional<Extraction>> writing;
  private final Memo<Abstraction, Optional<Extraction>> extractions = new Memo<>();
  private final Map<Pricing, IncrementalSearch> searches = new HashMap<>();
  private ExtractAbstraction.@Nullable Scope scope;

  public FileSetSearch(
      Program program,
      FileSet files,
      Options options,
      Memory memory,
      Function<ExtractAbstraction, Optional<Extraction>> writing) {
    this.writing = writing;
    this.program = program;
    this.files = files;
    this.options = options;
    this.memory = memory;
  }

  /** The best extractions that have a site at a cursor or a selection, best first. */
  public List<Extraction> at(Location location, int limit, Cancellation cancellation) {
    Cursor cursor = Cursor.of(program, location);
    if (cursor == null || cursor.enclosing().isEmpty()) {
      return List.of();
    }
    List<Extraction> found = at(cursor, search(cancellation), cancellation);
    if (found.isEmpty() && pricing().reluctance() > 0) {
      // A gain that is too slight to suggest is still worth offering to someone who asks.
      found = at(cursor, search(pricing().withoutReluctance(), cancellation), cancellation);
    }
    return found.subList(0, Math.min(limit, found.size()));
  }

  /**
   * The selection itself; else a function whose own code is under the cursor; else any around it.
   */
  private List<Extraction> at(Cursor cursor, IncrementalSearch search, Cancellation cancellation) {
    List<Term> enclosing = terms(cursor.enclosing());
    List<Extraction> found = at(cursor, search, terms(cursor.selected()), List.of(), cancellation);
    found = found.isEmpty() ? at(cursor, search, enclosing, enclosing, cancellation) : found;
    return found.isEmpty() ? at(cursor, search, enclosing, List.of(), cancellation) : found;
  }

  private List<Extraction> at(
      Cursor cursor,
      IncrementalSearch search,
      List<Term> sites,
      List<Term> inBody,
      Cancellation cancellation) {
    List<Candidate> candidates =
        sites.isEmpty() ? List.of() : search.at(sites, inBody, 3, cancellation);
    return extract(candidates, cancellation).stream()
        .filter(
            extraction ->
                extraction.sitesIn(cursor.entry().source().path()).stream()
                    .map(Site::location)
                    .anyMatch(cursor::isIn))
        .toList();
  }

  /** The best extractions that match just where one does, and save no less. */
  List<Extraction> variants(Extraction extraction, int limit, Cancellation cancellation) {
    return extract(
        search(cancellation)
            .variants(extraction.abstraction(), extraction.saving(), limit, cancellation),
        cancellation);
  }

  /** The same function with the sites of one file only, if it pays there and is another edit. */
  Optional<Extraction> inFile(Extraction extraction, Path path, Cancellation cancellation) {
    if (extraction.sitesIn(path).size() == extraction.sites().size()) {
      return Optional.empty();
    }
    return extract(
        extraction.abstraction(),
        program.entries(path),
        Choices.named(extraction.name(), extraction.parameters()),
        cancellation);
  }

  /** The program's best extractions, best first, leaving out those that repeat a better one. */
  List<Extraction> best(
      int most, int minSavings, Predicate<Extraction> wanted, Cancellation cancellation) {
    int least = Math.max(1, minSavings / 2);
    Memo<Long, List<Candidate>> finds = memory.finds.next();
    Iterator<Candidate> candidates =
        search(cancellation).survey(least, finds, cancellation).iterator();
    memory.finds = finds;
    Coverage coverage = new Coverage(search(cancellation).task());

    List<Extraction> best = new ArrayList<>();
    while (best.size() < most && candidates.hasNext()) {
      List<Candidate> batch = new ArrayList<>();
      while (best.size() + batch.size() < most && candidates.hasNext()) {
        Candidate next = candidates.next();
        if (coverage.add(next.abstraction())) {
          batch.add(next);
        }
      }
      extract(batch, cancellation).stream()
          .filter(found -> found.saving() >= minSavings && wanted.test(found))
          .forEach(best::add);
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
    return new UseExistingFunction(
            program, files, options.library(), trueTask(cancellation), builder(cancellation))
        .at(cursor, cancellation);
  }

  /** What the user should know about these suggestions, each a sentence. */
  List<String> notices() {
    return options.rules().isEmpty() ? List.of() : search(Cancellation.NEVER).task().notices();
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
        abstraction, it -> extract(it, program.entries(files), Choices.NONE, cancellation));
  }

  /** Nothing unless it has two sites and saves something. */
  private Optional<Extraction> extract(
      Abstraction abstraction, List<Entry> forms, Choices names, Cancellation cancellation) {
    return Optional.of(
            new ExtractAbstraction(
                abstraction, scope(cancellation), forms, names, builder(cancellation)))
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

  /** Once a function is chosen, every site at which it truly saves is rewritten. */
  private Task trueTask(Cancellation cancellation) {
    return search(pricing().withoutReluctance(), cancellation).task();
  }

  private synchronized ExtractAbstraction.Scope scope(Cancellation cancellation) {
    if (scope == null) {
      Task task = trueTask(cancellation);
      int size = Sizes.of(program, program.entries(files), Measure.ATOMS);
      scope =
          new ExtractAbstraction.Scope(
              program, task, task.withoutRules(cancellation), size, memory.samples);
    }
    return scope;
  }

  private IncrementalSearch search(Cancellation cancellation) {
    return search(pricing(), cancellation);
  }

  private synchronized IncrementalSearch search(Pricing pricing, Cancellation cancellation) {
    return searches.computeIfAbsent(
        pricing,
        unseen ->
            new IncrementalSearch(
                Task.of(
                    FormTerms.terms(program.entries(files)),
                    options.rules(),
                    pricing,
                    options.maxDifferences(),
                    cancellation)));
  }

  private static List<Term> terms(List<Expr> exprs) {
    return exprs.stream().map(Expr::term).toList();
  }
}
