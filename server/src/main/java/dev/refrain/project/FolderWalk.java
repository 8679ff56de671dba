package dev.refrain.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lists a project's files below a folder. Symbolic links are followed last, so a file that can be
 * reached in two ways is listed once, under its own name.
 */
final class FolderWalk {
  private record Link(Path path, IgnoreRules rules) {}

  private final Project project;
  private final Predicate<Path> isSource;
  private final Path start;
  private final Path realStart;
  private final Set<Path> seen = new HashSet<>();
  private final Map<Path, Path> names = new HashMap<>();
  private final Deque<Link> links = new ArrayDeque<>();
  private final List<Path> sources = new ArrayList<>();
  private final List<Path> rules = new ArrayList<>();
  private final List<Path> nested = new ArrayList<>();
  private final List<Path> unreadable = new ArrayList<>();

  FolderWalk(Project project, Path start, Predicate<Path> isSource) {
    this.isSource = isSource;
    this.project = project;
    this.start = start;
    realStart = RealPaths.of(start);
  }

  ProjectFiles run() {
    // The library goes first: left out, or listed under another name, it would be overwritten.
    Path library = project.library();
    if (library.startsWith(start) && project.isSource(library) && Files.isRegularFile(library)) {
      file(library, RealPaths.of(library));
    }
    folder(start, realStart, IgnoreRules.above(project, start));
    while (!links.isEmpty()) {
      Link link = links.remove();
      Path target = RealPaths.of(link.path);
      if (leadsSomewhereNew(target)) {
        visit(link.path, target, link.rules);
      }
    }
    return new ProjectFiles(sources, rules, nested, unreadable, names);
  }

  private void folder(Path folder, Path real, IgnoreRules outer) {
    if (!seen.add(real)) {
      return;
    }
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      unreadable.add(folder);
      return;
    }
    IgnoreRules ignoring = outer.entering(folder);
    for (Path entry : entries) {
      if (Files.isSymbolicLink(entry)) {
        links.add(new Link(entry, ignoring));
      } else {
        visit(entry, real.resolve(entry.getFileName()), ignoring);
      }
    }
  }

  private void visit(Path path, Path real, IgnoreRules ignoring) {
    boolean isFolder = Files.isDirectory(path);
    if (!(isFolder || isWanted(path)) || ignoring.ignores(path, isFolder)) {
      return;
    }
    if (isFolder && Project.isRoot(path)) {
      nested.add(path);
    } else if (isFolder) {
      folder(path, real, ignoring);
    } else if (Files.isRegularFile(path)) {
      file(path, real);
    }
  }

  private void file(Path path, Path real) {
    if (seen.add(real)) {
      names.put(real, path);
      (Project.isRules(path) ? rules : sources).add(path);
    }
  }

  /** False for a loop, for what the walk has listed or left out, and for another project's part. */
  private boolean leadsSomewhereNew(Path target) {
    boolean walked =
        target.startsWith(realStart) && (isWanted(target) || Files.isDirectory(target));
    if (walked || realStart.startsWith(target)) {
      return false;
    }
    Path owner = Project.rootOf(target);
    return owner == null || owner.equals(RealPaths.of(project.root()));
  }

  private boolean isWanted(Path file) {
    return isSource.test(file) || Project.isRules(file);
  }
}
