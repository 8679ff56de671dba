package dev.refrain.syntax;

import com.carrotsearch.hppc.IntHashSet;
import dev.refrain.grammar.SexprLexer;
import dev.refrain.syntax.Node.Kind;
import dev.refrain.text.Limits;
import dev.refrain.text.Lines;
import dev.refrain.text.Problem;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads one top-level form at a time. A list that is never closed is taken to end before the next
 * bracket in the first column, so the forms after it still read.
 */
final class FormReader {
  static final String UNCLOSED_STRING = "this string is never closed";
  static final String STRAY_BRACKET = "this bracket closes nothing";

  /** A bracket or prefix whose datum is still being read. A null kind is a datum comment. */
  private record Open(@Nullable Kind kind, String token, int start, int firstChild) {
    boolean isBracket() {
      return kind == Kind.LIST || kind == Kind.VECTOR;
    }
  }

  private final String text;
  private final Utf16Stream input;
  private final SexprLexer lexer;
  private final Map<String, String> spellings = new HashMap<>();

  /** Offsets of brackets known to stay open to the end, which spares reading that far again. */
  private final IntHashSet neverClosed = new IntHashSet();

  private final List<Open> open = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Span> comments = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private int origin;
  private int end;
  private boolean tooDeep;

  /** The open brackets past the limit of nesting, which are only counted. */
  private int skipped;

  FormReader(String text, Lexicon lexicon) {
    this.text = text;
    input = new Utf16Stream(text);
    lexer = new SexprLexer(input);
    lexer.removeErrorListeners();
    lexer.mode(lexicon.mode);
  }

  /** The first offset at or after this one that is not white space. */
  int skipSpace(int offset) {
    input.seek(offset);
    while (input.LA(1) >= 0 && input.LA(1) <= ' ') {
      input.consume();
    }
    return input.index();
  }

  /** Reads the form that starts exactly at an offset. */
  Form read(int start) {
    if (neverClosed.contains(start) || !(readTokens(start, /* stopAtMargin= */ false) || tooDeep)) {
      open.forEach(unclosed -> neverClosed.add(origin + unclosed.start));
      if (!readTokens(start, /* stopAtMargin= */ true)) {
        closeAll();
      }
    }
    Node datum = nodes.isEmpty() || tooDeep ? null : nodes.get(0);
    return new Form(text.substring(origin, origin + end), datum, comments, problems);
  }

  /** Returns whether the form was complete. */
  private boolean readTokens(int start, boolean stopAtMargin) {
    open.clear();
    nodes.clear();
    comments.clear();
    problems.clear();
    origin = start;
    end = 0;
    tooDeep = false;
    skipped = 0;
    input.seek(start);
    lexer._hitEOF = false;
    do {
      Token token = lexer.nextToken();
      int at = token.getStartIndex();
      boolean atMargin = at > origin && Lines.isBreak(text.charAt(at - 1));
      if (token.getType() == Token.EOF
          || (stopAtMargin && atMargin && token.getType() == SexprLexer.OPEN)) {
        return false;
      }
      end = token.getStopIndex() + 1 - origin;
      accept(token.getType(), at - origin);
    } while (!open.isEmpty());
    return true;
  }

  private void accept(int type, int start) {
    switch (type) {
      case SexprLexer.ATOM -> leaf(Kind.ATOM, start);
      case SexprLexer.STRING -> leaf(Kind.STRING, start);
      case SexprLexer.OPEN -> push(Kind.LIST, start);
      case SexprLexer.VECTOR_OPEN -> push(Kind.VECTOR, start);
      case SexprLexer.PREFIX -> push(Kind.PREFIXED, start);
      case SexprLexer.DATUM_COMMENT -> push(null, start);
      case SexprLexer.CLOSE -> close(start);
      case SexprLexer.LINE_COMMENT -> comments.add(new Span(start, end));
      case SexprLexer.BLOCK_COMMENT -> blockComment(start);
      case SexprLexer.SCRIPT_HEADER -> scriptHeader(start);
      case SexprLexer.UNCLOSED_STRING -> {
        problem(start, UNCLOSED_STRING);
        leaf(Kind.STRING, start);
      }
      default -> throw new IllegalStateException("no reading for token type " + type);
    }
  }

  private String spelling(int start) {
    String spelling = text.substring(origin + start, origin + end);
    String known = spellings.putIfAbsent(spelling, spelling);
    return known == null ? spelling : known;
  }

  private void leaf(Kind kind, int start) {
    if (skipped > 0) {
      return;
    }
    nodes.add(new Node(kind, spelling(start), start, end, List.of()));
    completePrefixes();
  }

  private void push(@Nullable Kind kind, int start) {
    if (open.size() == Limits.MAX_NESTING && !tooDeep) {
      tooDeep = true;
      problem(start, "nesting is deeper than the limit of " + Limits.MAX_NESTING + " levels");
    }
    Open opened = new Open(kind, spelling(start), start, nodes.size());
    if (open.size() < Limits.MAX_NESTING) {
      open.add(opened);
    } else if (opened.isBracket()) {
      skipped++;
    }
  }

  private void close(int start) {
    if (skipped > 0) {
      skipped--;
      leaf(Kind.ATOM, start);
      return;
    }
    boolean nested = !open.isEmpty();
    while (!open.isEmpty() && !top().isBracket()) {
      dropDanglingPrefix();
    }
    if (open.isEmpty()) {
      if (!nested) {
        problem(start, STRAY_BRACKET);
      }
      return;
    }
    String expected = Node.closerOf(top().token);
    if (!text.startsWith(expected, origin + start)) {
      problem(start, "expected '" + expected + "' to close '" + top().token + "'");
    }
    pop();
    completePrefixes();
  }

  private void completePrefixes() {
    while (!open.isEmpty() && !top().isBracket() && nodes.size() > top().firstChild) {
      pop();
    }
  }

  private void pop() {
    Open opened = open.remove(open.size() - 1);
    List<Node> pending = nodes.subList(opened.firstChild, nodes.size());
    List<Node> children = List.copyOf(pending);
    pending.clear();
    if (opened.kind != null) {
      nodes.add(new Node(opened.kind, opened.token, opened.start, end, children));
      return;
    }
    while (!comments.isEmpty() && comments.get(comments.size() - 1).start() > opened.start) {
      comments.remove(comments.size() - 1);
    }
    comments.add(new Span(opened.start, end));
  }

  private void closeAll() {
    boolean reported = !problems.isEmpty();
    while (!open.isEmpty()) {
      if (!top().isBracket()) {
        dropDanglingPrefix();
        continue;
      }
      if (!reported) {
        problem(top().start, "this '" + top().token + "' is never closed");
        reported = true;
      }
      pop();
      completePrefixes();
    }
  }

  private void dropDanglingPrefix() {
    Open prefix = open.remove(open.size() - 1);
    if (problems.isEmpty()) {
      problem(prefix.start, "nothing follows this " + prefix.token);
    }
  }

  private void blockComment(int start) {
    int depth = 1;
    int at = origin + end;
    while (depth > 0 && at < text.length()) {
      int change = text.startsWith("#|", at) ? 1 : text.startsWith("|#", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    }
    if (depth > 0) {
      problem(start, "this comment is never closed");
    }
    input.seek(at);
    end = at - origin;
    comments.add(new Span(start, end));
  }

  /**
   * Guile ends a script's header with {@code !#}, at one end of a line; others with the first line.
   */
  private void scriptHeader(int start) {
    int closer = text.indexOf("!#", origin + start + 2);
    boolean closed =
        closer >= 0
            && (Lines.start(text, closer) == closer
                || Lines.end(text, closer) == closer + 2
                || origin + start > 0
                || closer < Lines.end(text, 0));
    int at = closed ? closer + 2 : Lines.end(text, origin + start);
    input.seek(at);
    end = at - origin;
    comments.add(new Span(start, end));
  }

  private Open top() {
    return open.get(open.size() - 1);
  }

  private void problem(int start, String message) {
    problems.add(new Problem(new Span(start, start + 1), message));
  }
}
