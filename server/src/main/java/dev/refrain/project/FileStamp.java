package dev.refrain.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What tells two versions of a file apart without reading it. */
public record FileStamp(Instant modified, long size, @Nullable Object inode) {
  /** The coarsest clock that file systems have: two writes this close may share a time. */
  private static final Duration CLOCK_TICK = Duration.ofSeconds(2);

  /** Null unless it is a regular file. */
  public static @Nullable FileStamp of(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.isRegularFile()
          ? new FileStamp(file.lastModifiedTime().toInstant(), file.size(), file.fileKey())
          : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** Whether any write from now on will give the file another stamp. */
  public boolean isSettled() {
    return modified.isBefore(Instant.now().minus(CLOCK_TICK));
  }
}
