package dev.refrain.bench;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures Refrain beside its peers and prints Markdown tables; {@code bin/benchmark} starts it.
 * Arguments: the checkout, the data folder, a scratch folder, and the parts to run, or none for
 * all.
 */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of("babble", "stitch", "speed", "dreamcoder", "editor", "scaling", "memory");

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Folder checkout = new Folder(Path.of(arguments[0]));
    Data data =
        new Data(
            Path.of(arguments[1]),
            new Folder(Path.of(arguments[2])),
            List.of(checkout.path("bin/refrain").toString()));
    List<String> parts =
        arguments.length > 3 ? List.of(arguments).subList(3, arguments.length) : PARTS;
    if (!PARTS.containsAll(parts)) {
      System.err.println("bin/benchmark: the parts are " + String.join(", ", PARTS));
      System.exit(2);
    }
    Chart chart = new Chart();
    for (String part : parts) {
      switch (part) {
        case "babble" -> Drawing.benchmark(data, chart);
        case "stitch" -> new BesideStitch(data).sizes(chart);
        case "speed" -> new BesideStitch(data).times();
        case "dreamcoder" -> BesideDreamCoder.benchmark(data);
        case "scaling" -> Scaling.benchmark(data);
        case "editor" -> new EditorLatency(data).latency(500);
        default -> new EditorLatency(data).memory(10_000);
      }
    }
    if (!chart.isEmpty()) {
      System.out.println(
          "\nThe chart is "
              + Files.writeString(checkout.path("server/target/sizes.svg"), chart.svg()));
    }
  }
}
