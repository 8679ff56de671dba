/**
 * Judges a learned library without trusting the learner: it inlines the result, compares it with
 * the input, and counts both. It uses no code of Refrain's, not even the reader.
 *
 * <p>Substitution is its only notion of equality, so it cannot see when an argument is evaluated.
 */
package dev.refrain.benchmarks.judge;
