package dev.refrain.benchmarks;

import dev.refrain.benchmarks.judge.Judge;
import dev.refrain.benchmarks.measure.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Stitch, from PyPI's {@code stitch-core} in a throw-away environment. */
record Stitch(String python, Path scratch) {
  /** The time is that of the search alone, without starting Python. */
  record Run(int size, double seconds) {}

  private static final String DRIVER =
      """
      import json, sys, time, stitch_core
      corpus, arity, threads, report = sys.argv[1:]
      programs = json.load(open(corpus))
      start = time.perf_counter()
      result = stitch_core.compress(programs, iterations=20, max_arity=int(arity), threads=int(threads), silent=True)
      print(time.perf_counter() - start)
      library = [{"name": a.name, "arity": a.arity, "body": a.body} for a in result.abstractions]
      json.dump({"abstractions": library, "rewritten": result.rewritten}, open(report, "w"))
      """;

  /** Empty if the package cannot be had. */
  static Optional<Stitch> install(Path scratch) throws InterruptedException {
    Path environment = scratch.resolve("stitch");
    String python = environment.resolve("bin/python").toString();
    try {
      Command.run(List.of("python3", "-m", "venv", environment.toString()), scratch);
      Command.run(List.of(python, "-m", "pip", "install", "stitch-core==0.1.29"), scratch);
      return Optional.of(new Stitch(python, scratch));
    } catch (IOException unavailable) {
      return Optional.empty();
    }
  }

  Run learn(Path corpus, int arity, int threads) throws IOException, InterruptedException {
    Path report = scratch.resolve("stitch.json");
    List<String> command =
        List.of(python, "-c", DRIVER, "" + corpus, "" + arity, "" + threads, "" + report);
    String seconds = Files.readString(Command.run(command, scratch).output());
    return new Run(
        Judge.of(corpus, report, Judge.Cost.ATOMS, null).after(), Double.parseDouble(seconds));
  }
}
