package dev.refrain.workspace;

import dev.refrain.dialect.file.BadDialect;
import dev.refrain.project.DiskLook;
import dev.refrain.project.Project;
import dev.refrain.project.ProjectFiles;
import dev.refrain.project.RealPaths;
import dev.refrain.project.Settings;
import dev.refrain.project.TextFile;
import dev.refrain.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes a snapshot of the paths that a command is given. Each belongs to its nearest {@code
 * refrain.json}; those that have none make one project together. A file with an error is left out,
 * and it is for the command to decide whether to go on.
 */
public final class BatchLoader {
  private final List<Path> paths;
  private final Map<Path, GivenProject> projects = new TreeMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final List<Batch.LeftOut> errors = new ArrayList<>();
  private @Nullable Path output;
  private @Nullable List<TextFile> rules;
  private @Nullable Integer maxArity;
  private boolean joinsLibrary;

  public BatchLoader(List<Path> paths) {
    this.paths = List.copyOf(paths);
  }

  /** Skips what an earlier run put in this folder. */
  public BatchLoader output(@Nullable Path folder) {
    output = folder;
    return this;
  }

  /** Uses these equations; with null, those that the given folders bring. */
  public BatchLoader rules(@Nullable List<TextFile> files) {
    rules = files;
    return this;
  }

  /** Overrides the setting, unless null. */
  public BatchLoader maxArity(@Nullable Integer most) {
    maxArity = most;
    return this;
  }

  /** Counts a project's library as given, if several of the given files could add to it. */
  public BatchLoader withLibrary() {
    joinsLibrary = true;
    return this;
  }

  /**
   * Reads and analyses the files. To be called once.
   *
   * @throws InputException for a wrong path, bad settings, or if there is no source at all
   */
  public Batch load() {
    DiskLook.again();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new InputException(path + ": no such file or folder");
      }
    }
    List<Argument> arguments = paths.stream().map(path -> Argument.of(path, output)).toList();
    List<Argument> loose =
        arguments.stream().filter(argument -> Project.rootOf(argument.folder()) == null).toList();
    for (Argument argument : arguments) {
      Path root = Project.rootOf(argument.folder());
      GivenProject project = project(root == null ? rootOf(loose) : root, argument);
      if (argument.isFolder()) {
        addFolder(project, argument, argument.folder());
      } else {
        addNamedFile(project, argument);
      }
    }

    Map<GivenProject, GroupState> states = new LinkedHashMap<>();
    for (GivenProject project : projects.values()) {
      if (project.hasSources()) {
        if (joinsLibrary) {
          project.joinLibrary();
        }
        states.put(project, project.analyse(rules));
      }
    }
    if (states.isEmpty() && errors.isEmpty()) {
      throw new InputException(
          paths.get(0)
              + ": there are no source files here"
              + endings(projects.values().iterator().next()));
    }
    return new Batch(states, errors);
  }

  /**
   * The folder that holds them all; the first one's, if that is far from them and from the user.
   */
  private static Path rootOf(List<Argument> loose) {
    Path first = loose.get(0).folder();
    Path here = RealPaths.of(Path.of(""));
    Path root = first;
    while (root != null && (root.startsWith(here) || root.equals(first))) {
      Path candidate = root;
      if (loose.stream().allMatch(argument -> argument.folder().startsWith(candidate))) {
        return root;
      }
      root = root.getParent();
    }
    return first;
  }

  private GivenProject project(Path root, Argument argument) {
    return projects.computeIfAbsent(
        root,
        unused -> new GivenProject(root, configuration(root, argument), argument, errors::add));
  }

  private Configuration configuration(Path root, Argument argument) {
    Configuration configuration = Configuration.DEFAULT;
    if (Project.isRoot(root)) {
      TextFile file = TextFile.read(argument.shown(root.resolve(Settings.FILE_NAME)));
      configuration = Configuration.of(root, file.text(), Disk::load, configuration);
      for (BadDialect.Fault fault : configuration.dialects().faults()) {
        TextFile.read(argument.shown(fault.file())).refuse(List.of(fault.problem()));
      }
      file.refuse(configuration.problems());
    }
    return maxArity == null ? configuration : configuration.withMaxArity(maxArity);
  }

  private void addFolder(GivenProject project, Argument argument, Path folder) {
    ProjectFiles files = project.project().files(folder);
    for (Path unreadable : files.unreadable()) {
      errors.add(
          new Batch.LeftOut(
              unreadable, argument.shown(unreadable) + ": this folder cannot be read", true));
    }
    List<Path> found = new ArrayList<>(files.sources());
    found.addAll(files.rules());
    if (Project.isRoot(folder)) {
      found.add(folder.resolve(Settings.FILE_NAME));
      project.dialectFiles().stream().filter(file -> file.startsWith(folder)).forEach(found::add);
    }
    for (Path file : found) {
      if (!argument.isEarlierOutput(file)) {
        add(project, argument, file);
      }
    }
    for (Path nested : files.nested()) {
      if (!argument.isEarlierOutput(nested) && !project.uses(nested)) {
        addFolder(project(nested, argument), argument, nested);
      }
    }
  }

  private void addNamedFile(GivenProject project, Argument argument) {
    Path file = argument.path();
    if (!project.project().settings().reads(file)) {
      throw new InputException(
          argument.shown(file) + ": this is not a source file" + endings(project));
    }
    add(project, argument, file);
  }

  private void add(GivenProject project, Argument argument, Path file) {
    if (seen.add(RealPaths.of(file))) {
      project.add(argument, file);
    }
  }

  private static String endings(GivenProject project) {
    Settings settings = project.project().settings();
    String outsidePaths = settings.paths().isEmpty() ? "" : ", outside the folders in 'paths'";
    return " ("
        + String.join(", ", settings.languages().endings())
        + outsidePaths
        + "); for a language of your own, run 'refrain init'";
  }
}
