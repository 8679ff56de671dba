/** Drafts a {@code .dialect} file from code in a language that nobody has declared. */
@NullMarked
package dev.refrain.dialect.draft;

import org.jspecify.annotations.NullMarked;
