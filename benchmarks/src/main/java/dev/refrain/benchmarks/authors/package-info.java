/**
 * The benchmark with authors as the truth: their helpers are inlined, and should be learned again.
 * Start at {@link dev.refrain.benchmarks.authors.AuthorsHelpers}.
 */
package dev.refrain.benchmarks.authors;
