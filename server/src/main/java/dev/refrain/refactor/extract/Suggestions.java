package dev.refrain.refactor.extract;

import dev.refrain.program.Program;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * The refactorings that one version of a program offers. Work is done when it is asked for, on any
 * thread. What is carried from one version to the next only saves time: the answers are always
 * those of a fresh start.
 */
public final class Suggestions {
  private final Program program;
  private final Options options;
  private final Map<FileSet, FileSetSearch> searches = new ConcurrentHashMap<>();

  /** By the first file of each set. */
  private final Map<Path, FileSetSearch.Memory> memories;

  private Suggestions(Program program, Options options, Map<Path, FileSetSearch.Memory> memories) {
    this.program = program;
    this.options = options;
    this.memories = memories;
  }

  public static Suggestions of(Program program, Options options) {
    return new Suggestions(program, options, new ConcurrentHashMap<>());
  }

  /** The suggestions for the next version. */
  public Suggestions update(Program next, Options nextOptions) {
    memories.keySet().removeIf(file -> next.source(file) == null);
    return next.equals(program) && nextOptions.equals(options)
        ? this
        : new Suggestions(next, nextOptions, memories);
  }

  /** The best extractions that have a site at a cursor or a selection, best first. */
  public List<Extraction> at(Location location, int limit, Cancellation cancellation) {
    return around(location.path()).at(location, limit, cancellation);
  }

  /** The same extraction with the sites of one file only, if it pays there and is another edit. */
  public Optional<Extraction> inFile(Extraction extraction, Path path, Cancellation cancellation) {
    return around(path).inFile(extraction, path, cancellation);
  }

  /** The program's best extractions, best first, leaving out those that repeat a better one. */
  public List<Extraction> best(
      int minSavings, Predicate<Extraction> wanted, Cancellation cancellation) {
    return program.graph().fileSets().stream()
        .flatMap(files -> search(files).best(minSavings, wanted, cancellation).stream())
        .sorted(Comparator.comparingInt(extraction -> -extraction.saving()))
        .toList();
  }

  /** The ways to use a function that exists in place of the code at a cursor. */
  public List<Reuse> reuseAt(Location location, Cancellation cancellation) {
    return around(location.path()).reuseAt(location, cancellation);
  }

  /** Where files that an extraction leaves alone have the code that it replaces. */
  public List<Location> copiesOf(Extraction extraction, Cancellation cancellation) {
    return program.graph().fileSets().stream()
        .filter(files -> !files.files().contains(extraction.locations().get(0).path()))
        .flatMap(files -> search(files).copiesOf(extraction, cancellation).stream())
        .toList();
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
