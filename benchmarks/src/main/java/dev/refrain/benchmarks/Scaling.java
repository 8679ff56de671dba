package dev.refrain.benchmarks;

import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.data.VariedDrawings;
import dev.refrain.benchmarks.judge.Judge;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Time and memory of the batch job as the corpus grows. */
final class Scaling {
  private static final int DRAWINGS_PER_FILE = 250;

  private Scaling() {}

  static void measure(Corpora corpora, Launcher refrain) throws IOException, InterruptedException {
    Table.start(
        "Scaling", "drawings", "size", "after", "s", "times the first", "MB", "times the first");
    Launcher.Run first = null;
    for (int thousands : new int[] {1, 10, 100}) {
      Path folder = Files.createTempDirectory(refrain.scratch(), "drawings");
      VariedDrawings.write(corpora, thousands, DRAWINGS_PER_FILE, folder);
      Launcher.Run run = refrain.learn(folder, null, Judge.Cost.ATOMS, "--max-arity 3");
      first = first == null ? run : first;
      Table.row(
          1000 * thousands,
          run.sizeBefore(),
          run.sizeAfter(),
          run.seconds(),
          run.seconds() / first.seconds(),
          run.megabytes(),
          (double) run.megabytes() / first.megabytes());
    }
  }
}
