package dev.refrain.cli;

import dev.refrain.program.Program;
import dev.refrain.report.Place;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Turns locations in a program into lines and columns. */
final class Places {
  private final Program program;
  private final Map<Path, LineIndex> indices = new HashMap<>();

  Places(Program program) {
    this.program = program;
  }

  Place of(Location location) {
    LineIndex lines =
        indices.computeIfAbsent(
            location.path(),
            path -> new LineIndex(Objects.requireNonNull(program.source(path)).text()));
    return Place.of(location.path(), lines, location.span());
  }
}
