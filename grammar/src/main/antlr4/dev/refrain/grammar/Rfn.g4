// The .rfn language.
grammar Rfn;
options { superClass = DataParser; }
import Data;

SPACE            : [\u0000- ]+ -> skip;
COMMENT          : ';' ~[\r\n]*;
UNCLOSED_COMMENT : '#|' {if (Scan.nested(_input, "#|", "|#")) setType(COMMENT);};
DISCARD          : '#;';
OPEN             : [([];
CLOSE            : [)\]];
PREFIX           : '\'';
STRING           : String;
UNCLOSED_STRING  : UnclosedString;
ATOM             : ~[\u0000- ()[\]";'#] Part* | '#' (~[\u0000- ()[\]";'|] Part*)?;

fragment Part : ~[\u0000- ()[\]";'];
