package dev.refrain.workspace;

import dev.refrain.project.TextFile;
import dev.refrain.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files read so far. A file gives the same document for as long as its text is the same. */
final class Disk {
  /** The coarsest clock that file systems have: two writes this close may share a time. */
  private static final Duration CLOCK_TICK = Duration.ofSeconds(2);

  private record Stamp(Instant modified, long size, @Nullable Object inode) {}

  /** The stamp is null if it could not tell a later write from this one. */
  private record Reading(@Nullable Document document, @Nullable Stamp stamp) {}

  private final Map<Path, Reading> readings = new HashMap<>();

  /** The file as it was when last looked at; null if it was not there. */
  @Nullable Document document(Path path) {
    return readings.computeIfAbsent(path, absent -> read(path, null)).document;
  }

  /** Looks at every file again, and reads those that may have changed. */
  void refresh() {
    readings.replaceAll(
        (path, old) ->
            old.stamp != null && old.stamp.equals(stamp(path)) ? old : read(path, old.document));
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
    Instant settledBefore = Instant.now().minus(CLOCK_TICK);
    Stamp stamp = stamp(path);
    if (stamp == null) {
      return new Reading(null, null);
    }
    Document document = load(path);
    boolean unchanged =
        old != null
            && old.text().equals(document.text())
            && old.encoding().equals(document.encoding())
            && Objects.equals(old.refusal(), document.refusal());
    boolean settled = document.refusal() == null && stamp.modified.isBefore(settledBefore);
    return new Reading(unchanged ? old : document, settled ? stamp : null);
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

  private static @Nullable Stamp stamp(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.isRegularFile()
          ? new Stamp(file.lastModifiedTime().toInstant(), file.size(), file.fileKey())
          : null;
    } catch (IOException e) {
      return null;
    }
  }
}
