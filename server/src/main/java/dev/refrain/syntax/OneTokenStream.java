package dev.refrain.syntax;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Feeds an LL(1) parser. ANTLR's own streams fetch ahead, which would read into the next form; this
 * one fetches a token only when the parser asks for it.
 */
final class OneTokenStream implements TokenStream {
  private final Supplier<Token> source;
  private final Consumer<Token> consumed;
  private @Nullable Token current;

  OneTokenStream(Supplier<Token> source, Consumer<Token> consumed) {
    this.source = source;
    this.consumed = consumed;
  }

  void clear() {
    current = null;
  }

  @Override
  public Token LT(int ahead) {
    if (ahead != 1) {
      throw unbuffered();
    }
    if (current == null) {
      current = source.get();
    }
    return current;
  }

  @Override
  public int LA(int ahead) {
    return LT(ahead).getType();
  }

  @Override
  public void consume() {
    consumed.accept(LT(1));
    current = null;
  }

  private static UnsupportedOperationException unbuffered() {
    return new UnsupportedOperationException("a grammar of data must be LL(1)");
  }

  @Override
  public int mark() {
    throw unbuffered();
  }

  @Override
  public void release(int marker) {
    throw unbuffered();
  }

  @Override
  public int index() {
    throw unbuffered();
  }

  @Override
  public void seek(int index) {
    throw unbuffered();
  }

  @Override
  public int size() {
    throw unbuffered();
  }

  @Override
  public Token get(int index) {
    throw unbuffered();
  }

  @Override
  public TokenSource getTokenSource() {
    throw unbuffered();
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public String getText() {
    throw unbuffered();
  }

  @Override
  public String getText(Interval interval) {
    throw unbuffered();
  }

  @Override
  public String getText(RuleContext context) {
    throw unbuffered();
  }

  @Override
  public String getText(Token start, Token stop) {
    throw unbuffered();
  }
}
