package dev.refrain.workspace;

import dev.refrain.project.Project;
import dev.refrain.project.ProjectFiles;
import dev.refrain.project.RealPaths;
import dev.refrain.project.Settings;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sorts files into groups, each file into one. It remembers what it has seen of the folders, so a
 * new one is made whenever they may have changed.
 */
final class Grouping {
  private final List<Path> folders;
  private final boolean mayCreateFiles;
  private final Map<Path, Optional<Path>> roots = new HashMap<>();
  private final Map<Project, ProjectFiles> listings = new HashMap<>();

  Grouping(Collection<Path> folders, boolean mayCreateFiles) {
    this.folders = List.copyOf(folders);
    this.mayCreateFiles = mayCreateFiles;
  }

  /** The groups of the workspace's folders and of the open files, in a fixed order. */
  List<Group> groups(Set<Path> open, Function<Path, Settings> settingsOfRoot) {
    TreeSet<Path> pending = new TreeSet<>();
    SortedSet<Path> outside = new TreeSet<>();
    folders.forEach(folder -> rootOfFolder(folder).ifPresent(pending::add));
    open.forEach(file -> rootOf(file).ifPresentOrElse(pending::add, () -> outside.add(file)));

    List<Group> groups = new ArrayList<>();
    Set<Project> projects = new HashSet<>();
    // A nested project sorts after the one around it, so none comes up twice.
    for (Path root; (root = pending.pollFirst()) != null; ) {
      Project project = new Project(root, settingsOfRoot.apply(root));
      ProjectFiles listing = listings.computeIfAbsent(project, Project::files);
      projects.add(project);
      pending.addAll(listing.nested());
      groups.addAll(groupsOf(project, listing, open));
    }
    listings.keySet().retainAll(projects);
    groups.add(new Group(Group.Key.OUTSIDE, Settings.DEFAULT, outside, null));
    return groups;
  }

  /** Whether the file was on disk when its project's folder was listed. */
  boolean hasListed(Path file) {
    return listings.values().stream()
        .anyMatch(listing -> listing.sources().contains(file) || listing.rules().contains(file));
  }

  private List<Group> groupsOf(Project project, ProjectFiles listing, Set<Path> open) {
    SortedSet<Path> files = new TreeSet<>(listing.sources());
    files.addAll(listing.rules());
    files.add(project.root().resolve(Settings.FILE_NAME));
    files.removeIf(file -> !owns(project, file));

    SortedSet<Path> leftOut = new TreeSet<>();
    for (Path file : new TreeSet<>(open)) {
      if (owns(project, file) && !files.contains(file)) {
        boolean joins = !project.leavesOut(file) && displaceAlias(file, files, open);
        (joins ? files : leftOut).add(file);
      }
    }
    return List.of(
        new Group(
            new Group.Key(project.root(), false),
            project.settings(),
            files,
            library(project, files)),
        new Group(new Group.Key(project.root(), true), project.settings(), leftOut, null));
  }

  /** Makes room for a file opened through a link. False if its other name is open too. */
  private static boolean displaceAlias(Path file, Set<Path> files, Set<Path> open) {
    if (!Files.exists(file)) {
      return true;
    }
    Path real = RealPaths.of(file);
    List<Path> aliases = files.stream().filter(other -> RealPaths.of(other).equals(real)).toList();
    if (aliases.stream().anyMatch(open::contains)) {
      return false;
    }
    aliases.forEach(files::remove);
    return true;
  }

  private @Nullable Path library(Project project, Set<Path> files) {
    Path library = project.library();
    boolean creatable =
        mayCreateFiles
            && owns(project, library)
            && Files.notExists(library, LinkOption.NOFOLLOW_LINKS);
    return files.contains(library) || creatable ? library : null;
  }

  private boolean owns(Project project, Path file) {
    return rootOf(file).equals(Optional.of(project.root()));
  }

  private Optional<Path> rootOf(Path file) {
    return rootOfFolder(Objects.requireNonNullElse(file.getParent(), file));
  }

  /** The nearest folder with settings, else the innermost of the workspace's folders. */
  private Optional<Path> rootOfFolder(Path folder) {
    return roots.computeIfAbsent(
        folder,
        absent ->
            Optional.ofNullable(Project.rootOf(folder))
                .or(
                    () ->
                        folders.stream()
                            .filter(folder::startsWith)
                            .max(Comparator.comparingInt(Path::getNameCount))));
  }
}
