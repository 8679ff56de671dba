package dev.refrain.benchmarks.editor;

import com.google.gson.JsonElement;
import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.data.VariedDrawings;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the best offer saves at the same cursors as drawings are added around them. */
public final class OffersAtScale {
  private static final int CURSORS = 24;
  private static final int FILES_PER_THOUSAND = 1_000 / EditorLatency.DRAWINGS_PER_FILE;
  private static final Pattern SAVING = Pattern.compile("saves (\\d+)");
  private static final Pattern OPENING = Pattern.compile("\\(");

  private record Offer(int saving, double millis) {}

  private OffersAtScale() {}

  public static void measure(Corpora corpora, List<Launcher> servers)
      throws IOException, InterruptedException {
    Table.start(
        "The best offer at " + CURSORS + " cursors",
        "drawings",
        "server",
        "cursors with none",
        "worse than at 1,000",
        "nodes saved, median",
        "ms, median");
    for (Launcher server : servers) {
      List<Offer> first = null;
      for (int thousands : new int[] {1, 3, 10}) {
        List<Offer> offers = offers(corpora, server, thousands);
        first = first == null ? offers : first;
        row(server, thousands, offers, first);
      }
    }
  }

  private static void row(Launcher server, int thousands, List<Offer> offers, List<Offer> first) {
    Table.row(
        1_000 * thousands,
        server.name(),
        offers.stream().filter(offer -> offer.saving == 0).count(),
        IntStream.range(0, CURSORS).filter(i -> offers.get(i).saving < first.get(i).saving).count(),
        Math.round(Table.percentile(offers.stream().map(it -> (double) it.saving).toList(), 50)),
        Math.round(Table.percentile(offers.stream().map(Offer::millis).toList(), 50)));
  }

  /** The cursors are on random opening brackets of the first thousand drawings. */
  private static List<Offer> offers(Corpora corpora, Launcher server, int thousands)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(server.scratch(), "workspace");
    List<Path> files =
        VariedDrawings.write(corpora, thousands, EditorLatency.DRAWINGS_PER_FILE, folder);
    Random random = new Random(1);
    List<Offer> offers = new ArrayList<>();
    try (Editor editor = new Editor(server, Client.VS_CODE, folder)) {
      for (int i = 0; i < CURSORS; i++) {
        Path file = files.get(i * FILES_PER_THOUSAND / CURSORS);
        editor.open(file);
        List<MatchResult> brackets = OPENING.matcher(editor.text(file)).results().toList();
        int offset = brackets.get(random.nextInt(brackets.size())).start();
        long start = System.nanoTime();
        Connection.Received answer = editor.connection.await(editor.askForActions(file, offset));
        offers.add(new Offer(bestSaving(answer.result()), (answer.nanos() - start) / 1e6));
      }
    }
    return offers;
  }

  private static int bestSaving(JsonElement actions) {
    int best = 0;
    for (JsonElement action : actions.getAsJsonArray()) {
      Matcher saving = SAVING.matcher(action.getAsJsonObject().get("title").getAsString());
      best = saving.find() ? Math.max(best, Integer.parseInt(saving.group(1))) : best;
    }
    return best;
  }
}
