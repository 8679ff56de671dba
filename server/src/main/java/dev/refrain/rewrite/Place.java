package dev.refrain.rewrite;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Source;
import dev.refrain.dialect.Style;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where a definition is inserted.
 *
 * @param column how far it is indented
 * @param before what must be written first, for it to start a paragraph
 * @param after what must be written after it
 */
public record Place(
    Path path, int offset, String lineEnding, int column, String before, String after) {
  private static final Pattern ABOUT_THE_FILE =
      Pattern.compile("\\A(;;;|#\\|)|-\\*-|coding[:=]|(?i:copyright|spdx-)");

  private static final Pattern HEADING =
      Pattern.compile("(?m)^[ \\t]*(;;;(?![>@])|#\\||#!|#;)|[-=*]{5}|(?i:copyright|licen[sc]e)");

  /** Above a function's first use, and high enough for its last use in that file to see it too. */
  public static Place above(Entry first, int offsetInForm, int last, Program program) {
    int start = first.placed().offset();
    int seen = program.lowering(first).seenFrom(start, last);
    return seen == start
        ? above(first, offsetInForm, program)
        : above(requireNonNull(program.entryAt(first.source().path(), seen)), 0, program);
  }

  /** Above the top-level form that holds an offset of an entry, and above that form's comments. */
  private static Place above(Entry entry, int offsetInForm, Program program) {
    Node form = entry.datum();
    Node host = program.lowering(entry).host(form, offsetInForm);
    List<Span> comments = new ArrayList<>();
    for (PlacedForm placed : entry.source().tree().forms()) {
      if (placed.offset() <= entry.placed().offset()) {
        placed.form().comments().forEach(comment -> comments.add(comment.shift(placed.offset())));
      }
    }
    int start = entry.placed().span(host).start();
    Style style = program.dialect().style();
    String text = entry.source().text();
    // The comments between this form and the last, from the nearest.
    int end = start;
    for (int i = comments.size() - 1; i >= 0; i--) {
      Span comment = comments.get(i);
      if (comment.end() > end) {
        continue;
      }
      if (!text.substring(comment.end(), end).isBlank()) {
        break;
      }
      end = comment.start();
      start = style.marksNextForm(comment.of(text)) ? end : start;
    }
    comments.removeIf(comment -> style.isHeading(comment.of(text)));
    return above(entry.source(), start, comments);
  }

  private static Place above(Source source, int start, List<Span> comments) {
    String text = source.text();
    String newline = source.tree().lineEnding();
    int top = start;
    for (int i = comments.size() - 1; i >= 0; i--) {
      Span comment = comments.get(i);
      if (comment.end() > top) {
        continue;
      }
      boolean adjoins =
          Lines.next(text, comment.end()) >= Lines.start(text, top)
              && text.substring(comment.end(), top).isBlank();
      if (!(adjoins || (top == start && documentsAcrossGap(text, comments, i, top)))
          || !Lines.startsLine(text, comment.start())
          || text.startsWith("#!", comment.start())) {
        break;
      }
      top = comment.start();
    }
    // Comments that open the file describe the file, unless they are of the kind written on code.
    String above = text.substring(0, top).strip();
    if ((above.isEmpty() || above.endsWith("!#"))
        && ABOUT_THE_FILE.matcher(text).region(top, start).find()) {
      top = start;
    }
    int column = Lines.column(text, top);
    String indentation =
        Lines.startsLine(text, top) ? Lines.indentation(text, top) : " ".repeat(column);
    int lineStart = Lines.start(text, top);
    int previousEnd = Math.max(0, lineStart - newline.length());
    String previous = text.substring(Lines.start(text, previousEnd), previousEnd).strip();
    String before = top == lineStart && previous.endsWith(")") ? newline : "";
    return new Place(source.path(), top, newline, column, before, newline + newline + indentation);
  }

  /** Whether the comments that end with one describe the form after them, though a line is left. */
  private static boolean documentsAcrossGap(String text, List<Span> comments, int last, int form) {
    int first = last;
    while (first > 0
        && Lines.next(text, comments.get(first - 1).end())
            >= Lines.start(text, comments.get(first).start())
        && Lines.startsLine(text, comments.get(first - 1).start())) {
      first--;
    }
    String before = text.substring(0, comments.get(first).start());
    return text.substring(comments.get(last).end(), form).matches("([ \\t]*\\R){2}[ \\t]*")
        && !before.isBlank()
        && !HEADING.matcher(text).region(before.length(), form).find();
  }

  /** At the end of a file, which need not exist yet; but above a form that may swallow the end. */
  public static Place atEnd(Path path, Program program, String defaultLineEnding) {
    Source source = program.source(path);
    if (source == null) {
      return new Place(path, 0, defaultLineEnding, 0, "", defaultLineEnding);
    }
    for (PlacedForm placed : source.tree().forms()) {
      if (placed.broken()) {
        return above(source, placed.offset(), List.of());
      }
    }
    String text = source.text();
    String newline = Lines.hasBreak(text) ? source.tree().lineEnding() : defaultLineEnding;
    boolean ended = text.isEmpty() || Lines.isBreak(text.charAt(text.length() - 1));
    boolean spaced = text.isBlank() || text.endsWith(newline + newline);
    return new Place(
        path, text.length(), newline, 0, (ended ? "" : newline) + (spaced ? "" : newline), newline);
  }

  /** What stands between two definitions that are inserted here. */
  String between() {
    return after.equals(lineEnding) ? lineEnding + lineEnding : after;
  }
}
