/** Measures the language server as an editor sees it, through the protocol. */
package dev.refrain.benchmarks.editor;
