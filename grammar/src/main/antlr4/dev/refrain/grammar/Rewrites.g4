// A .rewrites file: one equation a line, as `name: left => right` or `name: left <=> right`.
//
// Every line parses, so that the reader can say what a bad one lacks. The sides are read again as
// s-expressions of the language they apply to.
grammar Rewrites;

file  : line (NEWLINE line)* EOF;
line  : (name COLON)? side? (ARROW rest?)?;
name  : WORD+;
side  : (WORD | PUNCTUATION | COLON)+;
rest  : (WORD | PUNCTUATION | COLON | ARROW)+;

COMMENT     : '//' ~[\r\n]* -> skip;
NEWLINE     : '\r\n' | '\r' | '\n';
SPACE       : [\u0000-\u0009\u000B\u000C\u000E- ]+ -> skip;
ARROW       : '=>' | '<=>';
COLON       : ':';
PUNCTUATION : [()[\]"] | '"' (~["\\\r\n] | '\\' ~[\r\n])* '"';
WORD        : ~[\u0000- ()[\]":/]+ | '/';
