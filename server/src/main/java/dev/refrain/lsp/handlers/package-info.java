/**
 * One small handler for each request, each working on the snapshot in its {@link
 * dev.refrain.lsp.handlers.Context}, and the publisher of diagnostics.
 */
package dev.refrain.lsp.handlers;
