// Research corpora: 'x' is a character, whatever x is, and #( opens an invention.
grammar Corpus;
options { superClass = DataParser; }
import Data;

SPACE       : [\u0000- ]+ -> skip;
COMMENT     : ';' ~[\r\n]*;
VECTOR_OPEN : '#(';
OPEN        : '(';
CLOSE       : ')';
ATOM        : '\'' ~'\'' '\'' | ~[\u0000- ();] ~[\u0000- ()]*;
