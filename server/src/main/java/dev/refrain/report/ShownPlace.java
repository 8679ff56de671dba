package dev.refrain.report;

import dev.refrain.text.Fingerprint;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A stretch of a file as the user names it. Lines and UTF-16 columns count from one.
 *
 * @param text all of the file
 * @param alike the code that an earlier run may have reported in its place, its own first
 */
public record ShownPlace(
    Path file,
    int line,
    int column,
    int endLine,
    int endColumn,
    String text,
    Span span,
    List<Span> alike) {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final int FINGERPRINT_DIGITS = 16;

  public static ShownPlace of(Path file, String text, LineIndex lines, Span span) {
    return of(file, text, lines, span, List.of(span));
  }

  public static ShownPlace of(
      Path file, String text, LineIndex lines, Span span, List<Span> alike) {
    LineIndex.Position start = lines.position(span.start());
    LineIndex.Position end = lines.position(span.end());
    return new ShownPlace(
        file,
        start.line() + 1,
        start.column() + 1,
        end.line() + 1,
        end.column() + 1,
        text,
        span,
        alike);
  }

  /** Stays the same when the code moves or is laid out anew, and from any working folder. */
  String fingerprint() {
    return fingerprint(span);
  }

  /** The same for other code in its file. */
  String fingerprint(Span code) {
    String identity = file.getFileName() + "/" + BLANKS.matcher(code.of(text)).replaceAll("");
    return Fingerprint.of(identity, FINGERPRINT_DIGITS);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
