package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.project.Settings;
import dev.refrain.refactor.suggest.Approach;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Files that are learned together: a project's, or open files that belong to none.
 *
 * @param rules the files of equations, in the order in which they apply
 * @param takesOwnEquations whether those in a language's own file apply too
 * @param drafts the open {@code .dialect} files, which get errors even if no setting names them
 * @param used the sources of the libraries that the project uses
 * @param library where shared definitions go: one of the sources, or a file that may be created
 * @param notices what the user should know about files that are missing here, each a sentence
 */
record Group(
    Key key,
    Configuration configuration,
    SortedMap<Path, Member> sources,
    List<Path> rules,
    boolean takesOwnEquations,
    List<Path> drafts,
    List<Path> used,
    @Nullable Path library,
    List<String> notices) {

  /**
   * What identifies a group as its files come and go.
   *
   * @param root the project's folder; null outside every project
   * @param leftOut whether these are the open files that the project excludes or ignores
   */
  record Key(@Nullable Path root, boolean leftOut) {
    static final Key OUTSIDE = new Key(null, false);
  }

  record Member(Dialect dialect, Reach reach) {}

  Settings settings() {
    return configuration.settings();
  }

  /** The group's own files: its sources, its equations, its settings and its dialects. */
  SortedSet<Path> files() {
    SortedSet<Path> files = new TreeSet<>(sources.keySet());
    files.addAll(rules);
    files.addAll(drafts);
    if (key.root != null && !key.leftOut) {
      files.add(key.root.resolve(Settings.FILE_NAME));
      files.addAll(configuration.dialectFiles());
    }
    return files;
  }

  /** A project has the kinds that its settings allow; files outside, only those that are open. */
  List<FileKind> fileKinds() {
    if (key.root != null) {
      return settings().languages().endings().stream()
          .flatMap(
              ending ->
                  Stream.ofNullable(
                          configuration
                              .dialects()
                              .withId(settings().languages().idOfEnding().get(ending)))
                      .map(dialect -> new FileKind(dialect, ending)))
          .toList();
    }
    return sources.entrySet().stream()
        .map(
            it -> new FileKind(it.getValue().dialect, settings().languages().endingOf(it.getKey())))
        .toList();
  }

  /**
   * The group with no more than some files, and of those only the ones that a whole search is slow
   * for.
   */
  Group firstLook(Set<Path> files) {
    Map<Approach, Long> counts =
        sources.values().stream()
            .collect(Collectors.groupingBy(it -> Approach.of(it.dialect), Collectors.counting()));
    counts.entrySet().removeIf(it -> !it.getKey().isSlowFor(it.getValue()));
    SortedMap<Path, Member> some = new TreeMap<>(sources);
    some.keySet().retainAll(files);
    some.values().removeIf(it -> !counts.containsKey(Approach.of(it.dialect)));
    return new Group(
        key, configuration, some, List.of(), false, List.of(), List.of(), null, List.of());
  }

  boolean reads(Path file) {
    return sources.containsKey(file) || used.contains(file) || files().contains(file);
  }
}
