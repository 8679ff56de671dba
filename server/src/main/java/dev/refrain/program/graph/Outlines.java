package dev.refrain.program.graph;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Import;
import dev.refrain.dialect.Outline;
import dev.refrain.dialect.Source;
import dev.refrain.learn.Workers;
import dev.refrain.memo.Memo;
import dev.refrain.project.DiskLook;
import dev.refrain.project.TextFile;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The files in sight with their outlines: the project's, its libraries', and installed modules. */
final class Outlines {
  private static final Memo<SyntaxTree, Outline> BY_TREE = Memo.weak();

  private static final Function<Supplier<Optional<Source>>, Optional<Source>> INSTALLED =
      DiskLook.once(Supplier::get);

  private record InstalledModule(Dialect dialect, String name, Path user)
      implements Supplier<Optional<Source>> {
    @Override
    public Optional<Source> get() {
      return dialect.modules().installedAt(name, user).stream()
          .flatMap(path -> new InstalledFile(dialect, path).get().stream())
          .findFirst();
    }
  }

  private record InstalledFile(Dialect dialect, Path path)
      implements Supplier<Optional<Source>>, Function<TextFile, Source> {
    @Override
    public Optional<Source> get() {
      return DiskLook.read(path, this);
    }

    @Override
    public Source apply(TextFile file) {
      return dialect.read(Map.of(path, file.text()), unseen -> null).get(0);
    }
  }

  private final Dialect dialect;
  private final Map<Path, Source> sources = new LinkedHashMap<>();
  private final Map<Path, Outline> outlines = new LinkedHashMap<>();
  private final Map<String, List<Path>> byFileName = new HashMap<>();

  /** For each installed file, the one in the project that led to it. */
  private final Map<Path, Path> installed = new HashMap<>();

  Outlines(Dialect dialect, List<Source> project, List<Source> dependencies) {
    this.dialect = dialect;
    Workers.map(project, this::read);
    project.forEach(this::add);
    dependencies.forEach(this::add);
    addInstalled();
  }

  private Outline read(Source source) {
    return BY_TREE.get(source.tree(), dialect.modules()::outline);
  }

  private void add(Source source) {
    if (sources.putIfAbsent(source.path(), source) == null) {
      outlines.put(source.path(), read(source));
      byFileName
          .computeIfAbsent(String.valueOf(source.path().getFileName()), name -> new ArrayList<>())
          .add(source.path());
    }
  }

  /** Adds the installed modules that are imported, and in turn what those import and include. */
  private void addInstalled() {
    Set<String> found = new HashSet<>();
    outlines.values().forEach(outline -> found.add(outline.module()));
    List<Path> unread = new ArrayList<>(outlines.keySet());
    for (int i = 0; i < unread.size(); i++) {
      Path file = unread.get(i);
      Path user = installed.getOrDefault(file, file);
      List<Source> more = new ArrayList<>();
      for (Import used : outline(file).imports()) {
        if (found.add(used.module()) && dialect.modules().library(used.module()) == null) {
          INSTALLED.apply(new InstalledModule(dialect, used.module(), user)).ifPresent(more::add);
        }
      }
      for (Outline.Load load :
          installed.containsKey(file) ? outline(file).loads() : List.<Outline.Load>of()) {
        Optional.ofNullable(beside(file, load.file()))
            .flatMap(path -> INSTALLED.apply(new InstalledFile(dialect, path)))
            .ifPresent(more::add);
      }
      for (Source source : more) {
        if (!sources.containsKey(source.path())) {
          add(source);
          installed.put(source.path(), user);
          unread.add(source.path());
        }
      }
    }
  }

  Map<Path, Outline> all() {
    return outlines;
  }

  Outline outline(Path file) {
    return Objects.requireNonNull(outlines.get(file));
  }

  Source source(Path file) {
    return Objects.requireNonNull(sources.get(file));
  }

  /**
   * The files that a load may mean: the one beside the loader, else any whose path ends so, since
   * the working folder and the search path are not known.
   */
  List<Path> loadedBy(Path loader, String written) {
    List<String> names = new ArrayList<>(List.of(written));
    dialect.extensions().forEach(ending -> names.add(written + ending));
    for (String name : names) {
      Path beside = beside(loader, name);
      for (Path file : beside == null ? List.<Path>of() : named(beside)) {
        if (file.normalize().equals(beside)) {
          return List.of(file);
        }
      }
    }
    List<Path> found = new ArrayList<>();
    for (String name : names) {
      Path tail =
          beside(loader.getFileSystem().getPath(""), name.replaceFirst("^(\\.{0,2}/)+", ""));
      for (Path file : tail == null ? List.<Path>of() : named(tail)) {
        if (file.endsWith(tail) || file.toAbsolutePath().endsWith(tail)) {
          found.add(file);
        }
      }
    }
    return found;
  }

  private List<Path> named(Path like) {
    return byFileName.getOrDefault(String.valueOf(like.getFileName()), List.of());
  }

  private static @Nullable Path beside(Path file, @Nullable String name) {
    try {
      return name == null ? null : file.resolveSibling(name).normalize();
    } catch (InvalidPathException notAFile) {
      return null;
    }
  }
}
