package dev.refrain.bench;

import java.io.IOException;
import java.util.List;

/** A drawing corpus of the babble paper, with babble's sizes without and with the equations. */
record Drawing(String name, int babble, int babbleWithEquations) {
  /** For nuts-bolts these are what babble gives once its function names are kept distinct. */
  static final List<Drawing> ALL =
      List.of(
          new Drawing("nuts-bolts", 2_121, 2_041),
          new Drawing("wheels", 6_477, 5_505),
          new Drawing("dials", 6_798, 5_037),
          new Drawing("furniture", 10_539, 9_417));

  /** Learns 20 functions of two parameters at babble's cost, as the paper does. */
  Data.Run learn(Data data, String search, boolean equations)
      throws IOException, InterruptedException {
    String rules = "drawings/" + name.replace("-clean", "") + ".rewrites";
    return data.learn(
        data.corpus("drawings/" + name + ".rfn"),
        equations ? data.corpus(rules) : null,
        "babble",
        "--max-arity 2 --search " + search);
  }

  static void benchmark(Data data, Chart chart) throws IOException, InterruptedException {
    Table.start(
        "Beside babble", "corpus", "size", "babble", "paper", "s", "fast", "s", "best", "s");
    for (boolean equations : new boolean[] {false, true}) {
      for (Drawing corpus : ALL) {
        String label = corpus.name + (equations ? ", equations" : "");
        int babble = equations ? corpus.babbleWithEquations : corpus.babble;
        List<Data.Run> runs = corpus.row(data, label, babble, equations);
        chart.add(
            "babble: " + label,
            (double) runs.get(1).sizeAfter() / babble,
            (double) runs.get(2).sizeAfter() / babble);
      }
    }
    new Drawing("nuts-bolts-clean", 0, 0).row(data, "nuts-bolts-clean, equations", "", true);
  }

  private List<Data.Run> row(Data data, String label, Object peer, boolean equations)
      throws IOException, InterruptedException {
    Data.Run paper = learn(data, "paper", equations);
    Data.Run fast = learn(data, "fast", equations);
    Data.Run best = learn(data, "best", equations);
    Table.row(
        label,
        best.sizeBefore(),
        peer,
        paper.sizeAfter(),
        paper.seconds(),
        fast.sizeAfter(),
        fast.seconds(),
        best.sizeAfter(),
        best.seconds());
    return List.of(paper, fast, best);
  }
}
