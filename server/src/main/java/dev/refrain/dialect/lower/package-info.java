/** The one lowerer: turns syntax into terms for any language that has a table of forms. */
package dev.refrain.dialect.lower;
