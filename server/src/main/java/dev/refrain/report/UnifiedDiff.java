package dev.refrain.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Edits as a diff that {@code patch -p1} and {@code git apply} accept. To those tools only LF ends
 * a line, and a CR is part of it.
 */
public final class UnifiedDiff {
  private static final int CONTEXT = 3;

  /** Comparing is quadratic, so a longer stretch is shown as replaced whole. */
  private static final int MAX_COMPARED_LINES = 4_000;

  private UnifiedDiff() {}

  /** The two lines that name a file. */
  public static String header(Path file, boolean isNew) {
    return "--- " + (isNew ? "/dev/null" : name("a", file)) + "\n+++ " + name("b", file) + "\n";
  }

  /** The hunks. Only lines that the edits touch are compared, so the time follows their number. */
  public static String hunks(String text, List<TextEdit> edits) {
    List<String> lines = lines(text);
    Patch<String> patch = new Patch<>();
    int line = 0;
    int lineStart = 0;
    int growth = 0;
    int next = 0;
    while (next < edits.size()) {
      int start = text.lastIndexOf('\n', edits.get(next).span().start() - 1) + 1;
      int end = start;
      List<TextEdit> together = new ArrayList<>();
      do {
        TextEdit edit = edits.get(next++);
        together.add(edit.shift(-start));
        if (edit.span().end() >= end) {
          int newline = text.indexOf('\n', edit.span().end());
          end = newline < 0 ? text.length() : newline + 1;
        }
      } while (next < edits.size()
          && (edits.get(next).span().start() < end || end == text.length()));
      while (lineStart < start) {
        lineStart += lines.get(line++).length();
      }
      String old = text.substring(start, end);
      growth += compare(lines(old), lines(TextEdit.apply(old, together)), line, growth, patch);
    }
    return write(lines, patch);
  }

  /** Adds the differences in one stretch, and returns how many lines it gains. */
  private static int compare(
      List<String> before, List<String> after, int line, int growth, Patch<String> patch) {
    List<AbstractDelta<String>> deltas =
        before.size() + after.size() > MAX_COMPARED_LINES
            ? List.of(new ChangeDelta<>(new Chunk<>(0, before), new Chunk<>(0, after)))
            : DiffUtils.diff(before, after).getDeltas();
    for (AbstractDelta<String> delta : deltas) {
      patch.addDelta(
          new ChangeDelta<>(
              shift(delta.getSource(), line), shift(delta.getTarget(), line + growth)));
    }
    return after.size() - before.size();
  }

  private static Chunk<String> shift(Chunk<String> chunk, int lines) {
    return new Chunk<>(chunk.getPosition() + lines, chunk.getLines());
  }

  private static String write(List<String> lines, Patch<String> patch) {
    StringBuilder out = new StringBuilder();
    List<String> diff = UnifiedDiffUtils.generateUnifiedDiff("", "", lines, patch, CONTEXT);
    for (String line : diff.subList(Math.min(2, diff.size()), diff.size())) {
      if (line.startsWith("@@")) {
        // An empty file starts at line 0.
        out.append(line.replace("-1,0 ", "-0,0 ").replace("+1,0 ", "+0,0 ")).append('\n');
      } else {
        out.append(line).append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
      }
    }
    return out.toString();
  }

  /** The lines, each with its LF. */
  private static List<String> lines(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)", 0));
  }

  /** As Git writes it: in quotes if it has odd characters, and with a tab after it if spaces. */
  private static String name(String side, Path file) {
    StringJoiner joined = new StringJoiner("/").add(side);
    file.forEach(part -> joined.add(part.toString()));
    String name = joined.toString();
    String escaped =
        name.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\t", "\\t")
            .replace("\n", "\\n")
            .replace("\r", "\\r");
    if (!escaped.equals(name)) {
      return '"' + escaped + '"';
    }
    return name.contains(" ") ? name + "\t" : name;
  }
}
