package dev.refrain.syntax;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import dev.refrain.syntax.Grammar.Role;
import dev.refrain.text.Lines;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one form, mended so that the parser always finds its brackets balanced. Comments
 * and problems are set aside, with offsets that count from the start of the form.
 */
final class FormTokens {
  static final String UNCLOSED_STRING = "this string is never closed";

  private static final Token END_OF_INPUT = new CommonToken(Token.EOF);

  final List<Span> comments = new ArrayList<>();
  final List<Problem> problems = new ArrayList<>();

  private final String text;
  private final Grammar grammar;
  private final Utf16Stream input;
  private final Lexer lexer;

  /** The start and the end in the text of each bracket that is open. */
  private final IntArrayList open = new IntArrayList();

  /** Offsets of brackets known to stay open to the end, which spares reading that far again. */
  private final IntHashSet neverClosed = new IntHashSet();

  private @Nullable Token peeked;
  private int origin;
  private int end;
  private boolean stopsAtMargin;
  private boolean ranOut;

  FormTokens(String text, Lexicon lexicon) {
    this.text = text;
    grammar = Grammar.named(lexicon.grammar());
    input = new Utf16Stream(text);
    lexer = lexicon.lexer(input);
  }

  /** The first token at or after an offset, comments included. */
  Token peek(int offset) {
    if (peeked == null || peeked.getStartIndex() != offset) {
      input.restartAt(offset);
      lexer._hitEOF = false;
      peeked = lexer.nextToken();
    }
    return peeked;
  }

  /**
   * Starts on the form at an offset.
   *
   * @param stopsAtMargin whether the input is taken to end before a bracket in the first column
   */
  void begin(int start, boolean stopsAtMargin) {
    peek(start);
    origin = start;
    end = start;
    this.stopsAtMargin = stopsAtMargin;
    ranOut = false;
    open.elementsCount = 0;
    comments.clear();
    problems.clear();
  }

  /** The next token for the parser. Once the input has run out, it is a closer while one is due. */
  Token next() {
    Token token;
    do {
      token = nextWritten();
    } while (token != null && isComment(token));
    if (token == null) {
      return open.isEmpty() ? END_OF_INPUT : missingCloser();
    }
    switch (grammar.role(token.getType())) {
      case OPEN, MARKED_OPEN -> open.add(token.getStartIndex(), end);
      case CLOSE -> close(token);
      case UNCLOSED_STRING -> {
        problem(start(token), UNCLOSED_STRING);
        ((CommonToken) token).setType(grammar.stringType);
      }
      default -> {}
    }
    return token;
  }

  /** The next token as it is written; null if the input has run out. */
  @Nullable Token nextWritten() {
    if (ranOut) {
      return null;
    }
    Token token = peeked == null ? lexer.nextToken() : peeked;
    peeked = null;
    ranOut = token.getType() == Token.EOF || (stopsAtMargin && opensAtMargin(token));
    if (ranOut) {
      return null;
    }
    end = token.getStopIndex() + 1;
    if (isComment(token)) {
      comments.add(new Span(start(token), end()));
      if (grammar.role(token.getType()) == Role.UNCLOSED_COMMENT) {
        problem(start(token), "this comment is never closed");
      }
    }
    return token;
  }

  boolean isComment(Token token) {
    Role role = grammar.role(token.getType());
    return role == Role.COMMENT || role == Role.UNCLOSED_COMMENT;
  }

  private boolean opensAtMargin(Token token) {
    return grammar.role(token.getType()) == Role.OPEN
        && token.getStartIndex() > origin
        && Lines.isBreak(text.charAt(token.getStartIndex() - 1));
  }

  private void close(Token token) {
    if (open.isEmpty()) {
      return;
    }
    char expected = Lexicon.closerOf(text.charAt(open.get(open.size() - 1) - 1));
    if (text.charAt(token.getStartIndex()) != expected) {
      problem(start(token), "expected '" + expected + "' to close '" + innermost().of(text) + "'");
    }
    open.elementsCount -= 2;
  }

  private Token missingCloser() {
    if (!stopsAtMargin) {
      neverClosed.add(innermost().start());
    }
    if (problems.isEmpty()) {
      problem(innermost().start() - origin, "this '" + innermost().of(text) + "' is never closed");
    }
    open.elementsCount -= 2;
    return new CommonToken(grammar.closeType);
  }

  private Span innermost() {
    return new Span(open.get(open.size() - 2), open.get(open.size() - 1));
  }

  boolean isNeverClosed(int offset) {
    return neverClosed.contains(offset);
  }

  boolean isInBrackets() {
    return !open.isEmpty();
  }

  /** Whether the input ended before the form did. */
  boolean ranOut() {
    return ranOut;
  }

  int start(Token token) {
    return token.getStartIndex() - origin;
  }

  /** Where the last token that was written ends. */
  int end() {
    return end - origin;
  }

  /** How far the lexer has looked. */
  int reach() {
    return input.reach() - origin;
  }

  void problem(int start, String message) {
    problems.add(new Problem(new Span(start, start + 1), message));
  }
}
