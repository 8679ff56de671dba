// GIMP's TinyScheme: _"…" is a string to translate, and nothing escapes in a symbol.
grammar ScriptFu;
options { superClass = DataParser; }
import Scheme;

STRING : '_'? String;

fragment Comment : (';' | '#!') InLine*;
fragment Symbol  : ~[\u0000- ()[\]";'`,#] Part*;
