// Any language whose tokens a .dialect file declares. Those are known only when Refrain runs, so
// MarkerLexer makes them, and this grammar nests them.
grammar Declared;
options { superClass = DataParser; }
import Data;

tokens { OPEN, CLOSE, ATOM, COMMENT, UNCLOSED_COMMENT, UNCLOSED_STRING }
