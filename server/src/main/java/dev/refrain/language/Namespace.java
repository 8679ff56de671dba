package dev.refrain.language;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Files that see each other's definitions.
 *
 * @param library the project's library file, if they all see that too
 */
public record Namespace(List<Source> sources, @Nullable Path library) {}
