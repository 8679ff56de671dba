package dev.refrain.benchmarks;

import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.judge.Judge;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compression ratios on cones of Boolean circuits, with equations that never saturate. */
record Circuits(Corpora corpora, Launcher refrain) {
  /** The better of its two searches, as published. */
  static final Map<String, Double> E_STITCH =
      new TreeMap<>(
          Map.of("hyp", 2.58, "log2", 3.14, "multiplier", 3.91, "square", 3.35, "voter", 3.06));

  /** The size of the cones before, their ratio to all that there is after, and the seconds. */
  record Result(int size, double ratio, double seconds) {}

  /** With no names, the five that E-Stitch has published. */
  void ratios(List<String> names) throws IOException, InterruptedException {
    Table.start(
        "Circuits", "circuit", "size", "E-Stitch", "fast, no equations", "fast", "s", "best", "s");
    for (String name : names.isEmpty() ? E_STITCH.keySet() : names) {
      Path cones = corpora.circuit(name);
      Result plain = learn(cones, "fast", false);
      Result fast = learn(cones, "fast", true);
      Result best = learn(cones, "best", true);
      Object peer = E_STITCH.containsKey(name) ? E_STITCH.get(name) : "";
      Table.row(
          name, plain.size, peer, plain.ratio, fast.ratio, fast.seconds, best.ratio, best.seconds);
    }
  }

  /** Learns four functions of four parameters. The cones' headers are left out of the sizes. */
  Result learn(Path cones, String search, boolean equations)
      throws IOException, InterruptedException {
    return learn(cones, search, equations ? corpora.booleanEquations() : null);
  }

  Result learn(Path cones, String search, @Nullable Path equations)
      throws IOException, InterruptedException {
    Launcher.Run run =
        refrain.learn(
            cones,
            equations,
            Judge.Cost.ATOMS,
            "--max-abstractions 4 --max-arity 4 --search " + search);
    int headers =
        Files.readAllLines(cones).stream()
            .filter(line -> line.startsWith("(define ("))
            .mapToInt(line -> line.substring(0, line.indexOf(')')).split(" ", -1).length - 1)
            .sum();
    int size = run.sizeBefore() - headers;
    return new Result(size, (double) size / (run.sizeAfter() - headers), run.seconds());
  }
}
