package dev.refrain.refactor.compress;

import dev.refrain.learn.Progress;
import dev.refrain.program.Program;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Suggests the functions that make a program smallest. All its files are searched together. */
public final class Compression implements Suggestions {
  private final Program program;
  private final Options options;
  private final FileSetSearch.Memory memory;
  private final FileSetSearch search;

  public Compression(Program program, Options options) {
    this(program, options, new FileSetSearch.Memory());
  }

  private Compression(Program program, Options options, FileSetSearch.Memory memory) {
    this.program = program;
    this.options = options;
    this.memory = memory;
    FileSet files = program.graph().fileSets().get(0);
    search = new FileSetSearch(program, files, options, memory, ExtractAbstraction::lazily);
  }

  @Override
  public Suggestions update(Program next, Options nextOptions) {
    return next.equals(program) && nextOptions.equals(options)
        ? this
        : new Compression(next, nextOptions, memory);
  }

  @Override
  public List<Extraction> at(Location location, int limit, Cancellation cancellation) {
    List<Extraction> found = new ArrayList<>(search.at(location, limit, cancellation));
    if (!found.isEmpty() && location.span().isEmpty()) {
      putHintedFirst(found, limit, cancellation);
    }
    return found.subList(0, Math.min(limit, found.size()));
  }

  /**
   * On an argument of a hint's function, the search finds a variant that takes the argument in. If
   * that has the very same sites, the user must still meet the function that the hint names first.
   */
  private void putHintedFirst(List<Extraction> found, int limit, Cancellation cancellation) {
    List<Location> sites = found.get(0).locations();
    search.variants(found.get(0), limit, cancellation).stream()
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

  @Override
  public Optional<Extraction> inFile(Extraction extraction, Path path, Cancellation cancellation) {
    return search.inFile(extraction, path, cancellation);
  }

  @Override
  public List<Extraction> best(
      int minSavings, Predicate<Extraction> wanted, Cancellation cancellation) {
    return search.best(MAX_BEST, minSavings, wanted, cancellation);
  }

  @Override
  public List<Extraction> all(
      int minSavings, Predicate<Extraction> wanted, Progress progress, Cancellation cancellation) {
    return search.best(Integer.MAX_VALUE, minSavings, wanted, cancellation);
  }

  @Override
  public List<Reuse> reuseAt(Location location, Cancellation cancellation) {
    return search.reuseAt(location, cancellation);
  }

  @Override
  public List<String> notices() {
    return search.notices();
  }
}
