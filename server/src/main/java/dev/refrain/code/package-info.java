/**
 * The tree in which code is built and moved. A {@link dev.refrain.code.Code} keeps its author's
 * tokens like syntax and its variables' identities like a term. It knows no language: a dialect
 * spells new code with a {@link dev.refrain.code.Sketch}.
 */
package dev.refrain.code;
