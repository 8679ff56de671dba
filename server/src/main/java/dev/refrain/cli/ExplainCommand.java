package dev.refrain.cli;

import dev.refrain.explain.Explanation;
import dev.refrain.project.TextFile;
import dev.refrain.term.Cancellation;
import dev.refrain.text.InputException;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = {
      "Say how the form at a place is read, and what is offered there.",
      "It shows what binds and what is an expression, what each head is taken for and on whose word, and what holds back the other refactorings."
    })
final class ExplainCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE:LINE:COLUMN",
      converter = FilePlace.Converter.class,
      description = "A bracket of the form, or a word in it.")
  FilePlace place;

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "The files to read with it (default: the file's project, or its folder).")
  List<Path> paths = new ArrayList<>();

  @Override
  public Integer call() {
    int offset = place.offset(TextFile.read(place.file()).text());
    List<Path> given =
        paths.isEmpty()
            ? place.surroundings().get(0)
            : Stream.concat(paths.stream(), Stream.of(place.file())).toList();
    Batch batch = new BatchLoader(given).load();
    Batch.Given file =
        batch
            .find(place.file())
            .orElseThrow(
                () ->
                    new InputException(
                        place.file() + ": this file is in no language that the project reads"));
    batch.errors().forEach(error -> streams().tell(error.message() + " (left out)"));
    batch.snapshot().notices().forEach(streams()::notice);
    Explanation explanation =
        Explanation.at(
            batch.snapshot(),
            file.analysis(),
            new Location(file.path(), Span.at(offset)),
            path -> batch.shown(file.analysis(), path),
            Cancellation.NEVER);
    streams().out().print(explanation.text());
    return Main.DONE;
  }
}
