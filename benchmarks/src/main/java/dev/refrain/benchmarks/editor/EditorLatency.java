package dev.refrain.benchmarks.editor;

import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.data.VariedDrawings;
import dev.refrain.benchmarks.editor.Connection.Received;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Memory;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;

/**
 * Times each server on thousands of drawings in files of ten. An edit changes one number in one of
 * ten open files; then come a request for code actions and a hover there, while hints are being
 * found.
 */
public record EditorLatency(Corpora corpora, List<Launcher> servers) {
  static final int DRAWINGS_PER_FILE = 10;

  private static final int OPEN_FILES = 10;
  private static final int EDITS_PER_PAUSE = 10;

  /** Waits for the hints after each edit. */
  public void latency(int edits, List<Integer> thousands) throws IOException, InterruptedException {
    Table.start(
        "In the editor, milliseconds over " + edits + " edits",
        "drawings",
        "client",
        "server",
        "first actions",
        "actions, median",
        "95th",
        "hover, 95th",
        "hints, median",
        "95th",
        "processor time, mean");
    for (int size : thousands) {
      rows(size, "VS Code", Client.VS_CODE, false, edits);
      rows(size, "VS Code, equations", Client.VS_CODE, true, edits);
      rows(size, "Eglot", Client.EGLOT, false, edits);
    }
  }

  /** Types on without waiting for most hints, so that much work is cancelled half done. */
  public void memory(int edits) throws IOException, InterruptedException {
    Table.start("Peak resident MB over " + edits + " edits", "server", "half way", "at the end");
    for (Launcher server : servers) {
      try (Session session = new Session(server, Client.VS_CODE, project(server, 1, false))) {
        long halfWay = 0;
        for (int i = 0; i < edits; i++) {
          session.edit(i % EDITS_PER_PAUSE == 0);
          halfWay = i == edits / 2 ? Memory.peak(session.process()) : halfWay;
        }
        Table.row(server.name(), halfWay, Memory.peak(session.process()));
      }
    }
  }

  private void rows(int thousands, String label, Client client, boolean equations, int edits)
      throws IOException, InterruptedException {
    for (Launcher server : servers) {
      try (Session session = new Session(server, client, project(server, thousands, equations))) {
        Duration starting = processorTime(session.process());
        for (int i = 0; i < edits; i++) {
          session.edit(true);
        }
        Table.row(
            1_000 * thousands,
            label,
            server.name(),
            Math.round(session.firstActions),
            Math.round(Table.percentile(session.actions, 50)),
            Math.round(Table.percentile(session.actions, 95)),
            Math.round(Table.percentile(session.hovers, 95)),
            Math.round(Table.percentile(session.hints, 50)),
            Math.round(Table.percentile(session.hints, 95)),
            processorTime(session.process()).minus(starting).dividedBy(edits).toMillis());
      }
    }
  }

  private Project project(Launcher server, int thousands, boolean equations) throws IOException {
    Path folder = Files.createTempDirectory(server.scratch(), "workspace");
    if (equations) {
      Files.copy(corpora.drawingEquations("nuts-bolts"), folder.resolve("drawings.rewrites"));
    }
    List<Path> files = VariedDrawings.write(corpora, thousands, DRAWINGS_PER_FILE, folder);
    return new Project(folder, files.subList(0, files.size() / thousands));
  }

  private static Duration processorTime(Process process) {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** The files to edit are those of the first thousand, so that every size gets the same edits. */
  private record Project(Path folder, List<Path> files) {}

  /** One server from its launch on. Every session makes the same edits. */
  private static final class Session implements AutoCloseable {
    final List<Double> actions = new ArrayList<>();
    final List<Double> hovers = new ArrayList<>();
    final List<Double> hints = new ArrayList<>();
    final double firstActions;

    private final Random random = new Random(1);
    private final Editor editor;
    private final List<Path> open;

    Session(Launcher server, Client client, Project project)
        throws IOException, InterruptedException {
      List<Path> files = new ArrayList<>(project.files);
      Collections.shuffle(files, random);
      open = files.subList(0, OPEN_FILES);
      long launch = System.nanoTime();
      editor = new Editor(server, client, client.watching(project.folder));
      for (Path file : open) {
        editor.open(file);
      }
      Path last = open.get(OPEN_FILES - 1);
      List<Received> first =
          editor.connection.await(List.of(editor.askForActions(last, 0), editor.hintsAfter(last)));
      firstActions = first.get(0).millisSince(launch);
    }

    Process process() {
      return editor.connection.server();
    }

    void edit(boolean waitForHints) throws IOException, InterruptedException {
      Path file = open.get(random.nextInt(open.size()));
      List<MatchResult> numbers =
          VariedDrawings.NUMBER.matcher(editor.text(file)).results().toList();
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      String other = numbers.get(random.nextInt(numbers.size())).group();
      String typed = other.equals(number.group()) ? "1" + other.replace("-", "") : other;

      long start = System.nanoTime();
      editor.replace(file, number.start(), number.end(), typed);
      List<Predicate<Received>> awaited = new ArrayList<>();
      awaited.add(editor.askForActions(file, number.start()));
      awaited.add(editor.askForHover(file, number.start()));
      if (waitForHints) {
        awaited.add(editor.hintsAfter(file).and(message -> message.nanos() > start));
      }
      List<Received> answers = editor.connection.await(awaited);
      answers.get(0).result();
      answers.get(1).result();
      actions.add(answers.get(0).millisSince(start));
      hovers.add(answers.get(1).millisSince(start));
      if (waitForHints) {
        hints.add(answers.get(2).millisSince(start));
      }
    }

    @Override
    public void close() throws IOException {
      editor.close();
    }
  }
}
