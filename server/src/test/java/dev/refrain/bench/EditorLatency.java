package dev.refrain.bench;

import dev.refrain.Folder;
import dev.refrain.lsp.Editor;
import dev.refrain.lsp.Json;
import dev.refrain.lsp.Wire;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times the server as an editor sees it, through {@code bin/refrain lsp}, on the four drawing
 * corpora cut into files of ten drawings. Each edit changes one number in a random file, which it
 * opens as needed; then come a code action request and a hover there, while hints are being found.
 */
final class EditorLatency {
  private static final List<String> CORPORA = List.of("nuts-bolts", "wheels", "dials", "furniture");
  private static final int DRAWINGS_PER_FILE = 10;
  private static final int OPEN_FILES = 10;
  private static final Pattern NUMBER = Pattern.compile("(?<= )-?[0-9.]+(?=[ )])");
  private static final String HINTS_DONE = "refrain/suggestionsChanged";

  private final Random random = new Random(1);
  private final List<String> files = new ArrayList<>();
  private final List<String> open = new ArrayList<>();
  private final List<Double> answers = new ArrayList<>();
  private final List<Double> hints = new ArrayList<>();

  private final Data data;
  private final Folder folder;

  EditorLatency(Data data) throws IOException {
    this.data = data;
    folder = new Folder(Files.createTempDirectory(data.scratch().root(), "workspace"));
  }

  /** Waits for the hints after each edit. */
  void latency(int edits) throws IOException {
    run(edits, 1);
  }

  /** Types on without waiting for most hints, so that much work is cancelled half done. */
  void memory(int edits) throws IOException {
    run(edits, 10);
  }

  private void run(int edits, int editsPerPause) throws IOException {
    int count = split(data.corpus("drawings"), folder);
    long launch = System.nanoTime();
    Process server = Wire.launch(Stream.concat(data.command().stream(), Stream.of("lsp")).toList());
    try (Editor editor = new Editor(Wire.to(server), folder, Editor.asExtension())) {
      editor.ask("textDocument/codeAction", editor.at(files.get(0), 0));
      double firstAnswer = millisSince(launch);
      editor.inbox().take(HINTS_DONE);
      double firstHints = millisSince(launch);

      long halfWay = 0;
      Duration starting = processorTime(server);
      for (int i = 0; i < edits; i++) {
        edit(editor, i % editsPerPause == 0);
        halfWay = i == edits / 2 ? Memory.peak(server) : halfWay;
      }
      System.out.printf(
          Locale.ROOT,
          "%n| %,d drawings in %d files, %,d edits | |%n| --- | ---: |%n",
          count,
          files.size(),
          edits);
      if (editsPerPause == 1) {
        row("launch to first code actions", "%.0f ms", firstAnswer);
        row("launch to first hints", "%.0f ms", firstHints);
        percentiles("edit to code actions and hover", answers);
        percentiles("edit to workspace hints", hints);
        row(
            "processor time for each edit, mean",
            "%d ms",
            processorTime(server).minus(starting).dividedBy(edits).toMillis());
      }
      long peak = Memory.peak(server);
      row("peak resident memory", "%d MB", peak);
      row("its growth over the second half of the edits", "%d MB", peak - halfWay);
    }
  }

  private void edit(Editor editor, boolean pause) {
    String file = files.get(random.nextInt(files.size()));
    if (open.size() < OPEN_FILES && !open.contains(file)) {
      open.add(file);
      editor.open(file);
      editor.inbox().take(HINTS_DONE);
    }
    file = open.get(random.nextInt(open.size()));
    List<MatchResult> numbers = NUMBER.matcher(editor.text(file)).results().toList();
    MatchResult number = numbers.get(random.nextInt(numbers.size()));
    String typed = numbers.get(random.nextInt(numbers.size())).group();
    TextEdit edit =
        new TextEdit(
            new Span(number.start(), number.end()), typed.equals(number.group()) ? "13" : typed);

    long start = System.nanoTime();
    editor.edit(file, List.of(edit));
    Json place = editor.at(file, number.start());
    Wire.Call actions = editor.wire().call("textDocument/codeAction", place);
    editor.ask("textDocument/hover", place);
    actions.result();
    answers.add(millisSince(start));
    if (pause) {
      editor.inbox().take(HINTS_DONE);
      hints.add(millisSince(start));
    }
    editor.inbox().clearMessages();
  }

  private int split(Path drawings, Folder folder) throws IOException {
    int count = 0;
    for (String corpus : CORPORA) {
      List<String> lines = Files.readAllLines(drawings.resolve(corpus + ".rfn"));
      for (int from = 0; from < lines.size(); from += DRAWINGS_PER_FILE) {
        String name = corpus + "-" + from + ".rfn";
        folder.write(
            name,
            String.join("\n", lines.subList(from, Math.min(lines.size(), from + DRAWINGS_PER_FILE)))
                + "\n");
        files.add(name);
      }
      count += lines.size();
    }
    return count;
  }

  private static Duration processorTime(Process process) {
    return process.info().totalCpuDuration().orElseThrow();
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static void percentiles(String what, List<Double> times) {
    List<Double> sorted = times.stream().sorted().toList();
    row(what + ", median", "%.0f ms", sorted.get(sorted.size() / 2));
    row(
        what + ", 95th percentile",
        "%.0f ms",
        sorted.get((int) Math.ceil(sorted.size() * 0.95) - 1));
  }

  private static void row(String what, String format, Object value) {
    System.out.println("| " + what + " | " + String.format(Locale.ROOT, format, value) + " |");
  }
}
