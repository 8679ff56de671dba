package dev.refrain.benchmarks;

import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.judge.Judge;
import dev.refrain.benchmarks.measure.Command;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Size and time on Stitch's own corpora. */
final class BesideStitch {
  /** With Stitch's size at arity 2 and its seconds at arity 3, as recorded on a 2-core AMD EPYC. */
  private record Recorded(String name, int size, double seconds) {}

  private static final List<Recorded> CORPORA =
      List.of(
          new Recorded("nuts-bolts", 1_319, 0.28),
          new Recorded("dials", 4_381, 2.5),
          new Recorded("wheels", 4_579, 2.3),
          new Recorded("furniture", 6_559, 3.5),
          new Recorded("bridge", 5_105, 17),
          new Recorded("city", 8_903, 49));

  static final int REPEATS = 5;

  private final Corpora corpora;
  private final Launcher refrain;
  private final Optional<Stitch> stitch;

  BesideStitch(Corpora corpora, Launcher refrain) throws IOException, InterruptedException {
    this.corpora = corpora;
    this.refrain = refrain;
    stitch = Stitch.install(refrain.scratch());
    if (stitch.isEmpty()) {
      System.out.println(
          "\nstitch-core could not be installed, so Stitch's figures are recorded ones.");
    }
  }

  void sizes(Chart chart) throws IOException, InterruptedException {
    Table.start(
        "Size beside Stitch",
        "corpus",
        "size",
        "Stitch",
        "fast",
        "best",
        "s",
        "Stitch, arity 3",
        "fast, arity 3");
    List<Double> fastShares = new ArrayList<>();
    List<Double> bestShares = new ArrayList<>();
    for (Recorded corpus : CORPORA) {
      int peer = stitch.isPresent() ? stitch.get().learn(path(corpus), 2, 1).size() : corpus.size;
      Launcher.Run fast = refrain.learn(path(corpus), null, Judge.Cost.ATOMS, "--max-arity 2");
      Launcher.Run best =
          refrain.learn(path(corpus), null, Judge.Cost.ATOMS, "--max-arity 2 --search best");
      Table.row(
          corpus.name,
          best.sizeBefore(),
          peer,
          fast.sizeAfter(),
          best.sizeAfter(),
          best.seconds(),
          stitch.isPresent() ? stitch.get().learn(path(corpus), 3, 2).size() : "",
          refrain.learn(path(corpus), null, Judge.Cost.ATOMS, "--max-arity 3").sizeAfter());
      fastShares.add((double) fast.sizeAfter() / peer);
      bestShares.add((double) best.sizeAfter() / peer);
      chart.add(
          "Stitch: " + corpus.name,
          (double) fast.sizeAfter() / peer,
          (double) best.sizeAfter() / peer);
    }
    Table.row(
        "geometric mean, Stitch = 1",
        "",
        "",
        Table.ratio(Table.geometricMean(fastShares)),
        Table.ratio(Table.geometricMean(bestShares)),
        "",
        "",
        "");
  }

  void times() throws IOException, InterruptedException {
    List<Double> warmOnOne = warm(Launcher.ON_ONE_CORE);
    List<Double> warmOnTwo = warm(List.of());
    Table.start(
        "Seconds beside Stitch",
        "corpus",
        "Stitch, 1 thread",
        "Stitch, 2 threads",
        "process, 1 core",
        "process, 2 cores",
        "warm, 1 core",
        "warm, 2 cores");
    List<List<Double>> rows = new ArrayList<>();
    for (Recorded corpus : CORPORA) {
      List<Double> row =
          List.of(
              stitch.isPresent()
                  ? stitch.get().learn(path(corpus), 3, 1).seconds()
                  : corpus.seconds,
              stitch.isPresent() ? stitch.get().learn(path(corpus), 3, 2).seconds() : Double.NaN,
              process(refrain.pinnedToOneCore(), corpus),
              process(refrain, corpus),
              warmOnOne.get(rows.size()),
              warmOnTwo.get(rows.size()));
      Table.row(Stream.concat(Stream.of(corpus.name), row.stream()).toArray());
      rows.add(row);
    }
    List<Double> means =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(i -> Table.geometricMean(rows.stream().map(row -> row.get(i)).toList()))
            .toList();
    Table.row(Stream.concat(Stream.of("geometric mean"), means.stream()).toArray());
    Table.row(
        Stream.concat(
                Stream.of("times as fast as Stitch, 1 thread"),
                means.stream().map(mean -> means.get(0) / mean))
            .toArray());
  }

  private double process(Launcher runner, Recorded corpus)
      throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    while (seconds.size() < REPEATS) {
      seconds.add(runner.learn(path(corpus), null, Judge.Cost.ATOMS, "--max-arity 3").seconds());
    }
    return Table.percentile(seconds, 50);
  }

  private List<Double> warm(List<String> prefix) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(prefix);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-Xms512m"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Warm.class.getName()));
    for (Recorded corpus : CORPORA) {
      command.add(path(corpus).toString());
    }
    Path output = Command.run(command, refrain.scratch()).output();
    return Files.readAllLines(output).stream().map(Double::valueOf).toList();
  }

  private Path path(Recorded corpus) throws IOException {
    return corpora.stitch(corpus.name);
  }
}
