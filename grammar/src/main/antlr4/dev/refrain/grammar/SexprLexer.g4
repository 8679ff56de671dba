// The tokens of s-expressions, one mode per lexicon.
//
// Nesting is left to the reader, which recovers from an unclosed list by indentation and needs no
// stack frame per level; a generated parser does neither. The reader also finds the end of a
// nested block comment, and shows every character past ASCII to this lexer as a letter or a space.
lexer grammar SexprLexer;

// The .rfn language.
SPACE           : Space+ -> skip;
LINE_COMMENT    : ';' ~[\r\n]*;
BLOCK_COMMENT   : '#|';
DATUM_COMMENT   : '#;';
OPEN            : [([];
CLOSE           : [)\]];
PREFIX          : '\'';
STRING          : String;
UNCLOSED_STRING : UnclosedString;
ATOM            : RfnStart RfnPart* | '#' (~[\u0000- ()[\]";'|] RfnPart*)?;

fragment Space          : [\u0000- ];
fragment String         : '"' (~["\\] | '\\' .)* '"';
fragment UnclosedString : '"' (~["\\\r\n] | '\\' ~[\r\n])*;
fragment RfnStart       : ~[\u0000- ()[\]";'#];
fragment RfnPart        : ~[\u0000- ()[\]";'];

// Research corpora: 'x' is a character, whatever x is, and #( opens an invention.
mode CORPUS;

CORPUS_SPACE   : Space+ -> skip;
CORPUS_COMMENT : ';' ~[\r\n]* -> type(LINE_COMMENT);
VECTOR_OPEN    : '#(';
CORPUS_OPEN    : '(' -> type(OPEN);
CORPUS_CLOSE   : ')' -> type(CLOSE);
CORPUS_ATOM    : ('\'' ~'\'' '\'' | ~[\u0000- ();] ~[\u0000- ()]*) -> type(ATOM);
