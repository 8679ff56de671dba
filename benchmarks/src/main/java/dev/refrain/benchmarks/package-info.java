/** Measures Refrain beside its peers, one table for each part. See {@code docs/benchmarks.md}. */
package dev.refrain.benchmarks;
