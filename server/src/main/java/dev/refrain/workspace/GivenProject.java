package dev.refrain.workspace;

import dev.refrain.dialect.Dialect;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Program;
import dev.refrain.project.Project;
import dev.refrain.project.RealPaths;
import dev.refrain.project.TextFile;
import dev.refrain.project.UsedLibraries;
import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The files of one project that a command was given, and the group that they make with its rest.
 */
final class GivenProject {
  private final Project project;
  private final Configuration configuration;
  private final UsedLibraries libraries;
  private final Argument argument;
  private final Consumer<Batch.LeftOut> errors;
  private final Map<Path, Input> inputs = new TreeMap<>();
  private final Map<Path, Document> documents = new HashMap<>();
  private final Set<Path> leftOut = new HashSet<>();

  /** Paths that were not given are spelled from the argument that led to the project. */
  GivenProject(
      Path root, Configuration configuration, Argument argument, Consumer<Batch.LeftOut> errors) {
    this.configuration = configuration;
    project = new Project(root, configuration.settings());
    this.argument = argument;
    this.errors = errors;
    libraries = new UsedLibraries(project);
  }

  Project project() {
    return project;
  }

  Set<Path> dialectFiles() {
    return configuration.dialectFiles();
  }

  Map<Path, Input> inputs() {
    return inputs;
  }

  Path shown(Path path) {
    return argument.shown(path);
  }

  boolean uses(Path path) {
    return libraries.contains(path);
  }

  boolean hasSources() {
    return !givenSources().isEmpty();
  }

  void add(Argument from, Path path) {
    read(path, from.shown(path))
        .ifPresent(
            file ->
                inputs.put(path, new Input(file, from.folder(), from.folder().relativize(path))));
  }

  /** A file that no argument names. */
  Input input(Path path, TextFile file) {
    Path folder = path.startsWith(argument.folder()) ? argument.folder() : project.root();
    return new Input(file, folder, folder.relativize(path));
  }

  /** Makes an existing library an input, if several files could add to it. */
  void joinLibrary() {
    Path library = library();
    Dialect dialect = dialect(library);
    if (givenSources().values().stream().filter(it -> it.equals(dialect)).count() > 1
        && !documents.containsKey(library)
        && Files.exists(library)) {
      read(library, shown(library)).ifPresent(file -> inputs.put(library, input(library, file)));
    }
  }

  /**
   * The analyses, without the files whose meaning is in doubt.
   *
   * @param chosenRules the equations to use in place of those that were given with the sources
   */
  GroupState analyse(@Nullable List<TextFile> chosenRules) {
    List<Path> rules =
        inputs.keySet().stream().filter(path -> Project.isRules(path) && !uses(path)).toList();
    if (chosenRules != null) {
      chosenRules.forEach(file -> documents.put(file.path(), Document.saved(file)));
      rules = chosenRules.stream().map(TextFile::path).toList();
    }
    Map<Path, Dialect> others = others();
    List<Path> used = libraries.sources();
    used.forEach(path -> documents.computeIfAbsent(path, Disk::load));

    GroupState state =
        new GroupState(group(others, rules, chosenRules == null, used), documents::get, null);
    for (Analysis analysis : state.analyses()) {
      Program scope = analysis.scope();
      analysis
          .inScope()
          .forEach(source -> leaveOut(source.path(), Diagnostics.unreadable(scope, source.path())));
      if (scope.dialect().takesEquations()) {
        rules.forEach(path -> leaveOut(path, RuleFiles.problems(document(path), scope)));
      }
    }
    return leftOut.isEmpty()
        ? state
        : new GroupState(group(others, rules, chosenRules == null, used), documents::get, state);
  }

  private Group group(
      Map<Path, Dialect> others, List<Path> rules, boolean ownEquations, List<Path> used) {
    SortedMap<Path, Group.Member> members = new TreeMap<>();
    others.forEach((path, dialect) -> members.put(path, onlooker(dialect)));
    givenSources()
        .forEach(
            (path, dialect) ->
                members.put(
                    path,
                    leftOut.contains(path)
                        ? onlooker(dialect)
                        : new Group.Member(dialect, Reach.EDITS)));
    Path library = library();
    boolean usable = members.containsKey(library) || !(Files.exists(library) || uses(library));
    return new Group(
        new Group.Key(project.root(), false),
        configuration,
        members,
        rules.stream().filter(path -> !leftOut.contains(path)).toList(),
        ownEquations,
        List.of(),
        used,
        usable ? library : null,
        libraries.notices());
  }

  /** Where no file can change what a name means, another file cannot make an edit wrong. */
  private static Group.Member onlooker(Dialect dialect) {
    return new Group.Member(dialect, dialect.hasStaticDefinitions() ? Reach.NAMES : Reach.READS);
  }

  private Map<Path, Dialect> givenSources() {
    return sourcesAmong(inputs.keySet());
  }

  /**
   * Reads the project's other sources in the given languages. Without a {@code refrain.json}, only
   * the library is known to belong with the inputs.
   */
  private Map<Path, Dialect> others() {
    Set<Path> given = documents.keySet().stream().map(RealPaths::of).collect(Collectors.toSet());
    Set<Dialect> dialects = Set.copyOf(givenSources().values());
    Map<Path, Dialect> others =
        sourcesAmong(
            Project.isRoot(project.root())
                ? project.files().sources()
                : List.of(project.library()));
    others.values().retainAll(dialects);
    others
        .keySet()
        .removeIf(
            path ->
                !Files.isRegularFile(path)
                    || given.contains(RealPaths.of(path))
                    || argument.isEarlierOutput(path));
    others.keySet().removeIf(path -> read(path, shown(path)).isEmpty());
    return others;
  }

  private Map<Path, Dialect> sourcesAmong(Collection<Path> paths) {
    Map<Path, Dialect> sources = new TreeMap<>();
    for (Path path : paths) {
      Dialect dialect = dialect(path);
      if (dialect != null && !uses(path)) {
        sources.put(path, dialect);
      }
    }
    return sources;
  }

  /** Where the library is or would be, under the name that it was given by. */
  private Path library() {
    Path real = RealPaths.of(project.library());
    return inputs.keySet().stream()
        .filter(path -> RealPaths.of(path).equals(real))
        .findAny()
        .orElse(project.library());
  }

  private @Nullable Dialect dialect(Path path) {
    return configuration.dialect(path);
  }

  private Document document(Path path) {
    return Objects.requireNonNull(documents.get(path));
  }

  private Optional<TextFile> read(Path path, Path shown) {
    try {
      TextFile file = TextFile.read(shown);
      documents.put(path, Document.saved(file.at(path)));
      return Optional.of(file);
    } catch (InputException e) {
      documents.put(path, Disk.load(path));
      // One of a library gets a notice, and must not stop the project that uses it.
      if (!uses(path)) {
        errors.accept(new Batch.LeftOut(path, String.valueOf(e.getMessage()), true));
      }
      return Optional.empty();
    }
  }

  private void leaveOut(Path path, List<Problem> problems) {
    if (!problems.isEmpty() && leftOut.add(path)) {
      Input given = inputs.get(path);
      Problem first = Collections.min(problems, Comparator.comparingInt(it -> it.span().start()));
      InputException error =
          InputException.at(
              (given == null ? path : given.path()).toString(), document(path).text(), first);
      errors.accept(new Batch.LeftOut(path, String.valueOf(error.getMessage()), false));
    }
  }
}
