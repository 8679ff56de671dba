/**
 * Opens calls: {@link dev.refrain.refactor.inline.Inline} for one name, and {@link
 * dev.refrain.refactor.inline.Expand} for a whole program.
 */
package dev.refrain.refactor.inline;
