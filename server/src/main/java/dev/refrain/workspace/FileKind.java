package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * Files that are read in a language.
 *
 * @param ending null for open files that only the editor says are in that language
 */
public record FileKind(Dialect language, @Nullable String ending) {}
