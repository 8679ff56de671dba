/**
 * Scheme's table of forms, the pieces of it that need code, and the reading of a project's own
 * {@code syntax-rules} macros.
 */
package dev.refrain.dialect.scheme.forms;
