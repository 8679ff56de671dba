package dev.refrain.bench;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Time and memory as the corpus grows. Each further thousand drawings is the first thousand with a
 * third of the distinct numbers replaced by new ones, so nearly no program is a copy of another.
 */
final class Scaling {
  private static final Pattern NUMBER = Pattern.compile("(?<= )-?[0-9.]+(?=[ )])");

  private Scaling() {}

  static void benchmark(Data data) throws IOException, InterruptedException {
    Table.start(
        "Scaling", "drawings", "size", "after", "s", "times the first", "MB", "times the first");
    Data.Run first = null;
    for (int thousands : new int[] {1, 10, 100}) {
      Folder folder = data.scratch().folder("scale-" + thousands);
      for (int copy = 0; copy < thousands; copy++) {
        for (Drawing corpus : Drawing.ALL) {
          String text = Files.readString(data.corpus("drawings/" + corpus.name() + ".rfn"));
          folder.write(
              corpus.name() + "-" + copy + ".rfn", copy == 0 ? text : vary(text, new Random(copy)));
        }
      }
      Data.Run run = data.learn(folder.root(), null, "atoms", "--max-arity 3");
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

  private static String vary(String text, Random random) {
    Map<String, String> replacements = new HashMap<>();
    return NUMBER
        .matcher(text)
        .replaceAll(
            number ->
                replacements.computeIfAbsent(
                    number.group(),
                    old ->
                        random.nextInt(3) == 0
                            ? random.nextInt(20) + "." + random.nextInt(1000)
                            : old));
  }
}
