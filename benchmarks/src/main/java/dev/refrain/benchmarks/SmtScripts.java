package dev.refrain.benchmarks;

import dev.refrain.benchmarks.judge.Rejected;
import dev.refrain.benchmarks.measure.Command;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sizes of SMT-LIB scripts after {@code learn}, and what that does to the solvers' times. */
record SmtScripts(Path clones, Launcher refrain) {
  private static final List<String> COLLECTIONS =
      List.of("kind2-benchmarks", "regex-smt-benchmarks", "chc-comp19-benchmarks/lra-ts");
  private static final int SAMPLE = 50;
  private static final long MIN_BYTES = 4_000;
  private static final long MAX_BYTES = 120_000;
  private static final String SOLVER_SECONDS = "1";
  private static final Pattern TOKEN =
      Pattern.compile(";[^\\n]*+|\"[^\"]*+(?:\"\"[^\"]*+)*+\"|\\|[^|]*+\\||[^\\s()\";|]++");

  /** A solver's answer, which is empty if it gave none in time. */
  private record Answer(String verdict, double seconds) {}

  void measure() throws IOException, InterruptedException {
    Table.start(
        "SMT-LIB",
        "collection",
        "atoms",
        "no equations",
        "with equations",
        "grown",
        "s",
        "Z3: solved, s before, s after",
        "cvc5: the same");
    for (String collection : COLLECTIONS) {
      if (!Files.isDirectory(clones.resolve(collection))) {
        Table.row(collection, "not cloned");
        continue;
      }
      Path before = sample(clones.resolve(collection));
      Path plain = before.resolveSibling("plain");
      Path after = before.resolveSibling("after");
      learn(before, plain, "--no-rules");
      double seconds = learn(before, after).seconds();
      List<Double> ratios = ratios(before, after);
      long atoms = 0;
      for (Path script : scripts(before)) {
        atoms += atoms(script);
      }
      Table.row(
          collection,
          atoms,
          Table.ratio(Table.geometricMean(ratios(before, plain))),
          Table.ratio(Table.geometricMean(ratios)),
          ratios.stream().filter(it -> it > 1).count(),
          seconds,
          solve("z3", before, after),
          solve("cvc5", before, after));
    }
  }

  private static List<Path> scripts(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(path -> path.toString().endsWith(".smt2")).sorted().toList();
    }
  }

  private Path sample(Path collection) throws IOException {
    List<Path> fitting = new ArrayList<>();
    for (Path script : scripts(collection)) {
      long bytes = Files.size(script);
      // One collection has a binary file under a script's name.
      if (MIN_BYTES <= bytes
          && bytes <= MAX_BYTES
          && Files.readString(script, StandardCharsets.ISO_8859_1).indexOf(0) < 0) {
        fitting.add(script);
      }
    }
    Collections.shuffle(fitting, new Random(1));
    Path folder =
        Files.createDirectory(
            Files.createTempDirectory(refrain.scratch(), "smt").resolve("before"));
    for (int i = 0; i < Math.min(SAMPLE, fitting.size()); i++) {
      Files.copy(fitting.get(i), folder.resolve(i + ".smt2"));
    }
    return folder;
  }

  private Command learn(Path from, Path to, String... options)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(refrain.command());
    words.addAll(
        List.of("learn", from.toString(), "--max-abstractions", "100", "--out", to.toString()));
    words.addAll(List.of(options));
    return Command.run(words, refrain.scratch());
  }

  private static List<Double> ratios(Path before, Path after) throws IOException {
    List<Double> ratios = new ArrayList<>();
    for (Path script : scripts(before)) {
      ratios.add((double) atoms(after.resolve(script.getFileName())) / atoms(script));
    }
    return ratios;
  }

  private static long atoms(Path script) throws IOException {
    return TOKEN
        .matcher(Files.readString(script, StandardCharsets.ISO_8859_1))
        .results()
        .filter(token -> !token.group().startsWith(";"))
        .count();
  }

  /** Adds up the scripts that the solver answers both times. */
  private String solve(String solver, Path before, Path after)
      throws IOException, InterruptedException {
    int solved = 0;
    double first = 0;
    double second = 0;
    for (Path script : scripts(before)) {
      Answer old = answer(solver, script);
      Answer now =
          old.verdict.isEmpty() ? old : answer(solver, after.resolve(script.getFileName()));
      if (now.verdict.isEmpty()) {
        continue;
      }
      if (!now.verdict.equals(old.verdict)) {
        throw new Rejected(
            solver + " answers " + now.verdict + " for what was " + old.verdict + ": " + script);
      }
      solved++;
      first += old.seconds;
      second += now.seconds;
    }
    return solved == 0 ? "none" : solved + ", " + Table.ratio(first) + ", " + Table.ratio(second);
  }

  private Answer answer(String solver, Path script) throws IOException, InterruptedException {
    // A solver that runs out of time, or does not take a script, ends with an error.
    Command run =
        Command.run(
            List.of(
                "sh",
                "-c",
                "timeout \"$@\" || true",
                "sh",
                SOLVER_SECONDS,
                solver,
                script.toString()),
            refrain.scratch());
    String first =
        Files.readAllLines(run.output(), StandardCharsets.ISO_8859_1).stream()
            .findFirst()
            .orElse("");
    return new Answer(first.matches("(un)?sat") ? first : "", run.seconds());
  }
}
