package dev.refrain.rewrite.print;

import dev.refrain.code.Token;
import dev.refrain.program.Entry;
import dev.refrain.syntax.Node;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes code out. What is still in its place stays as it is, but for lines that must move along
 * with what they line up with. What has moved keeps its line breaks, and is indented anew.
 */
public final class Printer {
  /** Replacements nest without limit, and so would the text of all those around one. */
  private static final int MAX_REPLACEMENT_TEXT = 2_000;

  /**
   * A form's edits, in text order.
   *
   * @param replacements for each span that code of a moderate size replaces, that code without the
   *     comments in front of it, as if it started in the first column and with LF line ends
   */
  public record Printed(List<TextEdit> edits, Map<Span, String> replacements) {}

  /** Code that is being written in the place of a span. */
  private static final class Replacement {
    final Span span;
    final int start;
    int codeStart = -1;
    int column;

    Replacement(Span span, int start) {
      this.span = span;
      this.start = start;
    }
  }

  private final Page page;
  private final String old;
  private final List<Token> tokens;
  private final boolean tabs;
  private final Pen pen;
  private final Indenter indenter;
  private final Deque<Replacement> replacing = new ArrayDeque<>();
  private final Map<Span, String> replacements = new HashMap<>();
  private @Nullable LineBreaker breaker;
  private Token last = Token.Break.BY_RULE;

  /** Whether the code being written replaces some on a line that was too long already. */
  private boolean tight;

  private Printer(Page page, String old, List<Token> tokens, int column, boolean tabs) {
    this.page = page;
    this.old = old;
    this.tokens = tokens;
    this.tabs = tabs;
    pen = new Pen(old, column);
    indenter = new Indenter(page, column);
  }

  /** The edits that turn a form's text into some code, which was read from it and then changed. */
  public static Printed form(Page page, Entry entry, Spelling code) {
    Printer printer =
        new Printer(
            page,
            entry.form().text(),
            code.tokens(),
            CodeReader.columnOf(entry),
            indentsWithTabs(entry));
    printer.print();
    return new Printed(printer.pen.edits(), printer.replacements);
  }

  /** The edits that turn a file's text into some tokens, each of which stands for a span of it. */
  public static List<TextEdit> file(Page page, String text, List<Token> tokens) {
    Printer printer = new Printer(page, text, tokens, 0, false);
    printer.print();
    return printer.pen.edits();
  }

  /** The text of new code that starts at a column. */
  public static String text(Page page, Spelling code, int column, boolean tabs) {
    Printer printer = new Printer(page, "", code.tokens(), column, tabs);
    printer.replacing.push(new Replacement(Token.NEW, 0));
    printer.print();
    return printer.pen.since(0);
  }

  /** Code on one line, without comments. */
  public static String flat(List<Token> tokens) {
    StringBuilder out = new StringBuilder();
    boolean opens = true;
    boolean gap = false;
    for (Token token : tokens) {
      if (token.isBlank() || token instanceof Token.Comment) {
        gap = true;
      } else if (!token.text().isEmpty()) {
        out.append(gap && !opens && !(token instanceof Token.Close) ? " " : "");
        out.append(token.text());
        opens = token instanceof Token.Open open && open.kind() != Node.Kind.PREFIXED;
        gap = false;
      }
    }
    return out.toString();
  }

  public static boolean indentsWithTabs(Entry entry) {
    String text = entry.form().text();
    int offset = entry.placed().offset();
    return text.contains("\n\t")
        || text.contains("\r\t")
        || entry.source().text().startsWith("\t", offset - 1);
  }

  private void print() {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token instanceof Token.Enter) {
        tight = replacing.isEmpty() ? isOnLongLine(token.span()) : tight;
        replacing.push(new Replacement(token.span(), pen.length()));
      } else if (token instanceof Token.Leave) {
        leave(replacing.pop());
      } else {
        int start = pen.length();
        write(i, token);
        if (replacing.isEmpty()) {
          pen.mend(token.span(), start, token.isBlank());
        }
      }
    }
  }

  private void write(int index, Token token) {
    boolean endsLine = last instanceof Token.Comment comment && comment.endsLine();
    if (token instanceof Token.Break lineBreak) {
      newLine(lineBreak, isLineEnd(index + 1));
    } else if (token instanceof Token.Space
        && token.text().isBlank()
        && !replacing.isEmpty()
        && isLineEnd(index + 1)) {
      return;
    } else if (token instanceof Token.Soft) {
      if (endsLine || breaker().breaks(index, pen.column(), indenter, tight)) {
        newLine(Token.Break.BY_RULE, false);
      } else {
        pen.write(" ");
      }
    } else {
      if (!token.isBlank() && !touchedAsRead(token)) {
        keepApart(token, endsLine);
      }
      writeText(token);
    }
    last = token.text().isEmpty() && token instanceof Token.Close ? last : token;
  }

  private void writeText(Token token) {
    if (token.isLeaf() || token instanceof Token.Open) {
      for (Replacement around : replacing) {
        if (around.codeStart >= 0) {
          break;
        }
        around.codeStart = pen.length();
        around.column = pen.column();
      }
    }
    String text = token.text();
    indenter.pass(token, text, pen.column());
    boolean newString =
        token instanceof Token.Word word
            && word.kind() == Token.Word.Kind.STRING
            && token.span().isEmpty();
    boolean movedComment = token instanceof Token.Comment && !replacing.isEmpty();
    pen.write(
        movedComment || newString ? Lines.withLf(text).replace("\n", page.lineEnding()) : text);
  }

  private boolean touchedAsRead(Token token) {
    return last.span().end() == token.span().start() && !last.span().isEmpty();
  }

  /** A word that has come to stand next to anything but a bracket gets a space. */
  private void keepApart(Token token, boolean afterLineComment) {
    if (afterLineComment) {
      newLine(Token.Break.BY_RULE, false);
    } else if (!last.isBlank() && !isBracket(last) && !isBracket(token)) {
      boolean afterPrefix = last instanceof Token.Open;
      pen.write(afterPrefix && !page.lexicon().runTogether(last.text(), token.text()) ? "" : " ");
    }
  }

  private static boolean isBracket(Token token) {
    return token instanceof Token.Close
        || (token instanceof Token.Open open && open.kind() == Node.Kind.LIST);
  }

  private boolean isLineEnd(int index) {
    return index == tokens.size() || tokens.get(index) instanceof Token.Break;
  }

  private void newLine(Token.Break lineBreak, boolean blankLine) {
    boolean moved = !replacing.isEmpty();
    String indentation = moved ? "" : lineBreak.indentation();
    if (!blankLine) {
      int column = indenter.column(lineBreak, moved);
      if (column != Lines.column(indentation, indentation.length())) {
        int leading = tabs ? column / Lines.TAB_WIDTH : 0;
        indentation = "\t".repeat(leading) + " ".repeat(column - leading * Lines.TAB_WIDTH);
      }
    }
    String ending = moved || lineBreak.ending().isEmpty() ? page.lineEnding() : lineBreak.ending();
    indenter.pass(lineBreak, ending, pen.column());
    pen.write(ending);
    pen.write(indentation);
  }

  private void leave(Replacement done) {
    if (done.codeStart >= 0 && pen.length() - done.codeStart <= MAX_REPLACEMENT_TEXT) {
      replacements.put(done.span, outdent(pen.since(done.codeStart), done.column));
    }
    if (replacing.isEmpty()) {
      pen.replace(done.span, done.start);
    }
  }

  /** An author who lets a line run past the margin does not want it broken. */
  private boolean isOnLongLine(Span span) {
    int width = page.dialect().style().width();
    int from = Math.max(0, span.start() - width - 1);
    String near = old.substring(from, Math.min(old.length(), span.end() + width + 1));
    int end = Lines.end(near, span.start() - from);
    return end >= span.end() - from && Lines.column(near, end) > width;
  }

  private LineBreaker breaker() {
    if (breaker == null) {
      breaker = new LineBreaker(tokens, page);
    }
    return breaker;
  }

  private static String outdent(String text, int column) {
    StringBuilder out = new StringBuilder(text.substring(0, Lines.end(text, 0)));
    for (int at = Lines.next(text, 0); at < text.length(); at = Lines.next(text, at)) {
      int code = at + Lines.indentation(text, at).length();
      out.append('\n')
          .append(" ".repeat(Math.max(0, Lines.column(text, code) - column)))
          .append(text, code, Lines.end(text, code));
    }
    return out.toString();
  }
}
