/**
 * The project as one graph: which files load together, what each module imports and exports, and so
 * what every global name means where it is written. It is built from outlines, and lowers nothing.
 */
package dev.refrain.program.graph;
