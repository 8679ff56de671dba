/**
 * Writes definitions out: {@link dev.refrain.refactor.inline.Inline} for one name, {@link
 * dev.refrain.refactor.inline.InlineVariable} for a local, and {@link
 * dev.refrain.refactor.inline.Expand} for a whole program.
 */
package dev.refrain.refactor.inline;
