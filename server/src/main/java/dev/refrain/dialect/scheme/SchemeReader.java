package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Lexicon;

/** The readers that Scheme is written for. Each has a grammar. */
enum SchemeReader {
  R7RS("R7rs"),
  GUILE("Guile"),
  CHEZ("Chez"),
  CHICKEN("Chicken"),
  LILYPOND("LilyPond"),
  SCRIPT_FU("ScriptFu");

  final String grammar;

  SchemeReader(String grammar) {
    this.grammar = grammar;
  }

  /** Its reading alone, with nothing in doubt. */
  Lexicon lexicon() {
    return Lexicon.of(grammar);
  }
}
