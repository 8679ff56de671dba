package dev.refrain.benchmarks.editor;

import dev.refrain.benchmarks.editor.Connection.Received;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times each server on a Scheme project, which is only read. An edit types a digit after a number
 * in one of ten open files, and is followed by a request for the code actions there.
 */
public record ProjectLatency(Path folder, List<Launcher> servers) {
  private static final int OPEN_FILES = 10;

  /** A number that is an operand, on a line that has had no comment or string so far. */
  private static final Pattern NUMBER = Pattern.compile("(?m)^[^;\"\n]* \\d+(?=[ )])");

  public void measure(int edits) throws IOException, InterruptedException {
    List<Path> files = sources();
    List<Path> editable = new ArrayList<>();
    for (Path file : files) {
      if (hasNumber(file)) {
        editable.add(file);
      }
    }
    if (editable.isEmpty()) {
      throw new IOException(folder + " has no Scheme file with a number to edit");
    }
    Collections.shuffle(editable, new Random(1));
    Table.start(
        "In a project of " + files.size() + " Scheme files, milliseconds over " + edits + " edits",
        "server",
        "first hint",
        "all hints",
        "actions, median",
        "95th",
        "hints, median",
        "95th");
    for (Launcher server : servers) {
      row(server, editable.subList(0, Math.min(OPEN_FILES, editable.size())), edits);
    }
  }

  private void row(Launcher server, List<Path> open, int edits)
      throws IOException, InterruptedException {
    Random random = new Random(1);
    List<Double> actions = new ArrayList<>();
    List<Double> hints = new ArrayList<>();
    long launch = System.nanoTime();
    try (Editor editor = new Editor(server, Client.VS_CODE, Client.VS_CODE.watching(folder))) {
      for (Path file : open) {
        editor.open(file);
      }
      Predicate<Received> allHints = editor.hintsAfter(open.get(0));
      List<Received> opening =
          editor.connection.await(List.of(allHints.or(ProjectLatency::hasHint), allHints));
      Received first = opening.get(0);
      for (int i = 0; i < edits; i++) {
        Path file = open.get(random.nextInt(open.size()));
        List<MatchResult> numbers = NUMBER.matcher(editor.text(file)).results().toList();
        int place = numbers.get(random.nextInt(numbers.size())).end();
        long start = System.nanoTime();
        editor.replace(file, place, place, "1");
        List<Received> answers =
            editor.connection.await(
                List.of(editor.askForActions(file, place), allHints.and(it -> it.nanos() > start)));
        answers.get(0).result();
        actions.add(answers.get(0).millisSince(start));
        hints.add(answers.get(1).millisSince(start));
      }
      Table.row(
          server.name(),
          hasHint(first) ? Math.round(first.millisSince(launch)) : "none",
          Math.round(opening.get(1).millisSince(launch)),
          Math.round(Table.percentile(actions, 50)),
          Math.round(Table.percentile(actions, 95)),
          Math.round(Table.percentile(hints, 50)),
          Math.round(Table.percentile(hints, 95)));
    }
  }

  private static boolean hasHint(Received message) {
    return message.method().equals("textDocument/publishDiagnostics")
        && message.json().toString().contains("\"repeated-structure\"");
  }

  private List<Path> sources() throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + " is not a folder; --project names another");
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().matches(".*\\.(scm|sld|sls|sps|ss)"))
          .sorted()
          .toList();
    }
  }

  /** A file that is not UTF-8 is not opened. */
  private static boolean hasNumber(Path file) throws IOException {
    try {
      return NUMBER.matcher(Files.readString(file)).find();
    } catch (CharacterCodingException otherEncoding) {
      return false;
    }
  }
}
