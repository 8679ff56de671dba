package dev.refrain.dialect.clojure.source;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.project.DiskLook;
import dev.refrain.syntax.Node;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads build files as data. */
public final class Builds {
  private static final String DEPS = "deps.edn";
  private static final String SHADOW = "shadow-cljs.edn";
  private static final String BABASHKA = "bb.edn";
  private static final List<String> FILES = List.of(DEPS, "project.clj", SHADOW, BABASHKA);

  private static final Function<Path, Build> IN_FOLDER =
      DiskLook.once(folder -> read(folder, around(folder)));

  private Builds() {}

  /** That of the nearest folder above a file that has a build file. */
  public static Build around(Path file) {
    Path folder = file.getParent();
    if (folder == null
        || !file.isAbsolute()
        || !file.getFileSystem().equals(FileSystems.getDefault())) {
      return Build.NONE;
    }
    return IN_FOLDER.apply(folder);
  }

  private static Build read(Path folder, Build outer) {
    Map<String, String> lintAs = Kondo.lintAs(folder).orElse(outer.lintAs());
    List<Build.Classpath> classpaths = new ArrayList<>();
    Set<Path> dependencies = new LinkedHashSet<>();
    for (String name : FILES) {
      Node form = form(folder.resolve(name));
      if (form != null && !leavesItToAnother(name, form)) {
        classpaths.add(classpath(folder, form, name.equals(BABASHKA) && !classpaths.isEmpty()));
        for (Project project : withLocal(new Project(folder, form), true)) {
          dependencies.addAll(project.folder.equals(folder) ? List.of() : project.roots());
          dependencies.addAll(Dependencies.of(project.folder, project.form));
        }
      }
    }
    return classpaths.isEmpty()
        ? new Build(outer.folder(), outer.classpaths(), outer.dependencies(), lintAs)
        : new Build(folder, classpaths, List.copyOf(dependencies), lintAs);
  }

  private static @Nullable Node form(Path file) {
    return Edn.data(file).stream()
        .filter(it -> Words.isMap(it) || it.head().equals("defproject"))
        .findFirst()
        .orElse(null);
  }

  /** Told to use deps.edn or Leiningen, shadow-cljs ignores its own paths and dependencies. */
  private static boolean leavesItToAnother(String name, Node form) {
    return name.equals(SHADOW)
        && Stream.of(":deps", ":lein")
            .map(key -> Edn.get(form, key))
            .anyMatch(it -> it != null && !it.isAtom("false") && !it.isAtom("nil"));
  }

  /** Beside another build, bb.edn is there for tasks, and has only the roots that it names. */
  private static Build.Classpath classpath(Path folder, Node form, boolean forTasks) {
    List<Path> main = new ArrayList<>();
    List<Project> projects = withLocal(new Project(folder, form), false);
    projects.stream()
        .skip(forTasks && Edn.get(form, ":paths") == null ? 1 : 0)
        .forEach(it -> main.addAll(it.roots()));
    List<Path> others = new ArrayList<>(forTasks ? List.of() : List.of(folder.resolve("test")));
    form.forEach(
        node -> {
          for (int i = 0; i + 1 < node.size(); i++) {
            if (CLOJURE.has("root-keys", node.child(i).text())) {
              others.addAll(Edn.paths(folder, node.child(i + 1)));
            }
          }
        });
    return new Build.Classpath(main, others);
  }

  private record Project(Path folder, Node form) {
    /** In deps.edn, a keyword among the paths stands for those of an alias. */
    List<Path> roots() {
      Node listed =
          Optional.ofNullable(Edn.get(form, ":paths")).orElse(Edn.get(form, ":source-paths"));
      if (listed == null) {
        return List.of(folder.resolve("src"));
      }
      List<Path> roots = new ArrayList<>(Edn.paths(folder, listed));
      listed.children().stream()
          .filter(Words::isKeyword)
          .forEach(
              it -> roots.addAll(Edn.paths(folder, Edn.get(Edn.get(form, ":aliases"), it.text()))));
      return roots;
    }
  }

  /** A project, and those that it reaches by {@code :local/root}; if asked, in its aliases too. */
  private static List<Project> withLocal(Project first, boolean inAliases) {
    List<Project> projects = new ArrayList<>(List.of(first));
    Set<Path> seen = new HashSet<>();
    for (int i = 0; i < projects.size(); i++) {
      Project project = projects.get(i);
      Node scope = inAliases && i == 0 ? project.form : Edn.get(project.form, ":deps");
      for (Path root : Dependencies.localRoots(project.folder, scope)) {
        Node form =
            Optional.ofNullable(form(root.resolve(DEPS))).orElse(form(root.resolve("project.clj")));
        if (form != null && seen.add(root)) {
          projects.add(new Project(root, form));
        }
      }
    }
    return projects;
  }
}
