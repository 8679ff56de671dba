package dev.refrain.ide;

import dev.refrain.code.Token;
import dev.refrain.dialect.Numbers;
import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.rewrite.print.Tokenizer;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Indents and spaces code by its dialect's style. Only blanks and tabs between tokens change: line
 * breaks, comments, strings and broken forms stay as they are.
 *
 * <pre>
 * ( define (f x)          (define (f x)
 * (if (g  x)                (if (g x)
 * 1 2 ))                        1 2))
 * </pre>
 */
public final class Formatter {
  private final Page page;
  private final Span range;
  private final List<Token> tokens;

  private Formatter(Page page, Span range, List<Token> tokens) {
    this.page = page;
    this.range = range;
    this.tokens = tokens;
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
    Page page = Page.of(program, selection.path());
    List<Token> tidy = new Formatter(page, lines, Tokenizer.ofFile(page, source.tree())).tidy();
    List<TextEdit> edits = Printer.file(page, text, tidy);
    SyntaxTree result = source.tree().reparse(TextEdit.apply(text, edits));
    if (!content(result).equals(content(source.tree()))) {
      throw Refusal.failedCheck("formatting " + selection.path().getFileName());
    }
    return edits;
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

  private List<Token> tidy() {
    List<Token> tidy = new ArrayList<>();
    @Nullable Token before = null;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token instanceof Token.Break lineBreak) {
        tidy.add(indented(lineBreak, i));
      } else if (token instanceof Token.Space space) {
        tidy.add(spaced(space, before, after(i)));
      } else {
        if (before != null && !before.isBlank() && !token.text().isEmpty()) {
          tidy.add(spaced(new Token.Space("", Span.at(token.span().start())), before, token));
        }
        tidy.add(token);
      }
      before = token.text().isEmpty() ? before : token;
    }
    return tidy;
  }

  private @Nullable Token after(int index) {
    return index + 1 < tokens.size() ? tokens.get(index + 1) : null;
  }

  /** A line break that the printer indents by the rule, or else a space that it leaves alone. */
  private Token indented(Token.Break old, int index) {
    Token next = after(index);
    Span indentation = new Span(old.span().start() + old.ending().length(), old.span().end());
    // Without the blanks between them, a CR and an LF would become one line ending.
    boolean keepsApart = old.ending().equals("\r") && next != null && next.text().startsWith("\n");
    if (!range.contains(indentation)
        || keepsApart
        || next instanceof Token.Space
        || isUnread(next)) {
      return new Token.Space(old.text(), old.span());
    }
    return new Token.Break(old.ending(), "", old.span(), null, Token.Break.Anchor.RULE, 0);
  }

  /** Form feeds, byte-order marks and the like are the author's, and stay. */
  private Token spaced(Token.Space old, @Nullable Token before, @Nullable Token next) {
    boolean blanks = old.text().chars().allMatch(c -> c == ' ' || c == '\t');
    return blanks && range.contains(old.span()) && !isUnread(before) && !isUnread(next)
        ? new Token.Space(separator(old.text(), before, next), old.span())
        : old;
  }

  /** What belongs between two tokens on one line. */
  private String separator(String old, @Nullable Token before, @Nullable Token next) {
    if (before == null || next == null || next instanceof Token.Break) {
      return "";
    }
    // Comments at the ends of lines are often lined up on purpose.
    if (next instanceof Token.Comment comment && comment.endsLine()) {
      return old.isEmpty() && !mayOwnWhatTouchesIt(before) ? " " : old;
    }
    if (next instanceof Token.Close) {
      return "";
    }
    if (before instanceof Token.Open) {
      return !old.isEmpty() && page.lexicon().runTogether(before.text(), next.text()) ? " " : "";
    }
    return old.isEmpty() && mayOwnWhatTouchesIt(before) ? "" : " ";
  }

  /** An atom that is neither a name nor a number may be syntax of a reader that we do not know. */
  private boolean mayOwnWhatTouchesIt(Token token) {
    return token instanceof Token.Word word
        && word.kind() == Token.Word.Kind.ATOM
        && !page.dialect().isName(word.text())
        && !Numbers.looksNumeric(word.text());
  }

  private static boolean isUnread(@Nullable Token token) {
    return token instanceof Token.Word word && word.kind() == Token.Word.Kind.UNREAD;
  }
}
