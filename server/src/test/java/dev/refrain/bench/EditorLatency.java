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
import java.util.Comparator;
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
 *
 * <p>Arguments: the corpora folder, and optionally the number of edits. Needs Linux's /proc.
 */
public final class EditorLatency {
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

  private EditorLatency() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 0) {
      System.err.println("usage: EditorLatency CORPORA [EDITS]");
      System.exit(2);
    }
    int edits = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 500;
    Folder folder = new Folder(Files.createTempDirectory("refrain-latency"));
    try {
      new EditorLatency().run(Path.of(arguments[0], "drawings"), folder, edits);
    } finally {
      try (Stream<Path> paths = Files.walk(folder.root())) {
        paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  private void run(Path drawings, Folder folder, int edits)
      throws IOException, InterruptedException {
    int count = split(drawings, folder);
    String launcher = launcher();
    // Any build that the launcher wants to make is over before the clock starts.
    new ProcessBuilder(launcher, "--version")
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start()
        .waitFor();

    long launch = System.nanoTime();
    Process server = Wire.launch(List.of(launcher, "lsp"));
    try (Editor editor = new Editor(Wire.to(server), folder, Editor.asExtension())) {
      editor.ask("textDocument/codeAction", editor.at(files.get(0), 0));
      double firstAnswer = millisSince(launch);
      editor.inbox().take(HINTS_DONE);
      double firstHints = millisSince(launch);

      long halfWay = 0;
      Duration starting = processorTime(server);
      for (int i = 0; i < edits; i++) {
        edit(editor);
        halfWay = i == edits / 2 ? Memory.peak(server) : halfWay;
      }
      System.out.printf(
          Locale.ROOT,
          "| %,d drawings in %d files, %,d edits | |%n| --- | ---: |%n",
          count,
          files.size(),
          edits);
      row("launch to first code actions", "%.0f ms", firstAnswer);
      row("launch to first hints", "%.0f ms", firstHints);
      percentiles("edit to code actions and hover", answers);
      percentiles("edit to workspace hints", hints);
      row(
          "processor time for each edit, mean",
          "%d ms",
          processorTime(server).minus(starting).dividedBy(edits).toMillis());
      long peak = Memory.peak(server);
      row("peak resident memory", "%d MB", peak);
      row("its growth over the second half of the edits", "%d MB", peak - halfWay);
    }
  }

  private void edit(Editor editor) {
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
    editor.inbox().take(HINTS_DONE);
    hints.add(millisSince(start));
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

  /** Found from the checkout's root or from its server folder. */
  private static String launcher() {
    Path here = Path.of("bin/refrain").toAbsolutePath();
    return (Files.exists(here) ? here : Folder.CHECKOUT.path("bin/refrain")).toString();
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
