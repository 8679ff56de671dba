/**
 * The way to the editor: JSON-RPC, the threads that answer, what the client can do, and its
 * spelling of files and positions. Knows no refactoring.
 */
package dev.refrain.lsp.transport;
