// Chez Scheme, which reads all of R6RS: a comma, a quote, a hash or a brace ends a symbol, a
// backslash escapes outside bars but not inside, and #!eof ends the file.
grammar Chez;
options { superClass = DataParser; }
import Scheme;

END : '#!eof';

fragment Space     : [ \t-\r\u001E\u001F];
fragment Comment   : ';' ~[\r\n\u001E]* | '#!' [ /] ~[\r\n]*;
fragment Symbol    : (Part | Escape)+ | [{}] | Numeric;
fragment Numeric   : ([\-+.] Part | [0-9] | '#' [bodxei]) (Part | Escape | '#')* | Float '|' [0-9]+;
fragment Escape    : '|' ~'|'* '|' | '\\' ~'x' | '\\x' [0-9a-fA-F]+ ';';
fragment Float     : [\-+]? ([0-9]+ '.'? [0-9]* | '.' [0-9]+) ([eE] [\-+]? [0-9]+)?;
fragment Character : '#\\' . Part*;
fragment Hash      : '#' (([:%] | [23] '%') (Part | Escape)* | [0-9]+ '#' | Gensym | HashStart Part*)?;
fragment Gensym    : '{' (~[}|] | '|' ~'|'* '|')* '}';
fragment HashStart : ~[\u0000- ()[\]";'`,|&0-9\\:%{#] | [0-9]+ [rR];
fragment Part      : ~[ \t-\r\u001E\u001F()[\]{}";'`,#|\\];
