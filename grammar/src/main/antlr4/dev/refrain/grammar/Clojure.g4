// Clojure and ClojureScript. Metadata is a prefix of two data. The hash of #(…) is a prefix of its
// list, as are the marks of a reader conditional and the tag of a literal.
grammar Clojure;
options { superClass = DataParser; }
import Data;

prefixed : PREFIX operand | METADATA operand operand;

SPACE           : [\u0000- ,]+ -> skip;
COMMENT         : (';' | '#!') ~[\r\n]*;
DISCARD         : '#_';
OPEN            : '(';
VECTOR_OPEN     : [[{] | '#{';
CLOSE           : [)\]}];
METADATA        : '#'? '^';
PREFIX          : ['`~@#] | '~@' | '#' ['=?] | '#?@' | '#' [a-zA-Z:] Part*;
STRING          : '#'? String;
UNCLOSED_STRING : '#'? UnclosedString;
ATOM            : Number | Start Part* | '\\' (. Part*)? | '##' Part*;

// Unlike a symbol, a number ends at any character that the reader knows.
fragment Number : [0-9] ~[\u0000- ,()[\]{}";@^`~\\'#%]*;
fragment Start  : ~[\u0000- ,()[\]{}";@^`~\\'#0-9];
fragment Part   : ~[\u0000- ,()[\]{}";@^`~\\];
