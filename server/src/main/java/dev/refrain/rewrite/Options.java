package dev.refrain.rewrite;

import dev.refrain.dialect.Source;
import dev.refrain.term.Rule;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a project lets a refactoring do.
 *
 * @param library where a definition used by several files goes. It is created if the program lacks
 *     it, so a file that exists must be in the program. If null, the first file that uses it.
 * @param maxArity the most parameters of a new function
 * @param maxDifferences the most of those that stand for differences between its sites
 * @param rules the equations that may be relied on
 * @param rewords whether the equations of a language with effects may be relied on too
 * @param elsewhere files of the same namespace that are not in the program; their names are taken
 * @param tasteOff the ids of the rules of taste that are switched off
 */
public record Options(
    @Nullable Path library,
    int maxArity,
    int maxDifferences,
    List<Rule> rules,
    boolean rewords,
    List<Source> elsewhere,
    Set<String> tasteOff) {
  /** The most differences, unless the user says otherwise. */
  public static final int DEFAULT_DIFFERENCES = 4;

  /** Written code may take more parameters, to pass in the variables that all its sites use. */
  public static final int DEFAULT_WRITTEN_ARITY = 7;

  public Options {

    rules = List.copyOf(rules);
    elsewhere = List.copyOf(elsewhere);
    tasteOff = Set.copyOf(tasteOff);
  }

  public Options(@Nullable Path library, int maxArity, List<Rule> rules) {
    this(library, maxArity, maxArity, rules, true, List.of(), Set.of());
  }

  /** The same, where the names in one more file are taken. */
  public Options avoiding(Source file) {
    return new Options(
        library,
        maxArity,
        maxDifferences,
        rules,
        rewords,
        Stream.concat(elsewhere.stream(), Stream.of(file)).toList(),
        tasteOff);
  }
}
