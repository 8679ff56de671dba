package dev.refrain.refactor.dedupe;

import dev.refrain.learn.Progress;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.compress.ExtractAbstraction;
import dev.refrain.refactor.compress.FileSetSearch;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.rewrite.Options;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Suggests merging the copies that their author would want merged. At a cursor without any, it also
 * offers what merely makes the code smaller.
 */
public final class Deduplication implements Suggestions {
  private final Program program;
  private final Options options;
  private final CopySearch.Memory memory;
  private final CopySearch copies;
  private final Map<FileSet, FileSetSearch> searches = new ConcurrentHashMap<>();

  public Deduplication(Program program, Options options) {
    this(program, options, new CopySearch.Memory());
  }

  private Deduplication(Program program, Options options, CopySearch.Memory memory) {
    this.program = program;
    this.options = options;
    this.memory = memory;
    copies = new CopySearch(program, options, false, memory);
  }

  @Override
  public Suggestions update(Program next, Options nextOptions) {
    if (!nextOptions.equals(options)) {
      return new Deduplication(next, nextOptions);
    }
    return next.equals(program) ? this : new Deduplication(next, options, memory);
  }

  @Override
  public List<Extraction> at(Location location, int limit, Cancellation cancellation) {
    List<Extraction> found = new ArrayList<>(copies.at(location, cancellation));
    found.replaceAll(it -> it.droppingImports(program));
    if (found.isEmpty() || !location.span().isEmpty()) {
      for (Extraction other : around(location).at(location, limit, cancellation)) {
        if (found.stream().noneMatch(it -> it.locations().equals(other.locations()))) {
          found.add(other);
        }
      }
    }
    return found.subList(0, Math.min(limit, found.size()));
  }

  /** Fewer sites may suggest another name, but a suggestion keeps its own wherever that fits. */
  @Override
  public Optional<Extraction> inFile(Extraction extraction, Path path, Cancellation cancellation) {
    List<Site> here = extraction.sitesIn(path);
    if (here.size() == extraction.sites().size()) {
      return Optional.empty();
    }
    Set<Location> sites = here.stream().map(Site::location).collect(Collectors.toSet());
    return revised(extraction, extraction.name(), sites)
        .or(() -> revised(extraction, null, sites))
        .filter(it -> it.saving() > 0 && it.copies().size() > 1);
  }

  private static Optional<Extraction> revised(
      Extraction whole, @Nullable String name, Set<Location> sites) {
    try {
      return Optional.of(whole.revised(new Revision(name, null, null, sites)));
    } catch (Refusal doesNotFit) {
      return Optional.empty();
    }
  }

  @Override
  public List<Extraction> best(
      int minSavings, Predicate<Extraction> wanted, Cancellation cancellation) {
    Map<FileSet, Integer> counts = new HashMap<>();
    List<Extraction> best = new ArrayList<>();
    for (Extraction extraction : all(minSavings, wanted, cancellation)) {
      FileSet files = program.graph().fileSet(extraction.locations().get(0).path());
      if (counts.merge(files, 1, Integer::sum) <= MAX_BEST) {
        best.add(extraction);
      }
    }
    return best;
  }

  @Override
  public List<Extraction> all(
      int minSavings, Predicate<Extraction> wanted, Progress progress, Cancellation cancellation) {
    return copies.all(progress, cancellation).stream()
        .map(it -> it.droppingImports(program))
        .filter(it -> it.saving() >= minSavings && wanted.test(it))
        .toList();
  }

  @Override
  public List<SimilarCode> similar(int minSavings, Cancellation cancellation) {
    return new Leftovers(program, copies, minSavings, cancellation)
        .beside(all(minSavings, any -> true, cancellation));
  }

  @Override
  public Optional<SimilarCode> heldBackAt(Location form, Cancellation cancellation) {
    return copies.heldBackAt(form, cancellation);
  }

  @Override
  public boolean findsSimilarCode() {
    return true;
  }

  @Override
  public List<Location> copiesOf(Extraction extraction, Cancellation cancellation) {
    return copies.leftBy(extraction, cancellation);
  }

  @Override
  public List<Reuse> reuseAt(Location location, Cancellation cancellation) {
    return around(location).reuseAt(location, cancellation);
  }

  @Override
  public List<String> notices() {
    return program.graph().notices();
  }

  private FileSetSearch around(Location place) {
    return searches.computeIfAbsent(
        program.graph().fileSet(place.path()),
        files ->
            new FileSetSearch(
                program, files, options, memory.atCursors, ExtractAbstraction::withImports));
  }
}
