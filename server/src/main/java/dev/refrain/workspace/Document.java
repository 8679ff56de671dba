package dev.refrain.workspace;

import dev.refrain.project.Encoding;
import dev.refrain.project.TextFile;
import dev.refrain.text.Limits;
import dev.refrain.text.LineIndex;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One version of a file's text: an editor's buffer, or what was read from disk. */
public final class Document {
  private final Path path;
  private final String text;
  private final @Nullable Integer version;
  private final @Nullable String refusal;
  private final boolean legacyEncoded;
  private volatile @Nullable LineIndex lines;

  private Document(
      Path path,
      String text,
      @Nullable Integer version,
      @Nullable String refusal,
      boolean legacyEncoded) {
    this.path = path;
    this.text = text;
    this.version = version;
    this.refusal = refusal;
    this.legacyEncoded = legacyEncoded;
  }

  public static Document buffer(Path path, String text, int version) {
    String refusal =
        text.length() > Limits.MAX_FILE_BYTES
            ? "the file is larger than the limit of " + (Limits.MAX_FILE_BYTES >> 20) + " MB"
            : null;
    return new Document(path, text, version, refusal, false);
  }

  static Document saved(TextFile file) {
    return new Document(
        file.path(), file.text(), null, null, file.encoding() == Encoding.WINDOWS_1252);
  }

  static Document unreadable(Path path, String reason) {
    return new Document(path, "", null, reason, false);
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** The editor's number for this text; null unless it is a buffer. */
  public @Nullable Integer version() {
    return version;
  }

  public boolean isOpen() {
    return version != null;
  }

  /** Why the file takes no part in its project, if it does not. */
  public @Nullable String refusal() {
    return refusal;
  }

  /** Whether it is on disk in an encoding that an editor cannot tell from its first bytes. */
  public boolean isLegacyEncoded() {
    return legacyEncoded;
  }

  public LineIndex lines() {
    LineIndex known = lines;
    if (known == null) {
      known = new LineIndex(text);
      lines = known;
    }
    return known;
  }
}
