package dev.refrain.cli;

import dev.refrain.drawing.Drawings;
import dev.refrain.drawing.NotADrawing;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.project.TextFile;
import dev.refrain.project.Transaction;
import dev.refrain.report.Words;
import dev.refrain.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    List<Unit> units = Unit.of(Inputs.of(paths, null));
    try (ProgressLine line = new ProgressLine(streams(), "Drawing", units.size())) {
      for (int i = 0; i < units.size(); i++) {
        draw(units.get(i));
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
        failures.isEmpty() ? "" : ", and skipped " + Words.count(failures.size(), "program");
    streams()
        .out()
        .print("Wrote " + Words.count(pictures.size(), "picture") + " to " + out + skipped + ".\n");
    return Main.DONE;
  }

  private void draw(Unit unit) {
    Program whole = unit.whole();
    Places places = new Places(whole);
    for (Input input : unit.job().sources()) {
      String stem = input.name().toString().replaceFirst("\\.[^.]*$", "");
      int number = 0;
      for (Entry entry : whole.entries(input.path())) {
        if (!entry.item().definitions().isEmpty()) {
          continue;
        }
        Path file = out.resolve(stem + "-" + ++number + ".svg");
        try {
          pictures.add(TextFile.utf8(file, Drawings.picture(whole, entry)));
        } catch (NotADrawing e) {
          failures.add(
              places.of(entry.locate(entry.expr().span())) + ": not a drawing: " + e.getMessage());
        }
      }
    }
  }
}
