package dev.refrain.bench;

import dev.refrain.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Stitch, from PyPI's {@code stitch-core} in a throw-away environment. */
record Stitch(Data data, String python) {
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
  static Optional<Stitch> install(Data data) throws IOException, InterruptedException {
    Path folder = data.scratch().root();
    String python = folder.resolve("stitch/bin/python").toString();
    boolean installed =
        Outcome.of(folder, "", "python3", "-m", "venv", "stitch").status() == 0
            && Outcome.of(folder, "", python, "-m", "pip", "install", "stitch-core==0.1.29")
                    .status()
                == 0;
    return installed ? Optional.of(new Stitch(data, python)) : Optional.empty();
  }

  Run learn(Path corpus, int arity, int threads) throws IOException, InterruptedException {
    Path report = data.scratch().path("stitch.json");
    String seconds =
        Outcome.of(
                data.scratch().root(),
                DRIVER,
                python,
                "-",
                corpus.toString(),
                "" + arity,
                "" + threads,
                report.toString())
            .done();
    return new Run(
        data.judge(corpus, report, List.of()).get("sizeAfter").getAsInt(),
        Double.parseDouble(seconds.strip()));
  }
}
