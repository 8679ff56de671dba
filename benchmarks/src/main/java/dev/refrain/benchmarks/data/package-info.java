/** Finds the public corpora, in the repositories that publish them or in one folder. */
package dev.refrain.benchmarks.data;
