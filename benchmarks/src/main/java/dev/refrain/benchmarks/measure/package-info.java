/** Runs a process, takes its time and memory, and prints the figures. */
package dev.refrain.benchmarks.measure;
