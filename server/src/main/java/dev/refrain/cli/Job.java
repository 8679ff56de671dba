package dev.refrain.cli;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Source;
import dev.refrain.program.Dialects;
import dev.refrain.project.Project;
import dev.refrain.project.RealPaths;
import dev.refrain.project.Settings;
import dev.refrain.project.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files of one project that a command was given. */
final class Job {
  private final Project project;
  private final Argument argument;
  private final List<Input> inputs = new ArrayList<>();

  /** Paths that were not given are spelled from the argument that led to the project. */
  Job(Path root, Argument argument) {
    this.argument = argument;
    Settings settings = Settings.DEFAULT;
    if (Project.isRoot(root)) {
      TextFile file = TextFile.read(argument.shown(root.resolve(Settings.FILE_NAME)));
      settings = Settings.parse(file.text());
      file.refuse(settings.problems());
    }
    project = new Project(root, settings);
  }

  void add(Input input) {
    inputs.add(input);
  }

  Project project() {
    return project;
  }

  /** The project's folder, as the user would write it. */
  Path folder() {
    Path shown = argument.shown(project.root());
    return shown.toString().isEmpty() ? Path.of(".") : shown;
  }

  /** The sources, the equations and the settings. */
  List<Input> inputs() {
    return List.copyOf(inputs);
  }

  List<Input> sources() {
    return inputs.stream().filter(input -> Dialects.of(input.path()) != null).toList();
  }

  List<TextFile> rules() {
    return inputs.stream().map(Input::file).filter(file -> Project.isRules(file.path())).toList();
  }

  /**
   * Makes an existing library one of the inputs, if several files could add to it. It is then
   * extended, never overwritten.
   */
  void includeLibrary() {
    Path library = argument.shown(project.library());
    Dialect language = Dialects.of(library);
    if (language != null
        && given(language).size() > 1
        && Files.exists(library)
        && givenLibrary() == null) {
      add(new Input(TextFile.read(library), libraryName()));
    }
  }

  /** Where the library is or would be. */
  Path library() {
    Input given = givenLibrary();
    return given == null ? argument.shown(project.library()) : given.path();
  }

  /** What {@code --out} calls the library. */
  Path libraryName() {
    Path library = project.library();
    return (library.startsWith(argument.folder()) ? argument.folder() : project.root())
        .relativize(library);
  }

  List<Input> given(Dialect language) {
    return inputs.stream().filter(input -> language.equals(Dialects.of(input.path()))).toList();
  }

  /**
   * The project's other files of a language, which are read but never changed. Without a {@code
   * refrain.json}, only the library is known to belong with the inputs.
   */
  List<Source> others(Dialect language) {
    Set<Path> given =
        inputs.stream().map(input -> RealPaths.of(input.path())).collect(Collectors.toSet());
    List<Path> all =
        Project.isRoot(project.root()) ? project.files().sources() : List.of(project.library());
    return all.stream()
        .filter(path -> language.equals(Dialects.of(path)) && Files.isRegularFile(path))
        .filter(path -> !given.contains(RealPaths.of(path)) && !argument.isEarlierOutput(path))
        .map(path -> parse(TextFile.read(argument.shown(path)), language))
        .toList();
  }

  static Source parse(TextFile file, Dialect language) {
    return language.read(Map.of(file.path(), file.text()), path -> null).get(0);
  }

  private @Nullable Input givenLibrary() {
    Path real = RealPaths.of(project.library());
    return inputs.stream()
        .filter(input -> RealPaths.of(input.path()).equals(real))
        .findAny()
        .orElse(null);
  }
}
