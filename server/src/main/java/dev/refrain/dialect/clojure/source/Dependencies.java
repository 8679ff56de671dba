package dev.refrain.dialect.clojure.source;

import dev.refrain.memo.Memo;
import dev.refrain.project.DiskLook;
import dev.refrain.project.FileStamp;
import dev.refrain.syntax.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the libraries that a build names, where its own tools have put them. Nothing is fetched.
 */
public final class Dependencies {
  private static final Path HOME = Path.of(System.getProperty("user.home"));
  private static final String WORD = "\\w[\\w.+-]*";

  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "<dependency>\\s*<groupId>(%s)</groupId>\\s*<artifactId>(%s)</artifactId>\\s*<version>(%s)</version>(?!\\s*<scope>test)"
              .formatted(WORD, WORD, WORD));

  private static final int MAX_JARS_OPEN = 2_000;

  /** A jar stays open until it changes, as the paths into it outlive a version of the project. */
  private static final Memo<List<Object>, Path> OPENED = Memo.recent(MAX_JARS_OPEN);

  private Dependencies() {}

  /** The jars and the source folders that a build's form asks for, in any alias or profile. */
  static List<Path> of(Path folder, Node build) {
    Node local = Words.after(build.isList() ? ":local-repo" : ":mvn/local-repo", build.children());
    Path repository =
        local == null
            ? HOME.resolve(".m2/repository")
            : Edn.paths(folder, local).stream().findFirst().orElse(folder);
    Set<Path> found = new LinkedHashSet<>();
    build.forEach(
        node -> {
          for (int i = 0; i + 1 < node.size(); i++) {
            if (node.kind() == Node.Kind.VECTOR
                && node.child(i).text().matches(WORD + "(/" + WORD + ")?")) {
              found.addAll(places(folder, repository, node.child(i).text(), node.child(i + 1)));
            }
          }
        });
    List<Path> all = new ArrayList<>(found);
    for (int i = 0; i < all.size(); i++) {
      neededBy(all.get(i), repository).stream().filter(found::add).forEach(all::add);
    }
    return all;
  }

  private static List<Path> places(Path folder, Path repository, String library, Node coordinate) {
    String artifact = Words.unqualified(library);
    String group = Words.qualifier(library).isEmpty() ? artifact : Words.qualifier(library);
    String version =
        text(coordinate.isLeaf() ? coordinate : Words.after(":mvn/version", coordinate.children()));
    String commit = text(Words.after(":git/sha", coordinate.children()));
    Node local = Words.after(":local/root", coordinate.children());
    if (version != null) {
      return List.of(jar(repository, group, artifact, version));
    }
    if (commit != null) {
      return List.of(HOME.resolve(Path.of(".gitlibs", "libs", group, artifact, commit, "src")));
    }
    return Edn.paths(folder, local).stream().map(it -> isJar(it) ? it : it.resolve("src")).toList();
  }

  /** The folders and jars that some part of a build's form names by {@code :local/root}. */
  static List<Path> localRoots(Path folder, @Nullable Node part) {
    List<Path> roots = new ArrayList<>();
    if (part != null) {
      part.forEach(
          it -> roots.addAll(Edn.paths(folder, Words.after(":local/root", it.children()))));
    }
    return roots;
  }

  private static @Nullable String text(@Nullable Node string) {
    return string != null && string.text().matches('"' + WORD + '"')
        ? string.text().replace("\"", "")
        : null;
  }

  private static boolean isJar(Path path) {
    return path.toString().endsWith(".jar");
  }

  private static Path jar(Path repository, String group, String artifact, String version) {
    return repository.resolve(
        Path.of(group.replace('.', '/'), artifact, version, artifact + "-" + version + ".jar"));
  }

  /** The jars whose versions the description beside a jar writes out. */
  private static List<Path> neededBy(Path jar, Path repository) {
    Path pom = Path.of(jar.toString().replaceFirst("\\.jar$", ".pom"));
    return DiskLook.read(pom, it -> DEPENDENCY.matcher(it.text()).results().toList()).stream()
        .flatMap(List::stream)
        .map(it -> jar(repository, it.group(1), it.group(2), it.group(3)))
        .toList();
  }

  /** The files of a namespace among a build's libraries. */
  public static List<Path> filesOf(String module, Build build) {
    if (!module.matches("[\\w-]+(\\.[\\w-]+)*")) {
      return List.of();
    }
    String stem = module.replace('.', '/').replace('-', '_');
    return build.dependencies().stream()
        .flatMap(place -> isJar(place) ? root(place).stream() : Stream.of(place))
        .flatMap(
            root -> Stream.of(".clj", ".cljc", ".cljs").map(ending -> root.resolve(stem + ending)))
        .filter(Files::isRegularFile)
        .toList();
  }

  private static Optional<Path> root(Path jar) {
    try {
      return Optional.ofNullable(FileStamp.of(jar))
          .map(stamp -> OPENED.get(List.of(jar, stamp), unopened -> open(jar)));
    } catch (UncheckedIOException | ProviderNotFoundException damaged) {
      // Its namespaces are then said to be out of sight.
      return Optional.empty();
    }
  }

  private static Path open(Path jar) {
    try {
      return FileSystems.newFileSystem(jar).getPath("/");
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }
}
