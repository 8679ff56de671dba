package dev.refrain.cli;

import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.report.ShownPlace;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Location;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns locations in a program into the user's names of files, with lines and columns. */
final class Places {
  private record File(Path shown, String text, LineIndex lines) {
    File(Path shown, String text) {
      this(shown, text, new LineIndex(text));
    }
  }

  private final Batch batch;
  private final Analysis analysis;
  private final Program program;
  private final Map<Path, File> files = new HashMap<>();

  Places(Batch batch, Analysis analysis) {
    this(batch, analysis, analysis.program());
  }

  /** For a later version of the analysis's program. */
  Places(Batch batch, Analysis analysis, Program program) {
    this.batch = batch;
    this.analysis = analysis;
    this.program = program;
  }

  ShownPlace of(Location location) {
    File file =
        files.computeIfAbsent(
            location.path(),
            path ->
                new File(
                    batch.shown(analysis, path),
                    Objects.requireNonNull(program.source(path)).text()));
    SyntaxTree tree = Objects.requireNonNull(program.source(location.path())).tree();
    return ShownPlace.of(
        file.shown,
        file.text,
        file.lines,
        location.span(),
        Nodes.muchTheSame(tree, location.span()));
  }

  List<ShownPlace> of(List<Location> locations) {
    return locations.stream().map(this::of).toList();
  }
}
