package dev.refrain.rewrite.print;

import dev.refrain.code.Token;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Cuts a text into tokens, with nothing left over. */
public final class Tokenizer {
  private final Page page;
  private final String text;
  private final Indenter indenter;
  private final List<Token> tokens = new ArrayList<>();

  /** Those still ahead in the form at hand. */
  private final Deque<Token.Comment> comments = new ArrayDeque<>();

  private int offset;
  private int column;

  private Tokenizer(Page page, String text, int column) {
    this.page = page;
    this.text = text;
    this.column = column;
    indenter = new Indenter(page, column);
  }

  /** The tokens of a form that starts at a column. */
  static List<Token> ofForm(Page page, Form form, int column) {
    Tokenizer tokenizer = new Tokenizer(page, form.text(), column);
    tokenizer.form(form, 0);
    return tokenizer.tokens;
  }

  /**
   * The tokens of a file. A broken form is one word, along with the white space around it: where it
   * ends depends on how the lines there are indented.
   */
  public static List<Token> ofFile(Page page, SyntaxTree tree) {
    Tokenizer tokenizer = new Tokenizer(page, tree.text(), 0);
    List<PlacedForm> forms = tree.forms();
    for (int i = 0; i < forms.size(); i++) {
      PlacedForm placed = forms.get(i);
      if (placed.broken()) {
        tokenizer.word(
            i + 1 < forms.size() ? forms.get(i + 1).offset() : tree.text().length(),
            Token.Word.Kind.UNREAD);
      } else {
        tokenizer.form(placed.form(), placed.offset());
      }
    }
    tokenizer.blanks(tree.text().length());
    return tokenizer.tokens;
  }

  private void form(Form form, int start) {
    for (Span span : form.comments()) {
      String comment = span.of(form.text());
      comments.add(
          new Token.Comment(comment, span.shift(start), form, page.lexicon().endsLine(comment)));
    }
    Node datum = form.datum();
    if (datum != null) {
      node(datum, start);
    }
    trivia(start + form.text().length());
  }

  private void node(Node node, int shift) {
    int start = node.start() + shift;
    int end = node.end() + shift;
    trivia(start);
    if (node.isLeaf()) {
      word(end, node.isAtom() ? Token.Word.Kind.ATOM : Token.Word.Kind.STRING);
      return;
    }
    Span opener = new Span(start, start + node.text().length());
    add(new Token.Open(opener.of(text), opener, node.kind(), column));
    node.children().forEach(child -> node(child, shift));
    trivia(end - node.closer().length());
    add(new Token.Close(node.closer(), new Span(offset, end), start));
  }

  private void word(int end, Token.Word.Kind kind) {
    add(new Token.Word(text.substring(offset, end), new Span(offset, end), kind));
  }

  private void trivia(int end) {
    while (!comments.isEmpty() && comments.peek().span().start() < end) {
      blanks(comments.element().span().start());
      add(comments.remove());
    }
    blanks(end);
  }

  private void blanks(int end) {
    while (offset < end) {
      int at = offset;
      if (Lines.isBreak(text.charAt(at))) {
        int line = Lines.next(text, at);
        String indentation = Lines.indentation(text, line);
        Span span = new Span(at, line + indentation.length());
        add(
            indenter.describe(
                text.substring(at, line), indentation, span, Lines.column(text, span.end())));
      } else {
        while (at < end && !Lines.isBreak(text.charAt(at))) {
          at++;
        }
        add(new Token.Space(text.substring(offset, at), new Span(offset, at)));
      }
    }
  }

  private void add(Token token) {
    tokens.add(token);
    indenter.pass(token, token.text(), column);
    for (; offset < token.span().end(); offset++) {
      column = Lines.advance(column, text.charAt(offset));
    }
  }
}
