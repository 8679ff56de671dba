package dev.refrain.cli;

import dev.refrain.dialect.Source;
import dev.refrain.drawing.Drawings;
import dev.refrain.evaluation.CannotRun;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.project.TextFile;
import dev.refrain.project.Transaction;
import dev.refrain.report.Phrasing;
import dev.refrain.text.InputException;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import dev.refrain.workspace.Input;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "draw",
    description = {
      "Draw each program of the drawing language as an SVG file.",
      "The second program of nuts.rfn becomes nuts-2.svg. Definitions are not drawn."
    })
final class DrawCommand extends FilesCommand {
  private static final int FAILURES_LISTED = 10;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write the pictures into.")
  Path out;

  private final List<TextFile> pictures = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  @Override
  public Integer call() {
    Batch batch = new BatchLoader(paths).rules(List.of()).load();
    if (!batch.errors().isEmpty()) {
      throw new InputException(batch.errors().get(0).message());
    }
    List<Analysis> analyses = batch.analyses();
    try (ProgressLine line = new ProgressLine(streams(), "Drawing", analyses.size())) {
      for (int i = 0; i < analyses.size(); i++) {
        draw(batch, analyses.get(i));
        line.finish(i);
      }
    }
    if (pictures.isEmpty()) {
      throw new InputException(
          failures.isEmpty() ? paths.get(0) + ": there is no program to draw" : failures.get(0));
    }
    Transaction transaction = new Transaction();
    pictures.forEach(picture -> transaction.put(picture, null));
    transaction.commit();
    failures.stream().limit(FAILURES_LISTED).forEach(streams()::tell);
    String skipped =
        failures.isEmpty() ? "" : ", and skipped " + Phrasing.count(failures.size(), "program");
    streams()
        .out()
        .print(
            "Wrote " + Phrasing.count(pictures.size(), "picture") + " to " + out + skipped + ".\n");
    return Main.DONE;
  }

  private void draw(Batch batch, Analysis analysis) {
    Program whole = analysis.program();
    Places places = new Places(batch, analysis);
    for (Source source : analysis.inScope()) {
      Input input = Objects.requireNonNull(batch.inputs().get(source.path()));
      String stem = input.name().toString().replaceFirst("\\.[^.]*$", "");
      int number = 0;
      for (Entry entry : whole.entries(source.path())) {
        if (!entry.item().definitions().isEmpty()) {
          continue;
        }
        Path file = out.resolve(stem + "-" + ++number + ".svg");
        try {
          pictures.add(TextFile.utf8(file, Drawings.picture(whole, entry)));
        } catch (CannotRun e) {
          failures.add(
              places.of(entry.locate(entry.expr().span())) + ": not a drawing: " + e.getMessage());
        }
      }
    }
  }
}
