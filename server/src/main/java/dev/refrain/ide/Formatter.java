package dev.refrain.ide;

import dev.refrain.dialect.Source;
import dev.refrain.dialect.SpecialForms;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Limits;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Indents and spaces code by Lisp's conventions. Only blanks and tabs between tokens change: line
 * breaks, comments, strings and broken forms stay as they are.
 *
 * <pre>
 * ( define (f x)          (define (f x)
 * (if (g  x)                (if (g x)
 * 1 2 ))                        1 2))
 * </pre>
 */
public final class Formatter {
  private static final int BODY_INDENT = 2;

  private final Program program;
  private final String text;
  private final Span range;
  private final List<TextEdit> edits = new ArrayList<>();

  /** How far the text has been passed, and the column there once the edits are made. */
  private int offset;

  private int column;
  private long growth;

  /** The comments still ahead in the form at hand, as spans of the file. */
  private final Deque<Span> comments = new ArrayDeque<>();

  private Formatter(Program program, String text, Span range) {
    this.program = program;
    this.text = text;
    this.range = range;
  }

  /**
   * The edits for a whole file, in text order.
   *
   * @throws Refusal if indentation alone would outgrow the largest file
   */
  public static List<TextEdit> document(Program program, Path path) {
    Source source = program.source(path);
    int length = source == null ? 0 : source.text().length();
    return range(program, new Location(path, new Span(0, length)));
  }

  /** The edits for the lines that a selection reaches into, in text order. */
  public static List<TextEdit> range(Program program, Location selection) {
    Source source = program.source(selection.path());
    if (source == null) {
      return List.of();
    }
    String text = source.text();
    Span span = selection.span();
    // A selection of whole lines ends at the start of one that it does not mean.
    int last = span.isEmpty() || span.end() == text.length() ? span.end() : span.end() - 1;
    Span lines = new Span(Lines.start(text, span.start()), Lines.end(text, last));
    Formatter formatter = new Formatter(program, text, lines);
    formatter.file(source.tree());
    SyntaxTree result = source.tree().reparse(TextEdit.apply(text, formatter.edits));
    if (!content(result).equals(content(source.tree()))) {
      throw Refusal.failedCheck("formatting " + selection.path().getFileName());
    }
    return List.copyOf(formatter.edits);
  }

  /** All that formatting must keep. */
  private static List<String> content(SyntaxTree tree) {
    List<String> content = new ArrayList<>();
    for (PlacedForm placed : tree.forms()) {
      Form form = placed.form();
      content.add(String.valueOf(form.datum()));
      form.comments().forEach(comment -> content.add(comment.of(form.text())));
    }
    return content;
  }

  private void file(SyntaxTree tree) {
    boolean afterBroken = false;
    for (PlacedForm placed : tree.forms()) {
      Node datum = placed.form().datum();
      // Where a broken form ends depends on the indentation around it.
      if (!placed.broken() && !afterBroken) {
        gap(placed.offset(), 0, offset == 0 ? "" : separator(placed.offset()));
      }
      pass(placed.offset());
      if (datum != null && !placed.broken()) {
        placed.form().comments().forEach(comment -> comments.add(comment.shift(placed.offset())));
        node(placed, datum, false);
      }
      pass(placed.end());
      afterBroken = placed.broken();
    }
    if (!afterBroken) {
      gap(text.length(), 0, "");
    }
  }

  private void node(PlacedForm placed, Node node, boolean quoted) {
    int open = column;
    pass(offset + node.text().length());
    boolean call = !quoted && !node.head().isEmpty() && program.dialect().isName(node.head());
    int leading =
        call ? SpecialForms.leadingOperands(program.setup().forms(), node) : SpecialForms.NO_BODY;
    boolean data = quoted || node.kind() == Node.Kind.VECTOR || node.text().equals("'");
    int aligned = column;
    for (int i = 0; i <= node.size() && !node.isLeaf(); i++) {
      boolean inBody = leading != SpecialForms.NO_BODY && i > leading;
      int indent = inBody ? open + BODY_INDENT : aligned;
      if (i == node.size()) {
        trivia(placed.span(node).end() - node.closer().length(), indent, i == 0, true);
        pass(placed.span(node).end());
        break;
      }
      int previousEnd = offset;
      trivia(placed.span(node.child(i)).start(), indent, i == 0, false);
      if (call && i == 1 && !Lines.hasBreak(text.substring(previousEnd, offset))) {
        aligned = column;
      } else if (i == 0 && leading != SpecialForms.NO_BODY) {
        aligned = open + 2 * BODY_INDENT;
      }
      node(placed, node.child(i), data);
    }
  }

  /** Lays out the white space and the comments up to the next token. */
  private void trivia(int token, int indent, boolean afterOpener, boolean beforeCloser) {
    boolean tight = afterOpener;
    while (!comments.isEmpty() && comments.peek().start() < token) {
      Span comment = comments.remove();
      boolean lineComment = text.charAt(comment.start()) == ';';
      gap(comment.start(), indent, tight && !lineComment ? "" : separator(comment.start()));
      pass(comment.end());
      tight = false;
    }
    // A comma and an at sign must not join into one token.
    boolean wouldJoin = text.startsWith(",", offset - 1) && text.startsWith("@", token);
    gap(token, indent, beforeCloser || (tight && !wouldJoin) ? "" : separator(token));
  }

  /** What belongs between the last token and the next, on one line. */
  private String separator(int next) {
    if (offset == next) {
      return followsReaderSyntax() ? "" : " ";
    }
    // Comments at the ends of lines are often lined up on purpose.
    return text.charAt(next) == ';' ? text.substring(offset, next) : " ";
  }

  /** Whether the last token starts with a hash, like {@code #0=}, and may own what touches it. */
  private boolean followsReaderSyntax() {
    int start = offset;
    while (start > 0
        && text.charAt(start - 1) > ' '
        && "()[]\"".indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    return start < offset && text.charAt(start) == '#';
  }

  /** Lays out white space: the separator if it has no line break, else the indentation. */
  private void gap(int end, int indent, String separator) {
    boolean broken = false;
    for (int i = offset; i < end; i++) {
      if (Lines.isBreak(text.charAt(i))) {
        // Without its blanks, a CR and an LF would become one line ending.
        if (text.charAt(i) == '\r' || !text.startsWith("\r", offset - 1)) {
          replaceBlanks(i, "");
        }
        pass(i + 1);
        broken = true;
      }
    }
    replaceBlanks(end, broken ? " ".repeat(indent) : separator);
  }

  /** Form feeds, byte-order marks and the like are the author's, and stay. */
  private void replaceBlanks(int end, String wanted) {
    Span span = new Span(offset, end);
    String blanks = span.of(text);
    if (blanks.equals(wanted)
        || !range.contains(span)
        || !blanks.chars().allMatch(c -> c == ' ' || c == '\t')) {
      pass(end);
      return;
    }
    growth += wanted.length() - blanks.length();
    if (growth > Limits.MAX_FILE_BYTES) {
      throw new Refusal("the code is nested too deeply to be indented");
    }
    int same = 0;
    while (same < blanks.length() && wanted.startsWith(" ", same) && blanks.charAt(same) == ' ') {
      same++;
    }
    edits.add(new TextEdit(new Span(offset + same, end), wanted.substring(same)));
    offset = end;
    column += wanted.length();
  }

  private void pass(int end) {
    while (offset < end) {
      column = Lines.advance(column, text.charAt(offset++));
    }
  }
}
