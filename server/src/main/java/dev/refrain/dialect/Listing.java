package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * A name that an export or an import writes out.
 *
 * @param module the one that exports it under this spelling; null if it is the file's own
 */
public record Listing(Node name, @Nullable String module) {}
