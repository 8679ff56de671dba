/**
 * Runs code whose primitives have a known meaning: arithmetic, Booleans, the drawing language, and
 * what a language's file states. Pictures are made of its values, and equations are tried on them.
 */
package dev.refrain.evaluation;
