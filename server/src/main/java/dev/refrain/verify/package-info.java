/**
 * Decides whether two terms do the same, by running both on symbols instead of values. It goes by
 * what each operator says of itself, and shares no analysis with the learner, whose decisions it is
 * there to check. Start at {@link dev.refrain.verify.Equivalence}.
 */
package dev.refrain.verify;
