package dev.refrain.benchmarks;

import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.judge.Judge;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Sizes on the drawing corpora of the babble paper. */
record BesideBabble(Corpora corpora, Launcher refrain) {
  /** Babble's sizes. For nuts-bolts they are what it gives once its function names are distinct. */
  record Published(String name, int plain, int withEquations) {}

  static final List<Published> CORPORA =
      List.of(
          new Published("nuts-bolts", 2_121, 2_041),
          new Published("wheels", 6_477, 5_505),
          new Published("dials", 6_798, 5_037),
          new Published("furniture", 10_539, 9_417));

  /** Learns 20 functions of two parameters at babble's cost, as the paper does. */
  Launcher.Run learn(String name, String search, boolean equations)
      throws IOException, InterruptedException {
    Path rules = equations ? corpora.drawingEquations(name.replace("-clean", "")) : null;
    return refrain.learn(
        corpora.drawings(name), rules, Judge.Cost.BABBLE, "--max-arity 2 --search " + search);
  }

  void sizes(Chart chart) throws IOException, InterruptedException {
    Table.start(
        "Beside babble", "corpus", "size", "babble", "paper", "s", "fast", "s", "best", "s");
    for (boolean equations : new boolean[] {false, true}) {
      for (Published corpus : CORPORA) {
        int babble = equations ? corpus.withEquations : corpus.plain;
        List<Integer> sizes = row(corpus.name, babble, equations);
        chart.add(
            "babble: " + label(corpus.name, equations),
            (double) sizes.get(1) / babble,
            (double) sizes.get(2) / babble);
      }
    }
    row("nuts-bolts-clean", "", true);
  }

  private List<Integer> row(String name, Object peer, boolean equations)
      throws IOException, InterruptedException {
    List<Launcher.Run> runs = new ArrayList<>();
    for (String search : List.of("paper", "fast", "best")) {
      runs.add(learn(name, search, equations));
    }
    List<Object> cells =
        new ArrayList<>(List.of(label(name, equations), runs.get(0).sizeBefore(), peer));
    runs.forEach(run -> cells.addAll(List.of(run.sizeAfter(), run.seconds())));
    Table.row(cells.toArray());
    return runs.stream().map(Launcher.Run::sizeAfter).toList();
  }

  private static String label(String name, boolean equations) {
    return name + (equations ? ", equations" : "");
  }
}
