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

// A program in a JSON corpus: the same, but with no comments, as Stitch reads it.
mode STITCH;

STITCH_SPACE     : Space+ -> skip;
STITCH_INVENTION : '#(' -> type(VECTOR_OPEN);
STITCH_OPEN      : '(' -> type(OPEN);
STITCH_CLOSE     : ')' -> type(CLOSE);
STITCH_ATOM      : ('\'' ~'\'' '\'' | ~[\u0000- ()]+) -> type(ATOM);

// R7RS Scheme, with the extensions of Guile and Chez that change where a token ends.
mode SCHEME;

SCHEME_SPACE    : Space+ -> skip;
SCHEME_COMMENT  : ';' ~[\r\n]* -> type(LINE_COMMENT);
SCHEME_BLOCK    : '#|' -> type(BLOCK_COMMENT);
SCHEME_DATUM    : '#;' -> type(DATUM_COMMENT);
SCRIPT_HEADER   : '#!' ([\u0000- ] | '/' Part*);
DIRECTIVE       : '#!' ('r6rs' | 'r7rs' | 'chezscheme' | 'no-'? 'fold-case' | 'curly-infix' Part*) -> type(LINE_COMMENT);
SCHEME_OPEN     : [([] -> type(OPEN);
SCHEME_CLOSE    : [)\]] -> type(CLOSE);
SCHEME_VECTOR   : '#' ([0-9] [0-9a-z@:\-]* | 'v'? [usfc] [0-9]+ | 'vf' [xl])? '(' -> type(VECTOR_OPEN);
SCHEME_PREFIX   : ('#'? ('\'' | '`' | ',' | ',@') | '#&' | '#' [0-9]+ '=') -> type(PREFIX);
SCHEME_STRING   : String -> type(STRING);
SCHEME_UNCLOSED : UnclosedString -> type(UNCLOSED_STRING);
CHARACTER       : '#\\' ([\u0000- ()[\]";] | Part+) -> type(ATOM);
BRACED_SYMBOL   : '#{' (~'}' | '}'+ ~[}#])* '}'+ '#' -> type(ATOM);
HASH_ATOM       : '#' (~[\u0000- ()[\]";'`,|&0-9] Part* | [0-9]+ (~[\u0000- ()[\]";=0-9] Part*)?)? -> type(ATOM);
SCHEME_ATOM     : (~[\u0000- ()[\]";'`,#] | Bars) (Part | Bars)* -> type(ATOM);

fragment Part : ~[\u0000- ()[\]";];

// Guile takes a bar for a letter, so one without a partner on its line is not an error.
fragment Bars : '|' (~[|\\\r\n] | '\\' ~[\r\n])* '|';
