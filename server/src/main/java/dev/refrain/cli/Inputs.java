package dev.refrain.cli;

import dev.refrain.program.Dialects;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the paths given into projects. Each belongs to its nearest {@code refrain.json}; those that
 * have none make one project together.
 */
final class Inputs {
  private final Map<Path, Job> jobs = new TreeMap<>();
  private final Set<Path> seen = new HashSet<>();

  private Inputs() {}

  /**
   * The projects that have source files. What an earlier run put in the output folder is skipped.
   */
  static List<Job> of(List<Path> paths, @Nullable Path output) {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new InputException(path + ": no such file or folder");
      }
    }
    List<Argument> arguments = paths.stream().map(path -> Argument.of(path, output)).toList();
    List<Argument> loose =
        arguments.stream().filter(argument -> Project.rootOf(argument.folder()) == null).toList();
    Inputs inputs = new Inputs();
    for (Argument argument : arguments) {
      Path root = Project.rootOf(argument.folder());
      Job job = inputs.job(root == null ? rootOf(loose) : root, argument);
      if (argument.isFolder()) {
        inputs.addFolder(job, argument, argument.folder());
      } else {
        inputs.addNamedFile(job, argument);
      }
    }
    List<Job> jobs = inputs.jobs.values().stream().filter(job -> !job.sources().isEmpty()).toList();
    if (jobs.isEmpty()) {
      throw new InputException(
          paths.get(0) + ": there are no source files here (" + endings() + ")");
    }
    return jobs;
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

  private Job job(Path root, Argument argument) {
    return jobs.computeIfAbsent(root, unused -> new Job(root, argument));
  }

  private void addFolder(Job job, Argument argument, Path folder) {
    ProjectFiles files = job.project().files(folder);
    if (!files.unreadable().isEmpty()) {
      throw new InputException(
          argument.shown(files.unreadable().get(0)) + ": this folder cannot be read");
    }
    List<Path> found = new ArrayList<>(files.sources());
    found.addAll(files.rules());
    if (Project.isRoot(folder)) {
      found.add(folder.resolve(Settings.FILE_NAME));
    }
    for (Path file : found) {
      if (!argument.isEarlierOutput(file)) {
        add(job, argument, file);
      }
    }
    for (Path nested : files.nested()) {
      if (!argument.isEarlierOutput(nested)) {
        addFolder(job(nested, argument), argument, nested);
      }
    }
  }

  private void addNamedFile(Job job, Argument argument) {
    Path file = argument.path();
    if (!Project.reads(file)) {
      throw new InputException(
          argument.shown(file) + ": this is not a source file (" + endings() + ")");
    }
    add(job, argument, file);
  }

  private void add(Job job, Argument argument, Path file) {
    if (seen.add(RealPaths.of(file))) {
      job.add(new Input(TextFile.read(argument.shown(file)), argument.folder().relativize(file)));
    }
  }

  private static String endings() {
    return Dialects.ALL.stream()
        .flatMap(language -> language.extensions().stream())
        .collect(Collectors.joining(", "));
  }
}
