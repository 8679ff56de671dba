/**
 * Text to trees. A {@link dev.refrain.syntax.Lexicon} names a grammar, whose parser builds the tree
 * of each form; the code here finds the forms, recovers from errors and keeps what an edit leaves.
 */
package dev.refrain.syntax;
