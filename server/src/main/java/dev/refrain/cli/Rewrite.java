package dev.refrain.cli;

import dev.refrain.project.Encoding;
import dev.refrain.project.RealPaths;
import dev.refrain.project.Transaction;
import dev.refrain.report.UnifiedDiff;
import dev.refrain.rewrite.Change;
import dev.refrain.text.TextEdit;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.Input;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a command does to one file, which may be nothing. */
record Rewrite(Input input, boolean isNew, List<TextEdit> edits) {
  /** A rewrite for every input and each new file, given the change to each of the analyses. */
  static List<Rewrite> of(Batch batch, List<Change> changes) {
    Map<Path, Rewrite> rewrites = new TreeMap<>();
    batch
        .inputs()
        .forEach((path, input) -> rewrites.put(path, new Rewrite(input, false, List.of())));
    for (int i = 0; i < changes.size(); i++) {
      for (Map.Entry<Path, List<TextEdit>> edits : changes.get(i).edits().entrySet()) {
        Path path = edits.getKey();
        Rewrite known = rewrites.get(path);
        if (known != null && known.changes()) {
          throw new IllegalStateException("two programs change " + path);
        }
        Input input = known == null ? batch.newFile(batch.analyses().get(i), path) : known.input;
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
      boolean legacy = !input.file().encoding().isUnicode();
      bytes.writeBytes(header().getBytes(StandardCharsets.UTF_8));
      bytes.writeBytes(
          legacy
              ? input.file().withText(hunks()).bytes()
              : hunks().getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  /** Whether a link leads out of the folder that the diff is for, where patching may not follow. */
  boolean isBeyondLink() {
    return !RealPaths.of(input.path()).startsWith(base());
  }

  /** Names the file behind any links, since patch and Git refuse to go through one. */
  private String header() {
    Path file = isBeyondLink() ? input.folder().resolve(input.name()) : RealPaths.of(input.path());
    return UnifiedDiff.header(
        file.startsWith(base()) ? base().relativize(file) : input.name(), isNew);
  }

  /** The working folder if the file is inside, else the folder given. */
  private Path base() {
    Path here = RealPaths.of(Path.of(""));
    return input.folder().startsWith(here) || RealPaths.of(input.path()).startsWith(here)
        ? here
        : input.folder();
  }

  private String hunks() {
    String mark = input.file().encoding().equals(Encoding.UTF_8_BOM) ? "\uFEFF" : "";
    return UnifiedDiff.hunks(
        mark + input.file().text(), edits.stream().map(edit -> edit.shift(mark.length())).toList());
  }
}
