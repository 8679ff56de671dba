package dev.refrain.benchmarks.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Corpora that were gathered in one folder, as {@code docs/benchmarks.md} lays it out. */
record OneFolder(Path root) implements Corpora {
  @Override
  public Path drawings(String name) throws IOException {
    return file("drawings/" + name + ".rfn");
  }

  @Override
  public Path drawingEquations(String name) throws IOException {
    return file("drawings/" + name + ".rewrites");
  }

  @Override
  public Path stitch(String name) throws IOException {
    return file("stitch/" + name + ".json");
  }

  @Override
  public List<Task> dreamCoder() throws IOException {
    return Csv.rows(file("dreamcoder/published.csv")).stream()
        .map(
            row ->
                new Task(
                    row.text("file").replaceAll("/.*", ""),
                    root.resolve("dreamcoder").resolve(row.text("file")),
                    row.number("size").orElseThrow(),
                    row.number("dreamcoder"),
                    row.number("babble"),
                    row.number("babble_with_rules")))
        .toList();
  }

  @Override
  public Path dreamCoderEquations(String domain) throws IOException {
    return file("dreamcoder/" + domain + ".rewrites");
  }

  @Override
  public Path circuit(String name) throws IOException {
    return file("circuits/" + name + ".rfn");
  }

  @Override
  public Path booleanEquations() throws IOException {
    return file("circuits/boolean.rewrites");
  }

  private Path file(String name) throws NoSuchFileException {
    Path file = root.resolve(name);
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString(), null, "no such file");
    }
    return file;
  }
}
