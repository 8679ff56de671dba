package dev.refrain.refactor.extract;

import dev.refrain.learn.Progress;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.rewrite.Options;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The refactorings that one version of a program offers. Work is done when it is asked for, on any
 * thread. What is carried from one version to the next only saves time: the answers are always
 * those of a fresh start.
 */
public final class Suggestions {
  private static final int MAX_BEST = 12;

  private final Program program;
  private final Options options;
  private final Map<FileSet, FileSetSearch> searches = new ConcurrentHashMap<>();

  /** By the first file of each set. */
  private final Map<Path, FileSetSearch.Memory> memories;

  private final CopySearch.Memory copyMemory;
  private final CopySearch copies;

  private Suggestions(
      Program program,
      Options options,
      Map<Path, FileSetSearch.Memory> memories,
      CopySearch.Memory copyMemory) {
    this.program = program;
    this.options = options;
    this.memories = memories;
    this.copyMemory = copyMemory;
    copies = new CopySearch(program, options, false, copyMemory);
  }

  public static Suggestions of(Program program, Options options) {
    return new Suggestions(program, options, new ConcurrentHashMap<>(), new CopySearch.Memory());
  }

  /** The suggestions for the next version. */
  public Suggestions update(Program next, Options nextOptions) {
    memories.keySet().removeIf(file -> next.source(file) == null);
    return next.equals(program) && nextOptions.equals(options)
        ? this
        : new Suggestions(next, nextOptions, memories, copyMemory);
  }

  /** Code that people write is judged as they would. Any other is only to be compressed. */
  private boolean isWritten() {
    return !program.dialect().isPure();
  }

  /**
   * The best extractions that have a site at a cursor or a selection, best first. In written code
   * the suggestions come first, and then the gains that are too slight to suggest unasked.
   */
  public List<Extraction> at(Location location, int limit, Cancellation cancellation) {
    List<Extraction> found =
        new ArrayList<>(isWritten() ? copies.at(location, cancellation) : List.of());
    if (found.isEmpty() || !location.span().isEmpty()) {
      for (Extraction other : around(location.path()).at(location, limit, cancellation)) {
        if (!isWritten()
            || found.stream().noneMatch(it -> it.locations().equals(other.locations()))) {
          found.add(other);
        }
      }
    }
    if (!isWritten() && !found.isEmpty() && location.span().isEmpty()) {
      putHintedFirst(found, location.path(), limit, cancellation);
    }
    return found.subList(0, Math.min(limit, found.size()));
  }

  /**
   * On an argument of a hint's function, the search finds a variant that takes the argument in. If
   * that has the very same sites, the user must still meet the function that the hint names first.
   */
  private void putHintedFirst(
      List<Extraction> found, Path file, int limit, Cancellation cancellation) {
    List<Location> sites = found.get(0).locations();
    around(file).variants(found.get(0), limit, cancellation).stream()
        .filter(it -> it.equals(found.get(0)) || it.locations().equals(sites))
        .min(
            Comparator.comparingInt((Extraction it) -> -it.saving())
                .thenComparing(Extraction::abstraction))
        .ifPresent(
            hinted -> {
              found.removeIf(it -> it.abstraction().equals(hinted.abstraction()));
              found.add(0, hinted);
            });
  }

  /** The same extraction with the sites of one file only, if it pays there and is another edit. */
  public Optional<Extraction> inFile(Extraction extraction, Path path, Cancellation cancellation) {
    List<Site> here = extraction.sitesIn(path);
    if (!isWritten() || here.size() == extraction.sites().size()) {
      return around(path).inFile(extraction, path, cancellation);
    }
    try {
      Set<Location> sites = here.stream().map(Site::location).collect(Collectors.toSet());
      return Optional.of(extraction.revised(new Revision(null, null, null, sites)))
          .filter(it -> it.saving() > 0 && it.copies().size() > 1)
          .map(it -> namedAs(extraction, it, sites));
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }

  /** Fewer sites may suggest another name, but one suggestion has one name. */
  private static Extraction namedAs(Extraction whole, Extraction part, Set<Location> sites) {
    try {
      return part.name().equals(whole.name())
          ? part
          : part.revised(new Revision(whole.name(), null, null, sites));
    } catch (Refusal nameDoesNotFitThere) {
      return part;
    }
  }

  /** The suggestions worth making unasked, best first: at most twelve for each set of files. */
  public List<Extraction> best(
      int minSavings, Predicate<Extraction> wanted, Cancellation cancellation) {
    if (!isWritten()) {
      return search(program.graph().fileSets().get(0))
          .best(MAX_BEST, minSavings, wanted, cancellation);
    }
    Map<FileSet, Integer> counts = new HashMap<>();
    List<Extraction> best = new ArrayList<>();
    for (Extraction extraction : all(minSavings, wanted, cancellation)) {
      if (counts.merge(
              program.graph().fileSet(extraction.locations().get(0).path()), 1, Integer::sum)
          <= MAX_BEST) {
        best.add(extraction);
      }
    }
    return best;
  }

  /** Every suggestion, best first, leaving out those that repeat a better one. */
  public List<Extraction> all(
      int minSavings, Predicate<Extraction> wanted, Cancellation cancellation) {
    return all(minSavings, wanted, Progress.NONE, cancellation);
  }

  public List<Extraction> all(
      int minSavings, Predicate<Extraction> wanted, Progress progress, Cancellation cancellation) {
    return isWritten()
        ? copies.all(progress, cancellation).stream()
            .filter(it -> it.saving() >= minSavings && wanted.test(it))
            .toList()
        : search(program.graph().fileSets().get(0))
            .best(Integer.MAX_VALUE, minSavings, wanted, cancellation);
  }

  /** The copies in written code that no suggestion takes care of, the longest first. */
  public List<SimilarCode> similar(int minSavings, Cancellation cancellation) {
    return isWritten()
        ? new Leftovers(program, copies, minSavings, cancellation)
            .beside(all(minSavings, any -> true, cancellation))
        : List.of();
  }

  /** The ways to use a function that exists in place of the code at a cursor. */
  public List<Reuse> reuseAt(Location location, Cancellation cancellation) {
    return around(location.path()).reuseAt(location, cancellation);
  }

  /** Where files that an extraction leaves alone have the code that it replaces. */
  public List<Location> copiesOf(Extraction extraction, Cancellation cancellation) {
    return isWritten() ? copies.leftBy(extraction, cancellation) : List.of();
  }

  /** What the user should know about these suggestions, each a sentence. */
  public List<String> notices() {
    return options.rules().isEmpty()
        ? program.graph().notices()
        : search(program.graph().fileSets().get(0)).notices();
  }

  private FileSetSearch around(Path file) {
    return search(program.graph().fileSet(file));
  }

  private FileSetSearch search(FileSet files) {
    return searches.computeIfAbsent(
        files,
        unseen ->
            new FileSetSearch(
                program,
                files,
                options,
                memories.computeIfAbsent(
                    files.files().stream().findFirst().orElse(Path.of("")),
                    first -> new FileSetSearch.Memory())));
  }
}
