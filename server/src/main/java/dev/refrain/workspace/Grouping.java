package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.program.Dialects;
import dev.refrain.project.Project;
import dev.refrain.project.ProjectFiles;
import dev.refrain.project.RealPaths;
import dev.refrain.project.Settings;
import dev.refrain.project.UsedLibraries;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sorts an editor's files into groups. It remembers what it has seen of the folders, so a new one
 * is made whenever they may have changed.
 */
final class Grouping {
  /** What the disk holds for a project. */
  private record Listing(ProjectFiles own, UsedLibraries libraries, List<Path> used) {
    static Listing of(Project project) {
      UsedLibraries libraries = new UsedLibraries(project);
      return new Listing(project.files(), libraries, libraries.sources());
    }
  }

  private final List<Path> folders;
  private final boolean mayCreateFiles;
  private final Map<Path, Optional<Path>> roots = new HashMap<>();
  private final Map<Path, Path> realPaths = new HashMap<>();
  private final Map<Project, Listing> listings = new LinkedHashMap<>();

  Grouping(Collection<Path> folders, boolean mayCreateFiles) {
    this.folders = List.copyOf(folders);
    this.mayCreateFiles = mayCreateFiles;
  }

  /**
   * The groups of the workspace's folders and of the open files, in a fixed order.
   *
   * @param declared the editor's word on the language of an open file
   */
  List<Group> groups(
      Set<Path> open,
      Map<Path, Dialect> declared,
      Function<Path, Configuration> configurationOfRoot) {
    TreeSet<Path> pending = new TreeSet<>();
    folders.forEach(folder -> rootOfFolder(folder).ifPresent(pending::add));
    open.forEach(file -> rootOf(file).ifPresent(pending::add));

    List<Group> groups = new ArrayList<>();
    Set<Project> projects = new HashSet<>();
    // A nested project sorts after the one around it, so none comes up twice.
    for (Path root; (root = pending.pollFirst()) != null; ) {
      Configuration configuration = configurationOfRoot.apply(root);
      Project project = new Project(root, configuration.settings());
      Listing listing = listings.computeIfAbsent(project, Listing::of);
      projects.add(project);
      listing.own.nested().stream()
          .filter(it -> !listing.libraries.contains(it))
          .forEach(pending::add);
      groups.addAll(groupsOf(project, configuration, listing, open));
    }
    listings.keySet().retainAll(projects);
    Set<Path> strays = new TreeSet<>(open);
    groups.forEach(group -> strays.removeAll(group.files()));
    groups.add(outside(strays, declared));
    return groups;
  }

  /** Whether the file was on disk when its project's folder was listed. */
  boolean hasListed(Path file) {
    return listings.values().stream().anyMatch(listing -> listing.own.names().containsValue(file));
  }

  /** The name that a project lists the file with this real path under. */
  Optional<Path> listedName(Path real) {
    return listings.values().stream()
        .map(listing -> listing.own.names().get(real))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private List<Group> groupsOf(
      Project project, Configuration configuration, Listing listing, Set<Path> open) {
    SortedSet<Path> files = new TreeSet<>(listing.own.names().values());
    files.removeIf(file -> !owns(project, file) || listing.libraries.contains(file));
    SortedSet<Path> leftOut = new TreeSet<>();
    for (Path file : new TreeSet<>(open)) {
      if (files.contains(file) || !(project.isSource(file) || Project.isRules(file))) {
        continue;
      }
      // A buffer hides its file under every name, or edits would be worked out from the disk.
      Path real = realPaths.computeIfAbsent(file, RealPaths::of);
      Path alias = listing.own.names().getOrDefault(real, file);
      if (!open.contains(alias) && files.remove(alias)) {
        files.add(file);
      } else if (owns(project, file)) {
        boolean apart =
            project.leavesOut(file) || listing.libraries.contains(file) || !alias.equals(file);
        (apart ? leftOut : files).add(file);
      }
    }

    Path library = library(project, listing, files);
    boolean wholeProject = project.settings().scope() == Settings.Scope.WORKSPACE;
    List<String> notices = new ArrayList<>(listing.libraries.notices());
    notices.addAll(configuration.notices());
    listing.own.unreadable().stream()
        .filter(Files::exists)
        .forEach(folder -> notices.add(folder + " is left out: it cannot be read."));
    return List.of(
        new Group(
            new Group.Key(project.root(), false),
            configuration,
            members(
                configuration,
                files,
                file -> wholeProject || open.contains(file) || file.equals(library)),
            files.stream().filter(Project::isRules).toList(),
            true,
            List.of(),
            listing.used,
            library,
            notices),
        new Group(
            new Group.Key(project.root(), true),
            configuration,
            members(configuration, leftOut, file -> !listing.libraries.contains(file)),
            leftOut.stream().filter(Project::isRules).toList(),
            true,
            List.of(),
            List.of(),
            null,
            List.of()));
  }

  private static SortedMap<Path, Group.Member> members(
      Configuration configuration, Set<Path> files, Predicate<Path> inScope) {
    SortedMap<Path, Group.Member> members = new TreeMap<>();
    for (Path file : files) {
      Dialect dialect = configuration.dialect(file);
      if (dialect != null) {
        members.put(
            file, new Group.Member(dialect, inScope.test(file) ? Reach.EDITS : Reach.READS));
      }
    }
    return members;
  }

  /** The open files that no project has, but for those in a language that theirs turns off. */
  private Group outside(Set<Path> strays, Map<Path, Dialect> declared) {
    SortedMap<Path, Group.Member> members = new TreeMap<>();
    for (Path file : strays) {
      Dialect dialect = Optional.ofNullable(Dialects.of(file)).orElse(declared.get(file));
      if (dialect != null
          && listings.keySet().stream()
              .filter(project -> owns(project, file))
              .allMatch(project -> project.settings().languages().ids().contains(dialect.id()))) {
        members.put(file, new Group.Member(dialect, Reach.EDITS));
      }
    }
    List<Path> rules = strays.stream().filter(Project::isRules).toList();
    return new Group(
        Group.Key.OUTSIDE,
        Configuration.DEFAULT,
        members,
        rules,
        true,
        strays.stream().filter(Project::isDialect).toList(),
        List.of(),
        null,
        List.of());
  }

  private @Nullable Path library(Project project, Listing listing, Set<Path> files) {
    Path library = project.library();
    boolean creatable =
        mayCreateFiles
            && owns(project, library)
            && !listing.libraries.contains(library)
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
