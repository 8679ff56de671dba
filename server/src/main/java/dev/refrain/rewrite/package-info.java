/**
 * From rewritten terms to checked text edits. {@link dev.refrain.rewrite.Aligner} finds the written
 * code that a term can keep, {@link dev.refrain.rewrite.TermWriter} makes the new code of it, and
 * the {@link dev.refrain.rewrite.Verifier} judges the text that comes out.
 */
package dev.refrain.rewrite;
