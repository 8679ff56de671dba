package dev.refrain.bench;

import dev.refrain.Outcome;
import dev.refrain.corpus.Corpus;
import dev.refrain.corpus.CorpusLearning;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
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
          new Recorded("furniture", 6_351, 3.5),
          new Recorded("bridge", 5_105, 17),
          new Recorded("city", 8_903, 49));

  private static final int REPEATS = 5;

  private final Data data;
  private final Optional<Stitch> stitch;

  BesideStitch(Data data) throws IOException, InterruptedException {
    this.data = data;
    stitch = Stitch.install(data);
    if (stitch.isEmpty()) {
      System.out.println(
          "\nstitch-core could not be installed, so Stitch's figures are recorded ones.");
    }
  }

  void sizes(Chart chart) throws IOException, InterruptedException {
    Table.start("Size beside Stitch", "corpus", "size", "Stitch", "fast", "best", "s");
    List<Double> fastShares = new ArrayList<>();
    List<Double> bestShares = new ArrayList<>();
    for (Recorded corpus : CORPORA) {
      int peer = stitch.isPresent() ? stitch.get().learn(path(corpus), 2, 1).size() : corpus.size;
      Data.Run fast = data.learn(path(corpus), null, "atoms", "--max-arity 2");
      Data.Run best = data.learn(path(corpus), null, "atoms", "--max-arity 2 --search best");
      Table.row(
          corpus.name, best.sizeBefore(), peer, fast.sizeAfter(), best.sizeAfter(), best.seconds());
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
        "");
  }

  void times() throws IOException, InterruptedException {
    List<Double> warmOnOne = warm("taskset", "--cpu-list", "0");
    List<Double> warmOnTwo = warm();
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
              process(data.pinnedToOneCore(), corpus),
              process(data, corpus),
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

  private double process(Data runner, Recorded corpus) throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    while (seconds.size() < REPEATS) {
      seconds.add(runner.learn(path(corpus), null, "atoms", "--max-arity 3").seconds());
    }
    return median(seconds);
  }

  private List<Double> warm(String... prefix) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(prefix));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    command.addAll(
        List.of(
            java,
            "-XX:+UseSerialGC",
            "-Xms512m",
            "-cp",
            System.getProperty("java.class.path"),
            Warm.class.getName()));
    CORPORA.forEach(corpus -> command.add(path(corpus).toString()));
    return Outcome.of(data.scratch().root(), "", command.toArray(String[]::new))
        .done()
        .lines()
        .map(Double::valueOf)
        .toList();
  }

  private Path path(Recorded corpus) {
    return data.corpus("stitch/" + corpus.name + ".json");
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  /** Prints the seconds that reading, learning and rewriting each corpus takes in a warm JVM. */
  static final class Warm {
    private Warm() {}

    public static void main(String[] files) throws IOException {
      for (int i = 0; i < 2 * files.length; i++) {
        time(files[i % files.length]);
      }
      for (String file : files) {
        List<Double> seconds = new ArrayList<>();
        while (seconds.size() < REPEATS) {
          seconds.add(time(file));
        }
        System.out.println(median(seconds));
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
}
