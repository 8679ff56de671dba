package dev.refrain.project;

import dev.refrain.text.InputException;
import dev.refrain.text.Limits;
import dev.refrain.text.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A file's text, without a byte-order mark and with its line ends as they are. */
public record TextFile(Path path, String text, Encoding encoding) {
  /**
   * Reads a file in whichever encoding it was saved.
   *
   * @throws InputException if it is missing, unreadable, too large or not what its mark says
   */
  public static TextFile read(Path path) {
    try {
      refusePastLimit(path, Files.size(path));
      try (InputStream in = Files.newInputStream(path)) {
        // A pipe has no size until it has been read.
        byte[] bytes = in.readNBytes(Limits.MAX_FILE_BYTES + 1);
        refusePastLimit(path, bytes.length);
        return decode(path, bytes);
      }
    } catch (IOException e) {
      throw FileErrors.of(path, "cannot be read", e);
    }
  }

  /** A file that does not exist yet. */
  public static TextFile utf8(Path path, String text) {
    return new TextFile(path, text, Encoding.UTF_8);
  }

  static TextFile decode(Path path, byte[] bytes) {
    Encoding encoding = Encoding.of(path, bytes);
    return new TextFile(path, encoding.decode(path.toString(), bytes), encoding);
  }

  public TextFile withText(String newText) {
    return new TextFile(path, newText, encoding);
  }

  public TextFile at(Path newPath) {
    return new TextFile(newPath, text, encoding);
  }

  /**
   * The file as it is stored.
   *
   * @throws InputException if the encoding cannot hold the text
   */
  public byte[] bytes() {
    return encoding.encode(path.toString(), text);
  }

  /** Throws the first of these problems in the file, if there is one, naming its place. */
  public void refuse(List<Problem> problems) {
    if (!problems.isEmpty()) {
      Problem first = Collections.min(problems, Comparator.comparingInt(p -> p.span().start()));
      throw InputException.at(path.toString(), text, first);
    }
  }

  private static void refusePastLimit(Path path, long size) {
    if (size > Limits.MAX_FILE_BYTES) {
      int megabytes = Limits.MAX_FILE_BYTES >> 20;
      throw new InputException(
          path + ":1:1: the file is larger than the limit of " + megabytes + " MB");
    }
  }
}
