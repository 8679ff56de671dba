package dev.refrain.refactor.compress;

import dev.refrain.learn.Progress;
import dev.refrain.learn.Workers;
import dev.refrain.program.Cursor;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.rewrite.Options;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Suggests the functions that make a program smallest. Files that can share a function are searched
 * together.
 */
public final class Compression implements Suggestions {
  private final Program program;
  private final Options options;

  /** By the first file of each set. */
  private final Map<Path, FileSetSearch.Memory> memories;

  private final Map<FileSet, FileSetSearch> searches = new ConcurrentHashMap<>();

  public Compression(Program program, Options options) {
    this(program, options, new ConcurrentHashMap<>());
  }

  private Compression(Program program, Options options, Map<Path, FileSetSearch.Memory> memories) {
    this.program = program;
    this.options = options;
    this.memories = memories;
    memories.keySet().removeIf(file -> program.source(file) == null);
  }

  private FileSetSearch around(Path file) {
    return search(program.graph().fileSet(file));
  }

  private FileSetSearch search(FileSet files) {
    Path first = files.files().stream().findFirst().orElse(Path.of(""));
    return searches.computeIfAbsent(
        files,
        unseen ->
            new FileSetSearch(
                program,
                files,
                options,
                memories.computeIfAbsent(first, it -> new FileSetSearch.Memory()),
                ExtractAbstraction::lazily));
  }

  private List<Extraction> inEachSet(
      Progress progress, Function<FileSetSearch, List<Extraction>> best) {
    return Workers.map(program.graph().fileSets(), progress, files -> best.apply(search(files)))
        .stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(extraction -> -extraction.saving()))
        .toList();
  }

  @Override
  public Suggestions update(Program next, Options nextOptions) {
    if (!nextOptions.equals(options)) {
      return new Compression(next, nextOptions);
    }
    return next.equals(program) ? this : new Compression(next, options, memories);
  }

  @Override
  public List<Extraction> at(Location location, int limit, Cancellation cancellation) {
    List<Extraction> found =
        new ArrayList<>(around(location.path()).at(location, limit, cancellation));
    if (!found.isEmpty() && location.span().isEmpty()) {
      putHintedFirst(found, location, limit, cancellation);
    }
    return found.subList(0, Math.min(limit, found.size()));
  }

  /**
   * On an argument of a hint's function, the search finds a variant that takes the argument in. If
   * that has the very same sites, the user must still meet the function that the hint names first.
   */
  private void putHintedFirst(
      List<Extraction> found, Location place, int limit, Cancellation cancellation) {
    Extraction first = found.get(0);
    Cursor cursor = Objects.requireNonNull(Cursor.of(program, place));
    Entry form = cursor.entry();
    around(place.path()).variants(first.abstraction(), cursor, limit, cancellation).stream()
        .filter(it -> it.sites().size() == first.sites().size())
        .filter(it -> it.saving() >= first.saving() && places(it, form).equals(places(first, form)))
        .min(
            Comparator.comparingInt((Extraction it) -> -it.saving())
                .thenComparing(Extraction::abstraction))
        .ifPresent(
            hinted -> {
              found.removeIf(it -> it.abstraction().equals(hinted.abstraction()));
              found.add(0, hinted);
            });
  }

  private static List<Location> places(Extraction extraction, Entry form) {
    return extraction.sitesIn(form).stream().map(Site::location).toList();
  }

  @Override
  public Optional<Extraction> inFile(Extraction extraction, Path path, Cancellation cancellation) {
    return around(path).inFile(extraction, path, cancellation);
  }

  @Override
  public List<Extraction> best(
      int minSavings, Predicate<Extraction> wanted, Cancellation cancellation) {
    return inEachSet(
        Progress.NONE, search -> search.best(MAX_BEST, minSavings, wanted, cancellation));
  }

  @Override
  public List<Extraction> all(
      int minSavings, Predicate<Extraction> wanted, Progress progress, Cancellation cancellation) {
    return inEachSet(
        progress,
        search -> search.undivided().best(Integer.MAX_VALUE, minSavings, wanted, cancellation));
  }

  @Override
  public List<Reuse> reuseAt(Location location, Cancellation cancellation) {
    return around(location.path()).reuseAt(location, cancellation);
  }

  @Override
  public List<String> notices() {
    return program.graph().fileSets().stream()
        .flatMap(files -> search(files).notices().stream())
        .distinct()
        .toList();
  }
}
