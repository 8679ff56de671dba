package dev.refrain.syntax;

import dev.refrain.grammar.DataParser;
import dev.refrain.syntax.Node.Kind;
import dev.refrain.text.Limits;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Runs a grammar's parser on the tokens of one form, and makes a node of each datum it finds. */
final class TreeBuilder implements DataParser.Rules {
  /** Ends a parse that would need more stack than is reserved for it. */
  static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDeep() {
      super(null, null, false, false);
    }
  }

  /** A bracket or prefix whose datum is still being read. */
  private record Open(String token, int start, int firstChild) {}

  private static final int MOST_SPELLINGS = 1 << 14;

  private final String text;
  private final Lexicon lexicon;
  private final Grammar grammar;
  private final FormTokens tokens;
  private final OneTokenStream stream;
  private final DataParser parser;

  /** Recent spellings by their hash, so that most tokens share a string and allocate none. */
  private final @Nullable String[] spellings;

  private final List<Open> open = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();

  /** Whether the parser wanted a datum where the next token is. */
  private boolean operandMissing;

  private boolean tooDeep;

  TreeBuilder(String text, Lexicon lexicon, FormTokens tokens) {
    this.text = text;
    this.lexicon = lexicon;
    this.tokens = tokens;
    spellings = new String[Integer.highestOneBit(Math.min(text.length() / 4 + 1, MOST_SPELLINGS))];
    grammar = Grammar.named(lexicon.grammar());
    stream = new OneTokenStream(tokens::next, this::consume);
    parser = grammar.parser(stream);
    parser.setErrorHandler(new MissingOperands());
  }

  /** The datum of the form that the tokens have begun; null if it has none. */
  @Nullable Node build() {
    open.clear();
    nodes.clear();
    stream.clear();
    operandMissing = false;
    tooDeep = false;
    parser.parse(this);
    return nodes.isEmpty() ? null : nodes.get(0);
  }

  @Override
  public void enter(int rule) {
    if (grammar.kind(rule) == null && !grammar.discards(rule)) {
      return;
    }
    Token first = stream.LT(1);
    if (open.size() == Limits.MAX_NESTING) {
      tokens.problem(
          tokens.start(first),
          "nesting is deeper than the limit of " + Limits.MAX_NESTING + " levels");
      tooDeep = true;
      throw new TooDeep();
    }
    open.add(new Open(spelling(first), tokens.start(first), nodes.size()));
  }

  private void consume(Token token) {
    operandMissing = false;
    switch (grammar.role(token.getType())) {
      case ATOM, END -> leaf(Kind.ATOM, token);
      case STRING -> leaf(Kind.STRING, token);
      default -> {}
    }
  }

  private void leaf(Kind kind, Token token) {
    nodes.add(new Node(kind, spelling(token), tokens.start(token), tokens.end(), Node.NONE, false));
  }

  @Override
  public void exit(int rule) {
    Kind kind = grammar.kind(rule);
    if (tooDeep || (kind == null && !grammar.discards(rule))) {
      return;
    }
    Open opened = open.remove(open.size() - 1);
    Node[] children = takeFrom(opened.firstChild);
    if (operandMissing) {
      if (tokens.problems.isEmpty()) {
        tokens.problem(opened.start, "nothing follows this " + opened.token);
      }
    } else if (kind == null) {
      discard(opened.start);
    } else {
      boolean apart = kind == Kind.PREFIXED && mustStayApart(opened, children[0]);
      nodes.add(new Node(kind, opened.token, opened.start, tokens.end(), children, apart));
    }
  }

  private Node[] takeFrom(int first) {
    Node[] taken = new Node[nodes.size() - first];
    for (int i = taken.length - 1; i >= 0; i--) {
      taken[i] = nodes.remove(first + i);
    }
    return taken;
  }

  private boolean mustStayApart(Open prefix, Node operand) {
    return operand.start() > prefix.start + prefix.token.length()
        && lexicon.runTogether(prefix.token, operand.text());
  }

  /** A discarded datum is one comment, with the comments inside it. */
  private void discard(int start) {
    List<Span> comments = tokens.comments;
    while (!comments.isEmpty() && comments.get(comments.size() - 1).start() > start) {
      comments.remove(comments.size() - 1);
    }
    comments.add(new Span(start, tokens.end()));
  }

  private String spelling(Token token) {
    int start = token.getStartIndex();
    int end = token.getStopIndex() + 1;
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    int slot = hash & (spellings.length - 1);
    String known = spellings[slot];
    if (known == null || known.length() != end - start || !text.startsWith(known, start)) {
      known = text.substring(start, end);
      spellings[slot] = known;
    }
    return known;
  }

  /** With the brackets balanced, the only error left is a prefix that has nothing to apply to. */
  private final class MissingOperands extends DefaultErrorStrategy {
    @Override
    public void sync(Parser recognizer) {}

    @Override
    public void reportError(Parser recognizer, RecognitionException error) {}

    @Override
    public void recover(Parser recognizer, RecognitionException error) {
      operandMissing = true;
    }
  }
}
