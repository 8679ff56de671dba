// Emacs Lisp in a file without any LF, where Emacs takes CR for the end of a line.
grammar EmacsLispCr;
options { superClass = DataParser; }
import EmacsData;

COMMENT : (';' | '#!') ~[\r\n]*;
