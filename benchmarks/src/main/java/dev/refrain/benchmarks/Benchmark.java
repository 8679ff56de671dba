package dev.refrain.benchmarks;

import dev.refrain.benchmarks.authors.AuthorsHelpers;
import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.editor.EditorLatency;
import dev.refrain.benchmarks.editor.OffersAtScale;
import dev.refrain.benchmarks.editor.ProjectLatency;
import dev.refrain.benchmarks.judge.Rejected;
import dev.refrain.benchmarks.measure.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code bin/benchmark} starts. */
@Command(
    name = "bin/benchmark",
    description = "Measures Refrain beside its peers, and prints Markdown tables.")
public final class Benchmark implements Callable<Integer> {
  enum Part {
    BABBLE,
    STITCH,
    SPEED,
    CIRCUITS,
    EQUATIONS,
    DREAMCODER,
    EDITOR,
    PROJECT,
    OFFERS,
    SCALING,
    MEMORY,
    SMT,
    AUTHORS
  }

  @Parameters(index = "0", paramLabel = "DATA", description = "A folder of clones, or of corpora.")
  Path data = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "PART",
      description = "Some of ${COMPLETION-CANDIDATES}, in either case (default: all but AUTHORS).")
  List<Part> parts = new ArrayList<>();

  @Option(names = "--peer", paramLabel = "LAUNCHER", description = "Measure this build too.")
  @Nullable Path peer;

  @Option(names = "--edits", paramLabel = "N", description = "Time N edits (default: 300).")
  int edits = 300;

  @Option(
      names = "--thousands",
      paramLabel = "N",
      split = ",",
      description = "Edit among N thousand drawings (default: 1,10).",
      defaultValue = "1,10")
  List<Integer> thousands = new ArrayList<>();

  @Option(names = "--project", paramLabel = "DIR", description = "The Scheme project to edit.")
  Path project = Path.of("/usr/share/guile/3.0");

  @Option(names = "--circuits", paramLabel = "NAME", split = ",", description = "Other circuits.")
  List<String> circuits = new ArrayList<>();

  @Option(names = "--chart", paramLabel = "FILE", description = "Draw the sizes as SVG.")
  @Nullable Path chartFile;

  @Option(names = "--keep", paramLabel = "DIR", description = "Keep the inlined copies here.")
  @Nullable Path keep;

  @Option(names = "--help", usageHelp = true, description = "Print this help.")
  boolean help;

  @Option(names = "--launcher", hidden = true, required = true)
  Path launcher = Path.of("");

  @Option(names = "--scratch", hidden = true, required = true)
  Path scratch = Path.of("");

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws InterruptedException {
    try {
      if (!Files.isDirectory(data) || edits < 1) {
        throw new IOException(edits < 1 ? "--edits is at least 1" : data + " is not a folder");
      }
      if (thousands.stream().anyMatch(size -> size < 1)) {
        throw new IOException("--thousands is at least 1");
      }
      run(Corpora.in(data.toAbsolutePath(), scratch));
      return 0;
    } catch (IOException | Rejected failure) {
      System.err.println("bin/benchmark: " + failure.getMessage());
      return failure instanceof Rejected ? 1 : 2;
    }
  }

  private void run(Corpora corpora) throws IOException, InterruptedException {
    Launcher refrain = new Launcher("Refrain", List.of(launcher.toString()), scratch);
    List<Launcher> servers = new ArrayList<>(List.of(refrain));
    if (peer != null) {
      servers.add(new Launcher("peer", List.of(peer.toAbsolutePath().toString()), scratch));
    }
    Chart chart = new Chart();
    for (Part part : parts.isEmpty() ? EnumSet.complementOf(EnumSet.of(Part.AUTHORS)) : parts) {
      switch (part) {
        case BABBLE -> new BesideBabble(corpora, refrain).sizes(chart);
        case STITCH -> new BesideStitch(corpora, refrain).sizes(chart);
        case SPEED -> new BesideStitch(corpora, refrain).times();
        case CIRCUITS -> new Circuits(corpora, refrain).ratios(circuits);
        case EQUATIONS -> new InferredEquations(corpora, refrain).measure(circuits);
        case DREAMCODER -> new BesideDreamCoder(corpora, refrain).ratios();
        case EDITOR -> new EditorLatency(corpora, servers).latency(edits, thousands);
        case PROJECT -> new ProjectLatency(project.toAbsolutePath(), servers).measure(edits);
        case OFFERS -> OffersAtScale.measure(corpora, servers);
        case SCALING -> Scaling.measure(corpora, refrain);
        case MEMORY -> new EditorLatency(corpora, servers).memory(10 * edits);
        case SMT -> new SmtScripts(data.toAbsolutePath(), refrain).measure();
        case AUTHORS ->
            new AuthorsHelpers(
                    data.toAbsolutePath(), keep == null ? scratch : keep.toAbsolutePath())
                .measure(servers);
      }
    }
    if (chartFile != null && !chart.isEmpty()) {
      Files.writeString(chartFile, chart.svg());
    }
  }
}
