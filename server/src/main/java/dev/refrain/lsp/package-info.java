/**
 * The language server, put together: its life cycle, its capabilities, and the handler of each
 * message. Start at {@link dev.refrain.lsp.Routes}.
 */
package dev.refrain.lsp;
