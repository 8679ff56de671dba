package dev.refrain.benchmarks;

import dev.refrain.benchmarks.measure.Table;
import dev.refrain.corpus.Corpus;
import dev.refrain.corpus.CorpusLearning;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints the seconds that reading, learning and rewriting each corpus takes in a warm JVM. */
final class Warm {
  private Warm() {}

  public static void main(String[] files) throws IOException {
    for (int i = 0; i < 2 * files.length; i++) {
      time(files[i % files.length]);
    }
    for (String file : files) {
      List<Double> seconds = new ArrayList<>();
      while (seconds.size() < BesideStitch.REPEATS) {
        seconds.add(time(file));
      }
      System.out.println(Table.percentile(seconds, 50));
    }
  }

  private static double time(String file) throws IOException {
    long start = System.nanoTime();
    CorpusLearning.run(
        List.of(Corpus.read(file, Files.readString(Path.of(file)))),
        List.of(),
        3,
        Goal.DEFAULT,
        Progress.NONE);
    return (System.nanoTime() - start) / 1e9;
  }
}
