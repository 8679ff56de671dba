// What every reader shares: how tokens nest into data. A grammar imports this, adds its tokens, and
// may replace any rule. It must stay LL(1), for tokens are not buffered.
//
// The syntax package goes by these names:
//
//   rules   form                       is where parsing starts
//           list, vector, prefixed     each make a node of that kind
//           discarded                  makes a comment of its text
//   tokens  ATOM, STRING               each make a leaf
//           OPEN, …_OPEN, CLOSE        are brackets, which must match
//           COMMENT, …_COMMENT         never reach the parser
//           UNCLOSED_STRING,
//           UNCLOSED_…COMMENT          are errors
//           END                        is an atom; as a form, it makes a comment of the rest
//
// A lexer sees ASCII alone: \u001E for any other line break, \u001F for any other space, and z for
// everything else. Each character must belong to some token.
grammar Data;

form      : datum | discarded;
datum     : ATOM | STRING | END | list | vector | prefixed;
list      : OPEN (datum | discarded)* CLOSE;
vector    : VECTOR_OPEN (datum | discarded)* CLOSE;
prefixed  : PREFIX operand;
discarded : DISCARD operand;
operand   : discarded* datum;

// A grammar that has no use for one of these tokens is left with a rule that never matches.
END         : '\u0080';
VECTOR_OPEN : '\u0081';
PREFIX      : '\u0082';
DISCARD     : '\u0083';
STRING      : '\u0084';

fragment String         : '"' (~["\\] | '\\' .)* '"';
fragment UnclosedString : '"' (~["\\\r\n] | '\\' ~[\r\n])*;
