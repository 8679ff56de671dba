// Guile 3 with its default read options.
grammar Guile;
options { superClass = DataParser; }
import GuileTokens;
