package dev.refrain.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The folders that a project names in {@code paths}: its libraries, which are never edited. */
public final class UsedLibraries {
  private final Project project;
  private final Path root;
  private final List<Path> folders;

  public UsedLibraries(Project project) {
    this.project = project;
    root = RealPaths.of(project.root());
    folders = project.settings().paths().stream().map(root::resolve).map(RealPaths::of).toList();
  }

  /** Whether a path is a library's. A folder around the project does not take its own files. */
  public boolean contains(Path path) {
    if (folders.isEmpty()) {
      return false;
    }
    Path real = RealPaths.of(path);
    return folders.stream()
        .anyMatch(
            folder ->
                real.startsWith(folder) && !(root.startsWith(folder) && real.startsWith(root)));
  }

  /** The libraries' sources in the project's languages, in order of path. */
  public List<Path> sources() {
    Settings plain = Settings.defaults(project.settings().languages());
    Set<Path> sources = new TreeSet<>();
    Set<Path> seen = new HashSet<>();
    for (Deque<Path> pending = new ArrayDeque<>(folders); !pending.isEmpty(); ) {
      Path folder = pending.remove();
      if (seen.add(RealPaths.of(folder))) {
        ProjectFiles found = new Project(folder, plain).files();
        // A link may lead out of the libraries, but must not bring the project's files in.
        found.sources().stream()
            .filter(file -> contains(file) || !RealPaths.of(file).startsWith(root))
            .forEach(sources::add);
        pending.addAll(found.nested());
      }
    }
    return List.copyOf(sources);
  }

  /** A sentence for each folder that is missing. That is no error, as machines differ. */
  public List<String> notices() {
    return folders.stream()
        .filter(folder -> !Files.isDirectory(folder))
        .map(
            folder ->
                Settings.FILE_NAME + " has " + folder + " in 'paths', but that is not a folder.")
        .toList();
  }
}
