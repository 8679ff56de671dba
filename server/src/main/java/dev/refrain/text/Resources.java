package dev.refrain.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads the files that are shipped with the code. */
public final class Resources {
  private Resources() {}

  /** The text of a file that lies beside a class. */
  public static String text(Class<?> owner, String file) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of such a file, split at tabs. A line that starts with {@code #} is a comment. */
  public static List<List<String>> rows(Class<?> owner, String file) {
    return text(owner, file)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }
}
