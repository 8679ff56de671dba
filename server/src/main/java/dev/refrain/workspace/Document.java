package dev.refrain.workspace;

import dev.refrain.memo.Once;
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
  private final Encoding encoding;
  private final Once<LineIndex> lines = new Once<>();

  private Document(
      Path path,
      String text,
      @Nullable Integer version,
      @Nullable String refusal,
      Encoding encoding) {
    this.path = path;
    this.text = text;
    this.version = version;
    this.refusal = refusal;
    this.encoding = encoding;
  }

  public static Document buffer(Path path, String text, int version) {
    String refusal =
        text.length() > Limits.MAX_FILE_BYTES
            ? "the file is larger than the limit of " + (Limits.MAX_FILE_BYTES >> 20) + " MB"
            : null;
    return new Document(path, text, version, refusal, Encoding.UTF_8);
  }

  static Document saved(TextFile file) {
    return new Document(file.path(), file.text(), null, null, file.encoding());
  }

  static Document unreadable(Path path, String reason) {
    return new Document(path, "", null, reason, Encoding.UTF_8);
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

  /** How it is stored, or will be once it is saved. */
  public Encoding encoding() {
    return encoding;
  }

  /** This buffer, as the next version of a file. */
  Document following(@Nullable Document earlier) {
    Encoding before = earlier == null ? Encoding.UTF_8 : earlier.encoding;
    Encoding now = before.saving(path, text);
    return now.equals(encoding) ? this : new Document(path, text, version, refusal, now);
  }

  public LineIndex lines() {
    return lines.get(() -> new LineIndex(text));
  }
}
