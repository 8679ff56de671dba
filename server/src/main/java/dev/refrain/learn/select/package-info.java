/**
 * Chooses a library from what the other packages propose: the searches {@code fast}, {@code paper}
 * and {@code best}. Start at {@link dev.refrain.learn.select.Learner}.
 */
package dev.refrain.learn.select;
