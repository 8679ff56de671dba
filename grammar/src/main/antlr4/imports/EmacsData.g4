// Emacs: square brackets make a vector, ? starts a character, and # ends a symbol.
grammar EmacsData;
import Data;

SPACE           : [\u0000- ]+ -> skip;
END             : '#@00' Part*;
OPEN            : '(';
VECTOR_OPEN     : ('#' '^'? '^'?)? '[' | '#' 's'? '(';
CLOSE           : [)\]];
PREFIX          : '\'' | '`' | ',' | ',@' | '#\'' | '#' [0-9]+ '=';
STRING          : String;
UNCLOSED_STRING : UnclosedString;
ATOM            : Symbol | Character | Hash;

// The few characters that start nothing else, such as a backslash at the very end.
STRAY : . -> type(ATOM);

fragment Symbol    : (~[\u0000- ()[\]";'`,#\\?] | '\\' .) Part*;
fragment Part      : ~[\u0000- ()[\]";'`,#\\] | '\\' .;
fragment Character : '?' ([ \t] | Modifier* (~'\\' | '\\' . | '\\N{' ~[}"]* '}') Rest*);
fragment Modifier  : '\\' ([ACHMSs] '-' | '^');
fragment Hash      : '#' ('#' | '$' | [0-9]+ ('#' | [rR] Part*) | [:_@bBoOxX] Part* | '&' [0-9]+ String);

// The digits of a code, or the other units of a wide character.
fragment Rest : ~[\u0000-\u001D ()[\]";'`,#\\?];
