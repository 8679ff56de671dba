package dev.refrain.syntax;

import dev.refrain.grammar.SexprLexer;

/** Which characters make which tokens. */
public enum Lexicon {
  RFN(SexprLexer.DEFAULT_MODE),
  SCHEME(SexprLexer.SCHEME),
  CORPUS(SexprLexer.CORPUS),
  STITCH(SexprLexer.STITCH);

  final int mode;

  Lexicon(int mode) {
    this.mode = mode;
  }
}
