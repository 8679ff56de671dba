/**
 * Finds the pattern that saves most, by growing it from one hole under branch and bound. Start at
 * {@link dev.refrain.learn.topdown.TopDownSearch}.
 */
package dev.refrain.learn.topdown;
