/** Results as text, diffs, JSON, SARIF and HTML. Nothing here reads or writes a file. */
package dev.refrain.report;
