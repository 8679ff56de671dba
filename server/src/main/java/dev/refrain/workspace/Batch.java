package dev.refrain.workspace;

import dev.refrain.dialect.Source;
import dev.refrain.project.RealPaths;
import dev.refrain.project.TextFile;
import dev.refrain.text.InputException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The snapshot that a command works on, and the user's names for its files. Paths in the snapshot
 * are absolute. Only the files that were given are in an analysis's scope.
 */
public final class Batch {
  /**
   * Why a file or a folder is left out.
   *
   * @param message the line for the user
   * @param unread whether not even the names in it are known
   */
  public record LeftOut(Path path, String message, boolean unread) {}

  /** A source that was given, by its path in the snapshot. */
  public record Given(Analysis analysis, Path path) {}

  private final Snapshot snapshot;
  private final Map<Analysis, GivenProject> projects = new LinkedHashMap<>();
  private final Map<Path, Input> inputs = new TreeMap<>();
  private final List<LeftOut> errors;

  Batch(Map<GivenProject, GroupState> states, List<LeftOut> errors) {
    this.errors = List.copyOf(errors);
    snapshot = new Snapshot(List.copyOf(states.values()));
    states.forEach(
        (project, state) -> {
          inputs.putAll(project.inputs());
          state.analyses().stream()
              .filter(analysis -> !analysis.inScope().isEmpty())
              .forEach(analysis -> projects.put(analysis, project));
        });
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** One for each project and language of which a sound file was given. */
  public List<Analysis> analyses() {
    return List.copyOf(projects.keySet());
  }

  /**
   * The source that the user knows by some name, if it was given.
   *
   * @throws InputException if it is left out for an error
   */
  public Optional<Given> find(Path name) {
    Path real = RealPaths.of(name);
    for (LeftOut error : errors) {
      if (RealPaths.of(error.path()).equals(real)) {
        throw new InputException(error.message());
      }
    }
    return analyses().stream()
        .flatMap(analysis -> analysis.inScope().stream().map(it -> new Given(analysis, it.path())))
        .filter(it -> RealPaths.of(it.path).equals(real))
        .findFirst();
  }

  public List<LeftOut> errors() {
    return errors;
  }

  /** The sources, equations and settings that were given, by their paths in the snapshot. */
  public Map<Path, Input> inputs() {
    return Collections.unmodifiableMap(inputs);
  }

  /** A file that a refactoring creates, as it is before that. */
  public Input newFile(Analysis analysis, Path path) {
    if (analysis.program().source(path) != null) {
      throw new IllegalStateException("an edit to " + path + ", which was not given");
    }
    return project(analysis).input(path, TextFile.utf8(shown(analysis, path), ""));
  }

  /** One of an analysis's files, spelled as the user would. */
  public Path shown(Analysis analysis, Path path) {
    Input given = inputs.get(path);
    return given != null ? given.path() : project(analysis).shown(path);
  }

  /** An error in one of an analysis's files, with that file named as the user would. */
  public InputException respelled(Analysis analysis, InputException error) {
    String message = String.valueOf(error.getMessage());
    return analysis.program().sources().stream()
        .map(Source::path)
        .filter(path -> message.startsWith(path + ":"))
        .findAny()
        .map(
            path ->
                new InputException(
                    shown(analysis, path) + message.substring(path.toString().length())))
        .orElse(error);
  }

  /** What the user knows an analysis by: its one file, or its project's folder. */
  public Path name(Analysis analysis) {
    List<Source> given = analysis.inScope();
    Path name =
        shown(
            analysis, given.size() == 1 ? given.get(0).path() : project(analysis).project().root());
    return name.toString().isEmpty() ? Path.of(".") : name;
  }

  private GivenProject project(Analysis analysis) {
    return Objects.requireNonNull(projects.get(analysis));
  }
}
