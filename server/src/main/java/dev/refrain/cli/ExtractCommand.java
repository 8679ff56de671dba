package dev.refrain.cli;

import dev.refrain.learn.Progress;
import dev.refrain.program.Refusal;
import dev.refrain.project.TextFile;
import dev.refrain.project.Transaction;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.report.ExtractionReport;
import dev.refrain.report.ShownPlace;
import dev.refrain.rewrite.Change;
import dev.refrain.term.Cancellation;
import dev.refrain.text.InputException;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "extract",
    description = {
      "Make the one extraction that 'check' reports at a place.",
      "Nothing is changed unless --write or --out is given."
    })
final class ExtractCommand extends Subcommand {
  private record Found(Batch batch, Analysis analysis, Extraction extraction) {}

  @Parameters(
      index = "0",
      paramLabel = "FILE:LINE:COLUMN",
      converter = FilePlace.Converter.class,
      description = "Any site of the finding.")
  FilePlace place;

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "What 'check' was given (default: the file's project, or its folder).")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--name", paramLabel = "NAME", description = "Give the function this name.")
  @Nullable String name;

  @Option(
      names = "--parameters",
      paramLabel = "A,B",
      description = "Give its parameters these names. Its own names in another order reorder them.")
  @Nullable String parameters;

  @ArgGroup Destination destination = new Destination();

  @Option(names = "--json", description = "Print the extraction as JSON.")
  boolean json;

  @Mixin MinSavings minSavings = new MinSavings();
  @ArgGroup RuleOptions rules = new RuleOptions();

  @Override
  public Integer call() {
    requireRange("--min-savings", minSavings.chosen, Integer.MAX_VALUE);
    Found found = find();
    Extraction extraction;
    Change change;
    try {
      extraction =
          Revisions.of(
              found.extraction, name, parameters == null ? null : Revisions.names(parameters));
      change = extraction.change();
    } catch (Refusal refusal) {
      throw new InputException(place + ": " + refusal.reason());
    }
    List<Change> changes =
        found.batch.analyses().stream()
            .map(it -> it.equals(found.analysis) ? change : Change.NONE)
            .toList();
    List<Rewrite> rewrites = Rewrite.of(found.batch, changes);
    destination.write(rewrites, new Transaction());

    found.batch.errors().forEach(error -> streams().tell(error.message() + " (left out)"));
    found.batch.snapshot().notices().forEach(streams()::notice);
    List<ShownPlace> sites = new Places(found.batch, found.analysis).of(extraction.copies());
    new Report(
            ExtractionReport.listing(extraction, sites),
            ExtractionReport.total(extraction),
            ExtractionReport.json(extraction, sites),
            rewrites)
        .print(json, destination, streams());
    return Main.DONE;
  }

  private Found find() {
    int offset = place.offset(TextFile.read(place.file()).text());
    List<TextFile> equations = rules.chosen();
    for (List<Path> given : paths.isEmpty() ? place.surroundings() : List.of(paths)) {
      Optional<Found> found =
          find(new BatchLoader(given).output(destination.out).rules(equations).load(), offset);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new InputException(
        place
            + ": 'check --all' reports no repeated code here"
            + (paths.isEmpty() ? "; if it did, add the paths that it was given" : ""));
  }

  private Optional<Found> find(Batch batch, int offset) {
    return batch
        .find(place.file())
        .flatMap(
            file -> {
              Analysis analysis = file.analysis();
              List<Extraction> all =
                  analysis.repeatedCode(
                      minSavings.least(analysis), Progress.NONE, Cancellation.NEVER);
              return at(all, file.path(), offset).map(it -> new Found(batch, analysis, it));
            });
  }

  /** The finding with the site that starts closest before a place, and holds it. */
  private static Optional<Extraction> at(List<Extraction> bestFirst, Path file, int offset) {
    record Match(Extraction extraction, Location site) {
      /** Of several findings with this site, the one that {@code check} prints under it. */
      boolean heads() {
        return extraction.copies().get(0).equals(site);
      }
    }
    return bestFirst.stream()
        .flatMap(
            it ->
                it.copies().stream()
                    .filter(site -> site.path().equals(file))
                    .map(site -> new Match(it, site)))
        .filter(match -> match.site.span().contains(new Span(offset, offset + 1)))
        .min(
            Comparator.comparingInt((Match match) -> -match.site.span().start())
                .thenComparing(match -> !match.heads()))
        .map(Match::extraction);
  }
}
