// Guile: a bar, a brace, a comma or a quote is a letter like any other, and #! … !# is a comment.
grammar GuileTokens;
import Scheme;

DIRECTIVE_COMMENT     : Directive;
UNCLOSED_BANG_COMMENT : '#!' [a-zA-Z0-9\-]* {if (Scan.past(_input, "!#")) setType(COMMENT);};

fragment Space     : [ \t\n\r\f];
fragment Comment   : ';' InLine*;
fragment Directive : '#!' ('r6rs' | 'no-'? 'fold-case' | 'curly-infix' '-and-bracket-lists'?);
fragment Symbol    : ~[ \t\n\r\f()[\]";'`,#] Part* | Braced;
fragment Character : '#\\' ([ \t\n\r\f()[\]";] | Part+);
fragment Hash      : Boolean | '#*' [01]* | '#:' (Space* Symbol)? | Extension;
fragment Boolean   : '#' ([tT] ([rR] [uU] [eE])? | [fF] ([aA] [lL] [sS] [eE])?);
fragment Extension : '#' (HashStart Part* | [0-9]+ (~[\u0000- ()[\]";=0-9] Part*)?)?;
fragment HashStart : ~[\u0000- ()[\]";'`,|&0-9\\!*:{tTfF];
fragment Part      : ~[ \t\n\r\f()[\]";];
fragment Braced    : '#{' (~[}\\] | '\\' . | '}'+ (~[}#\\] | '\\' .))* '}'+ '#';
