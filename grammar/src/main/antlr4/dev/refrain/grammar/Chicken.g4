// CHICKEN 5: braces are brackets, a comma or a quote ends a symbol, and # starts here strings,
// foreign code and conditional data.
grammar Chicken;
options { superClass = DataParser; }
import Scheme;

prefixed : (PREFIX | SHORT_PREFIX) operand | FEATURE operand operand;

END              : '#!eof';
FEATURE          : '#+';
SHORT_PREFIX     : '#$' | '#c' [is];
HERE_STRING      : '#<' [<#] {Scan.hereString(_input);} -> type(ATOM);
UNCLOSED_FOREIGN : '#>' {setType(Scan.past(_input, "<#") ? ATOM : UNCLOSED_STRING);};

fragment Space     : [ \t-\r];
fragment Comment   : ';' InLine* | '#!' (([ \t\u000B\f/] | '\r' InLine) InLine*)?;
fragment Open      : [([{];
fragment Close     : [)\]}];
fragment Symbol    : (~[ \t-\r()[\]{}";'`,#|\\] | Escape) (Part | Escape)*;
fragment Escape    : '|' (~[|\\] | '\\' .)* '|' | '\\' .;
fragment Character : '#\\' ([ \t-\r()[\]{}";',] | ~[ \t-\r()[\]{}";',]+);
fragment Hash      : '#' ('true' | 'false' | [tTfF] | '${' ~'}'* '}' | HashStart (Part | Escape)*)?;
fragment HashStart : ~[\u0000- ()[\]{}";'`,|&0-9\\$+<>ctTfF];
fragment Part      : ~[ \t-\r()[\]{}";',|\\];
