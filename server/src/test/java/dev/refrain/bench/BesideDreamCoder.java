package dev.refrain.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compression ratios on DreamCoder's tasks, beside those in {@code published.csv}. */
final class BesideDreamCoder {
  private static final int FILE = 0;
  private static final int SIZE = 1;
  private static final int DREAMCODER = 2;
  private static final int BABBLE = 4;
  private static final int BABBLE_WITH_RULES = 5;

  private BesideDreamCoder() {}

  static void benchmark(Data data) throws IOException, InterruptedException {
    List<String[]> published =
        Files.readAllLines(data.corpus("dreamcoder/published.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    Table.start(
        "Ratio beside DreamCoder and babble",
        "domain",
        "tasks",
        "DreamCoder",
        "babble",
        "fast",
        "longest, s");
    for (String domain : published.stream().map(BesideDreamCoder::domain).distinct().toList()) {
      List<String[]> tasks =
          published.stream().filter(task -> domain(task).equals(domain)).toList();
      row(data, domain, tasks, false);
      if (Files.exists(rules(data, domain))) {
        row(data, domain, tasks, true);
      }
    }
  }

  private static void row(Data data, String domain, List<String[]> tasks, boolean equations)
      throws IOException, InterruptedException {
    List<Object> cells =
        new ArrayList<>(List.of(domain + (equations ? ", equations" : ""), tasks.size()));
    cells.add(equations ? "" : meanRatio(tasks, DREAMCODER));
    cells.add(meanRatio(tasks, equations ? BABBLE_WITH_RULES : BABBLE));

    List<Data.Run> runs = new ArrayList<>();
    for (String[] task : tasks) {
      runs.add(
          data.learn(
              data.corpus("dreamcoder/" + task[FILE]),
              equations ? rules(data, domain) : null,
              "babble",
              "--max-arity 2"));
    }
    cells.add(Table.ratio(Table.geometricMean(runs.stream().map(Data.Run::ratio).toList())));
    cells.add(runs.stream().mapToDouble(Data.Run::seconds).max().orElseThrow());
    Table.row(cells.toArray());
  }

  private static String meanRatio(List<String[]> tasks, int column) {
    List<Double> ratios =
        tasks.stream()
            .filter(task -> !task[column].isBlank())
            .map(task -> Double.parseDouble(task[SIZE]) / Double.parseDouble(task[column]))
            .toList();
    return ratios.isEmpty() ? "" : Table.ratio(Table.geometricMean(ratios));
  }

  private static String domain(String[] task) {
    return task[FILE].substring(0, task[FILE].indexOf('/'));
  }

  private static Path rules(Data data, String domain) {
    return data.corpus("dreamcoder/" + domain + ".rewrites");
  }
}
