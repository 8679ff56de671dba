/**
 * What extraction and reuse share: the edit that makes forms call some functions, and that defines
 * those which are new. Start at {@link dev.refrain.refactor.call.EditBuilder}.
 */
package dev.refrain.refactor.call;
