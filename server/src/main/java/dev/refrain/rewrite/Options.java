package dev.refrain.rewrite;

import dev.refrain.dialect.Source;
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
 * @param elsewhere files of the same namespace that are not in the program; their names are taken
 */
public record Options(
    @Nullable Path library, int maxArity, List<Rule> rules, List<Source> elsewhere) {
  public Options {
    rules = List.copyOf(rules);
    elsewhere = List.copyOf(elsewhere);
  }

  public Options(@Nullable Path library, int maxArity, List<Rule> rules) {
    this(library, maxArity, rules, List.of());
  }
}
