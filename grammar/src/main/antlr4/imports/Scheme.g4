// The tokens of Scheme. Each reader replaces the fragments in which it differs.
//
// A reader's grammar is exact for text that the reader accepts. What the reader rejects is read as
// the others read it, so that a wrong guess at the reader gives no false error.
grammar Scheme;
import Data;

SPACE            : Space+ -> skip;
COMMENT          : Comment | Directive;
UNCLOSED_COMMENT : '#|' {if (Scan.nested(_input, "#|", "|#")) setType(COMMENT);};
DISCARD          : '#;';
OPEN             : Open;
VECTOR_OPEN      : '#' ([0-9] [0-9a-z@:\-]* | '@' [0-9@:\-]+ | 'v'? [usfc] [0-9]+ | 'vf' [xl])? '(';
CLOSE            : Close;
PREFIX           : '#'? ('\'' | '`' | ',' | ',@') | '#&' | '#' [0-9]+ '=';
STRING           : String;
UNCLOSED_STRING  : UnclosedString;
ATOM             : Symbol | Character | Hash;

// The few characters that start nothing else, such as a bar without a partner.
STRAY : . -> type(ATOM);

fragment Space     : [\u0000- ];
fragment Comment   : ';' ~[\r\n]* | '#!' [ /] ~[\r\n]*;
fragment Directive : '#!' ('r6rs' | 'r7rs' | 'chezscheme' | 'no-'? 'fold-case');
fragment Open      : [([];
fragment Close     : [)\]];
fragment Symbol    : (~[\u0000- ()[\]";'`,#|] | Bars) (~[\u0000- ()[\]";|] | Bars)*;
fragment Character : '#\\' ([\u0000- ()[\]";] | Part+);
fragment Hash      : '#' (HashStart Part* | [0-9]+ (~[\u0000- ()[\]";=0-9] Part*)?)?;
fragment HashStart : ~[\u0000- ()[\]";'`,|&0-9\\];
fragment Part      : ~[\u0000- ()[\]";];
fragment InLine    : '\r'* ~[\r\n];
fragment Bars      : '|' (~[|\\] | '\\' .)* '|';
