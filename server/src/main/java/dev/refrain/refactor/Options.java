package dev.refrain.refactor;

import dev.refrain.term.Rule;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a project lets a refactoring do.
 *
 * @param library where a definition used by several files goes. It is created if the program lacks
 *     it, so a file that exists must be in the program. If null, the first file that uses it.
 * @param rules the equations that may be relied on
 */
public record Options(@Nullable Path library, int maxArity, List<Rule> rules) {
  public Options {
    rules = List.copyOf(rules);
  }
}
