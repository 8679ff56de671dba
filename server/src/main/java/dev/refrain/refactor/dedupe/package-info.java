/**
 * The way for code with effects: the copies that its author would want merged. Start at {@link
 * dev.refrain.refactor.dedupe.Deduplication}.
 */
package dev.refrain.refactor.dedupe;
