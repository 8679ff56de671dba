// Chez Scheme, which reads all of R6RS: a comma, a quote or a brace ends a symbol, a backslash
// escapes outside bars but not inside, and #!eof ends the file.
grammar Chez;
options { superClass = DataParser; }
import Scheme;

END : '#!eof';

fragment Space     : [ \t-\r\u001E\u001F];
fragment Comment   : ';' ~[\r\n\u001E]* | '#!' [ /] ~[\r\n]*;
fragment Symbol    : Start (Part | Escape)* | [{}] | Float '|' [0-9]+;
fragment Start     : ~[ \t-\r\u001E\u001F()[\]{}";'`,#|\\] | Escape;
fragment Escape    : '|' ~'|'* '|' | '\\' ~'x' | '\\x' [0-9a-fA-F]+ ';';
fragment Float     : [\-+]? ([0-9]+ '.'? [0-9]* | '.' [0-9]+) ([eE] [\-+]? [0-9]+)?;
fragment Character : '#\\' . Word*;
fragment Hash      : '#' ([:%] Symbol? | [23] '%' Symbol | [0-9]+ '#' | Gensym | HashStart Word*)?;
fragment Gensym    : '{' (~[}|] | '|' ~'|'* '|')* '}';
fragment HashStart : ~[\u0000- ()[\]";'`,|&0-9\\:%{#] | [0-9]+ [rR];
fragment Word      : ~[ \t-\r\u001E\u001F()[\]{}";'`,#];
fragment Part      : ~[ \t-\r\u001E\u001F()[\]{}";'`,|\\];
