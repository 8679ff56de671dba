package dev.refrain.grammar;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;

/**
 * The parser of any reader. It reports its rules instead of keeping a parse tree; ANTLR's own
 * listeners would cost a list and a node for each token.
 */
public abstract class DataParser extends Parser {
  /** Hears each rule start and end. */
  public interface Rules {
    void enter(int rule);

    void exit(int rule);
  }

  private Rules rules;

  protected DataParser(TokenStream tokens) {
    super(tokens);
    setBuildParseTree(false);
  }

  /** Parses one top-level form. */
  public final void parse(Rules listener) {
    rules = listener;
    _ctx = null;
    form();
  }

  protected abstract ParserRuleContext form();

  @Override
  public final void enterRule(ParserRuleContext context, int state, int rule) {
    _ctx = context;
    rules.enter(rule);
  }

  @Override
  public final void exitRule() {
    rules.exit(_ctx.getRuleIndex());
    _ctx = (ParserRuleContext) _ctx.parent;
  }
}
