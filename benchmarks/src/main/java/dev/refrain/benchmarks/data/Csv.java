package dev.refrain.benchmarks.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** A row of a table without quoted cells, whose first line names the columns. */
record Csv(List<String> columns, List<String> cells) {
  static List<Csv> rows(Path file) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(file).stream().map(line -> List.of(line.split(",", -1))).toList();
    return lines.stream().skip(1).map(cells -> new Csv(lines.get(0), cells)).toList();
  }

  String text(String column) {
    return cells.get(columns.indexOf(column));
  }

  OptionalInt number(String column) {
    String cell = text(column);
    return cell.isBlank() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(cell.strip()));
  }
}
