package dev.refrain.benchmarks.data;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Corpora as they are published, in a folder of clones that have their repositories' names. */
record Repositories(Path clones, Path scratch) implements Corpora {
  private static final String BABBLE = "dcao/babble/";
  private static final String CIRCUITS = "mlb2251/egg-stitch/data/domains/epfl-circuits/";
  private static final int RUNS_PER_DOMAIN = 2;

  /**
   * In {@code .rfn}, {@code and} and {@code or} are special forms, so the gates are capitalised.
   */
  private static final Pattern GATE = Pattern.compile("(?<=\\()(and|or|not)(?= )");

  @Override
  public Path drawings(String name) throws IOException {
    String published =
        switch (name) {
          case "polygons" -> "examples/paper/polygons-orig";
          case "polygons-clean" -> "examples/paper/polygons";
          default -> "harness/data/cogsci/" + name.replace("-clean", "-cleaned");
        };
    return write(name + ".rfn", Files.readString(find(BABBLE + published + ".bab")));
  }

  @Override
  public Path drawingEquations(String name) throws IOException {
    return find(BABBLE + "harness/data/benchmark-dsrs/drawings." + name + ".rewrites");
  }

  @Override
  public Path stitch(String name) throws IOException {
    return find(
        BABBLE + "harness/data/cogsci/" + name + ".json",
        "mlb2251/stitch/data/cogsci/" + name + ".json");
  }

  @Override
  public List<Task> dreamCoder() throws IOException {
    Map<String, Csv> babble = new HashMap<>();
    for (String domain : List.of("list", "physics")) {
      Csv.rows(find(BABBLE + "harness/data_gen/" + domain + "-beam-400-lps-1-rounds-20.csv"))
          .forEach(row -> babble.put(row.text("benchmark"), row));
    }
    Map<String, TreeSet<String>> runs = new HashMap<>();
    List<Csv> rows = Csv.rows(find(BABBLE + "harness/data_gen/dc_res.csv"));
    rows.forEach(row -> runs.computeIfAbsent(domain(row), key -> new TreeSet<>()).add(run(row)));
    List<Task> tasks = new ArrayList<>();
    for (Csv row : rows) {
      if (Objects.requireNonNull(runs.get(domain(row))).headSet(run(row)).size()
          < RUNS_PER_DOMAIN) {
        String name = run(row) + "/" + row.text("iter");
        Csv theirs = babble.get(name);
        tasks.add(
            new Task(
                domain(row),
                find("mlb2251/compression_benchmark/benches/" + name),
                row.number("initial cost").orElseThrow(),
                row.number("final cost"),
                theirs == null ? OptionalInt.empty() : theirs.number("all none"),
                theirs == null ? OptionalInt.empty() : theirs.number("all dsrs")));
      }
    }
    return tasks;
  }

  private static String run(Csv row) {
    return row.text("name");
  }

  private static String domain(Csv row) {
    return run(row).replaceAll("_.*", "");
  }

  @Override
  public Path dreamCoderEquations(String domain) throws IOException {
    return find(BABBLE + "harness/data/benchmark-dsrs/" + domain + ".rewrites");
  }

  /** E-Stitch's cones if it publishes them, and otherwise cones cut by its method. */
  @Override
  public Path circuit(String name) throws IOException {
    Path file =
        find(
            CIRCUITS + name + ".json",
            "lsils/benchmarks/arithmetic/" + name + ".aig",
            "lsils/benchmarks/random_control/" + name + ".aig");
    List<String> cones =
        file.toString().endsWith(".json")
            ? List.of(new Gson().fromJson(Files.readString(file), String[].class))
            : Cones.sample(AndInverterGraph.read(Files.readAllBytes(file)));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cones.size(); i++) {
      text.append("(define (cone-").append(i + 1);
      for (int input = 0; input < Cones.INPUTS; input++) {
        text.append(" s").append(input);
      }
      text.append(") ").append(cones.get(i).replace('$', 's')).append(")\n");
    }
    return write(name + ".rfn", capitaliseGates(text.toString()));
  }

  @Override
  public Path booleanEquations() throws IOException {
    String published = Files.readString(find(CIRCUITS + "and_or_demorgan_factor.rewrites"));
    return write("boolean.rewrites", capitaliseGates(published));
  }

  private static String capitaliseGates(String text) {
    return GATE.matcher(text).replaceAll(gate -> gate.group().toUpperCase(Locale.ROOT));
  }

  /** The first that is there of some files, each named as {@code owner/repository/path}. */
  private Path find(String... places) throws NoSuchFileException {
    for (String place : places) {
      Path file = clones.resolve(place.split("/", 2)[1]);
      if (Files.exists(file)) {
        return file;
      }
    }
    String[] parts = places[0].split("/", 3);
    throw new NoSuchFileException(
        clones.resolve(parts[1]).resolve(parts[2]).toString(),
        null,
        "no such file; clone github.com/" + parts[0] + "/" + parts[1] + " into " + clones);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(Files.createTempDirectory(scratch, "corpus").resolve(name), text);
  }
}
