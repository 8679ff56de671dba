/**
 * Reads {@code .dialect} files into checked data. docs/dialect-files.md describes the format. Start
 * at {@link dev.refrain.dialect.file.DialectReader}.
 */
package dev.refrain.dialect.file;
