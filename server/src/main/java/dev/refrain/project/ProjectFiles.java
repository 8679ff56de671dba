package dev.refrain.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a project's folder holds, each list in order of path.
 *
 * @param sources the files of every language
 * @param rules the {@code .rewrites} files
 * @param nested the roots of the projects inside it, whose files are not listed
 * @param unreadable the folders that could not be looked into
 * @param names for the real path of each file, the name that it is listed under
 */
public record ProjectFiles(
    List<Path> sources,
    List<Path> rules,
    List<Path> nested,
    List<Path> unreadable,
    Map<Path, Path> names) {
  public ProjectFiles {
    sources = sources.stream().sorted().toList();
    rules = rules.stream().sorted().toList();
    nested = nested.stream().sorted().toList();
    unreadable = unreadable.stream().sorted().toList();
    names = Map.copyOf(names);
  }
}
