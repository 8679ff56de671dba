/**
 * The one way to remember work from one keystroke to the next. Start at {@link
 * dev.refrain.memo.Memo}.
 */
package dev.refrain.memo;
