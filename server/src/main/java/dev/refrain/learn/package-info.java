/**
 * What every search works on: a {@link dev.refrain.learn.Task} is the corpus as an e-graph, a
 * {@link dev.refrain.learn.Library} a set of functions fitted to it, and a {@link
 * dev.refrain.learn.SearchGraph} what that library leaves to compress. Knows no language.
 */
package dev.refrain.learn;
