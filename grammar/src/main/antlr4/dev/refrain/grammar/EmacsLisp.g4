// Emacs Lisp, where a CR alone does not end a comment.
grammar EmacsLisp;
options { superClass = DataParser; }
import EmacsData;

COMMENT : (';' | '#!') ('\r'* ~[\r\n])*;
