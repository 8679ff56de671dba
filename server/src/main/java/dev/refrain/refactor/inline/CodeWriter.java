package dev.refrain.refactor.inline;

import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Limits;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes {@link Code} into one file, from its start to its end, indented like its surroundings. */
final class CodeWriter {
  private final String text;
  private final String lineEnding;
  private final Set<Piece.Comment> written = new HashSet<>();
  private final StringBuilder out = new StringBuilder();
  private long growth;

  /** How far the file has been passed, and the column there once the edits are made. */
  private int offset;

  private int column;
  private int lineStart;
  private char last = ' ';

  /** Whether new text meets old here, where a character such as a comma can only end a name. */
  private boolean edge;

  CodeWriter(SyntaxTree file) {
    text = file.text();
    lineEnding = file.lineEnding();
  }

  /** Replaces a span by code. Those of the comments that the code lacks go in front of it. */
  TextEdit replace(Span span, Code code, Spelling spelling, List<Piece.Comment> comments) {
    pass(span.start());
    edge = true;
    Set<Piece.Comment> kept = comments.isEmpty() ? Set.of() : commentsOf(code);
    int start = column;
    for (Piece.Comment comment : comments) {
      if (!kept.contains(comment)) {
        comment(comment);
        if (comment.text().startsWith(";")) {
          newLine(start);
        } else {
          append(" ");
        }
      }
    }
    write(code, spelling);
    edge = true;
    if (span.end() < text.length() && joins(text.charAt(span.end()))) {
      append(" ");
    }
    TextEdit edit = new TextEdit(span, out.toString());
    growth += out.length() - span.length();
    offset = span.end();
    out.setLength(0);
    return edit;
  }

  /** The comments that have been written so far. */
  Set<Piece.Comment> written() {
    return written;
  }

  private static Set<Piece.Comment> commentsOf(Code code) {
    Set<Piece.Comment> comments = new HashSet<>();
    code.forEach(
        part -> {
          for (Piece piece : part.writing().pieces()) {
            if (piece instanceof Piece.Comment comment) {
              comments.add(comment);
            }
          }
        });
    return comments;
  }

  private void write(Code code, Spelling spelling) {
    int start = column;
    for (Piece piece : code.writing().pieces()) {
      if (piece instanceof Piece.Text plain) {
        token(plain.text());
      } else if (piece instanceof Piece.Child child) {
        write(code.child(child.index()), spelling);
      } else if (piece instanceof Piece.Name name) {
        token(spelling.of(code.spells().get(name.index())));
      } else if (piece instanceof Piece.Break lineBreak) {
        newLine(start + lineBreak.indent());
      } else if (piece instanceof Piece.BlankLine) {
        append(lineEnding);
      } else if (piece instanceof Piece.Comment comment) {
        comment(comment);
      }
    }
  }

  private void comment(Piece.Comment comment) {
    written.add(comment);
    token(comment.text().replaceAll("\r\n?|\n", lineEnding));
  }

  private void token(String token) {
    if (!token.isEmpty() && joins(token.charAt(0))) {
      append(" ");
    }
    append(token);
  }

  /** Whether a token that starts with this character would run into the one before it. */
  private boolean joins(char first) {
    boolean afterPrefix = !edge && "'`,@".indexOf(last) >= 0;
    return !afterPrefix
        && last > ' '
        && first > ' '
        && "()[]\"\uFEFF".indexOf(last) < 0
        && "()[]\";".indexOf(first) < 0;
  }

  /** The line of the file lends its indentation, so that tabs stay tabs. */
  private void newLine(int indent) {
    append(lineEnding + Lines.indentation(text, lineStart));
    append(" ".repeat(Math.max(0, indent - column)));
  }

  private void append(String more) {
    if (growth + out.length() + more.length() > Limits.MAX_FILE_BYTES) {
      throw Substitution.tooLarge();
    }
    out.append(more);
    edge &= more.isEmpty();
    for (int i = 0; i < more.length(); i++) {
      advance(more.charAt(i));
    }
  }

  private void pass(int end) {
    while (offset < end) {
      advance(text.charAt(offset++));
      lineStart = Lines.isBreak(last) ? offset : lineStart;
    }
  }

  private void advance(char c) {
    column = Lines.advance(column, c);
    last = c;
  }
}
