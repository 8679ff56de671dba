/** The lexers and parsers that ANTLR generates, one pair for each reader, and what they call. */
package dev.refrain.grammar;
