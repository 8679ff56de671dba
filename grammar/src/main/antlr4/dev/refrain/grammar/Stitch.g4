// A program in a JSON corpus: as in Corpus.g4, but with no comments, as Stitch reads it.
grammar Stitch;
options { superClass = DataParser; }
import Data;

SPACE       : [\u0000- ]+ -> skip;
VECTOR_OPEN : '#(';
OPEN        : '(';
CLOSE       : ')';
ATOM        : '\'' ~'\'' '\'' | ~[\u0000- ()]+;
