package dev.refrain.cli;

import dev.refrain.project.Encoding;
import dev.refrain.project.TextFile;
import dev.refrain.project.Transaction;
import dev.refrain.report.UnifiedDiff;
import dev.refrain.rewrite.Change;
import dev.refrain.text.TextEdit;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a command does to one file, which may be nothing. */
record Rewrite(Input input, boolean isNew, List<TextEdit> edits) {
  /** A rewrite for every input and for each new library, given each unit's change. */
  static List<Rewrite> of(List<Unit> units, List<Change> changes) {
    Map<Path, Rewrite> rewrites = new TreeMap<>();
    for (Job job : units.stream().map(Unit::job).distinct().toList()) {
      job.inputs()
          .forEach(input -> rewrites.put(input.path(), new Rewrite(input, false, List.of())));
    }
    for (int i = 0; i < units.size(); i++) {
      Job job = units.get(i).job();
      for (Map.Entry<Path, List<TextEdit>> edits : changes.get(i).edits().entrySet()) {
        Path path = edits.getKey();
        Rewrite known = rewrites.get(path);
        if (known != null && !known.edits.isEmpty()) {
          throw new IllegalStateException("two programs change " + path);
        }
        Input input =
            known == null ? new Input(TextFile.utf8(path, ""), job.libraryName()) : known.input;
        rewrites.put(path, new Rewrite(input, known == null, edits.getValue()));
      }
    }
    return List.copyOf(rewrites.values());
  }

  boolean changes() {
    return !edits.isEmpty();
  }

  String text() {
    return TextEdit.apply(input.file().text(), edits);
  }

  void writeInPlace(Transaction transaction) {
    if (isNew) {
      transaction.create(input.file().withText(text()));
    } else if (changes()) {
      transaction.replace(input.file(), text());
    }
  }

  void writeTo(Path target, Transaction transaction) {
    transaction.put(input.file().withText(text()).at(target), isNew ? null : input.file());
  }

  /** The diff as text, as if the file were UTF-8. */
  String diff() {
    return changes() ? header() + hunks() : "";
  }

  /** The diff in the bytes that the file holds, where {@code patch} can read those. */
  byte[] diffBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (changes()) {
      boolean legacy = input.file().encoding() == Encoding.WINDOWS_1252;
      bytes.writeBytes(header().getBytes(StandardCharsets.UTF_8));
      bytes.writeBytes(
          legacy
              ? input.file().withText(hunks()).bytes()
              : hunks().getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  /** Names the file from the working folder if it is inside, else from the folder given. */
  private String header() {
    Path here = Path.of("").toAbsolutePath();
    Path absolute = input.path().toAbsolutePath().normalize();
    return UnifiedDiff.header(
        absolute.startsWith(here) ? here.relativize(absolute) : input.name(), isNew);
  }

  private String hunks() {
    String mark = input.file().encoding() == Encoding.UTF_8_BOM ? "\uFEFF" : "";
    return UnifiedDiff.hunks(
        mark + input.file().text(), edits.stream().map(edit -> edit.shift(mark.length())).toList());
  }
}
