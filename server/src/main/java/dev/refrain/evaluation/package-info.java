/**
 * Runs {@code .rfn} code whose primitives have a known meaning: arithmetic, Booleans and the
 * drawing language. Pictures are made of its values, and equations are tried on them.
 */
package dev.refrain.evaluation;
