package dev.refrain.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.judge.Judge;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compression ratios on cones of Boolean circuits, with equations that never saturate. */
record Circuits(Corpora corpora, Launcher refrain) {
  /** The better of its two searches, as published. */
  static final Map<String, Double> E_STITCH =
      byName(
          """
          adder 3.83  arbiter 1.97  bar 1.79  cavlc 1.72  ctrl 1.93  dec 1.47  div 2.56
          hyp 2.58  i2c 1.60  int2float 1.65  log2 3.14  max 2.02  mem_ctrl 1.79  multiplier 3.91
          priority 2.76  router 1.64  sin 2.76  sqrt 2.33  square 3.35  voter 3.06
          """);

  /** The size of the cones before, their ratio to all that there is after, and the seconds. */
  record Result(int size, double ratio, double seconds) {}

  private static Map<String, Double> byName(String figures) {
    Map<String, Double> ratios = new TreeMap<>();
    String[] words = figures.strip().split("\\s+", -1);
    for (int i = 0; i < words.length; i += 2) {
      ratios.put(words[i], Double.valueOf(words[i + 1]));
    }
    return ratios;
  }

  /** With no names, all of the suite that the data has. */
  void ratios(List<String> names) throws IOException, InterruptedException {
    Table.start(
        "Circuits", "circuit", "size", "E-Stitch", "fast, no equations", "fast", "s", "best", "s");
    List<Double> fastLeads = new ArrayList<>();
    List<Double> bestLeads = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (String name : names.isEmpty() ? E_STITCH.keySet() : names) {
      Path cones;
      try {
        cones = corpora.circuit(name);
      } catch (NoSuchFileException absent) {
        missing.add(name);
        continue;
      }
      Result plain = learn(cones, "fast", false);
      Result fast = learn(cones, "fast", true);
      Result best = learn(cones, "best", true);
      Double peer = E_STITCH.get(name);
      Table.row(
          name,
          plain.size,
          peer == null ? "" : peer,
          plain.ratio,
          fast.ratio,
          fast.seconds,
          best.ratio,
          best.seconds);
      if (peer != null) {
        fastLeads.add(fast.ratio / peer);
        bestLeads.add(best.ratio / peer);
      }
    }
    if (!bestLeads.isEmpty()) {
      Table.row(
          "geometric mean, E-Stitch = 1",
          "",
          "",
          "",
          Table.ratio(Table.geometricMean(fastLeads)),
          "",
          Table.ratio(Table.geometricMean(bestLeads)),
          "");
    }
    if (!missing.isEmpty()) {
      System.out.println("\nThe data lacks " + String.join(", ", missing) + ".");
    }
  }

  /** Learns four functions of four parameters. As in E-Stitch, no definition's header counts. */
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
    for (JsonElement function :
        JsonParser.parseString(Files.readString(run.report()))
            .getAsJsonObject()
            .getAsJsonArray("abstractions")) {
      headers += 1 + function.getAsJsonObject().getAsJsonArray("parameters").size();
    }
    return new Result(size, (double) size / (run.sizeAfter() - headers), run.seconds());
  }
}
