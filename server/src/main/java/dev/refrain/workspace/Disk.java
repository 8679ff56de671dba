package dev.refrain.workspace;

import dev.refrain.project.FileStamp;
import dev.refrain.project.TextFile;
import dev.refrain.text.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files read so far. A file gives the same document for as long as its text is the same. */
final class Disk {

  /** The stamp is null if it could not tell a later write from this one. */
  private record Reading(@Nullable Document document, @Nullable FileStamp stamp) {}

  private final Map<Path, Reading> readings = new HashMap<>();

  /** The file as it was when last looked at; null if it was not there. */
  @Nullable Document document(Path path) {
    return readings.computeIfAbsent(path, absent -> read(path, null)).document;
  }

  /** Looks at every file again, and reads those that may have changed. */
  void refresh() {
    readings.replaceAll(
        (path, old) ->
            old.stamp != null && old.stamp.equals(FileStamp.of(path))
                ? old
                : read(path, old.document));
  }

  /** Has the next refresh read a file, whatever its stamp says. */
  void distrust(Path path) {
    readings.computeIfPresent(path, (same, old) -> new Reading(old.document, null));
  }

  void forget(Path path) {
    readings.remove(path);
  }

  void keepOnly(Set<Path> paths) {
    readings.keySet().retainAll(paths);
  }

  private static Reading read(Path path, @Nullable Document old) {

    FileStamp stamp = FileStamp.of(path);
    if (stamp == null) {
      return new Reading(null, null);
    }
    boolean settled = stamp.isSettled();
    Document document = load(path);
    boolean unchanged =
        old != null
            && old.text().equals(document.text())
            && old.encoding().equals(document.encoding())
            && Objects.equals(old.refusal(), document.refusal());

    return new Reading(
        unchanged ? old : document, settled && document.refusal() == null ? stamp : null);
  }

  /** The file as it is now, or the reason why it cannot be read. */
  static Document load(Path path) {
    try {
      return Document.saved(TextFile.read(path));
    } catch (InputException e) {
      String cause = String.valueOf(e.getMessage()).replace(path.toString(), "");
      return Document.unreadable(path, cause.replaceFirst("^[:0-9]* ", ""));
    }
  }
}
