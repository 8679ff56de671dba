package dev.refrain.dialect.clojure.source;

import dev.refrain.project.TextFile;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.InputException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What the build files and clj-kondo's configuration above a folder say. They are read as data.
 *
 * @param main the source roots that are there without any alias or profile
 * @param others those that only tests and tools have
 * @param dependencies the jars and the folders in which libraries would be, if they are on the disk
 * @param lintAs for a macro's full name, that of the one whose shape it has
 */
public record Build(
    List<Path> main, List<Path> others, List<Path> dependencies, Map<String, String> lintAs) {
  public static final Build NONE = new Build(List.of(), List.of(), List.of(), Map.of());

  private static final List<String> FILES = List.of("deps.edn", "project.clj", "bb.edn");
  private static final Set<String> ROOTS =
      Set.of(":paths", ":extra-paths", ":replace-paths", ":source-paths", ":test-paths");

  private record Read(long modified, long size, List<Node> data) {}

  private static final Map<Path, Read> READ = new ConcurrentHashMap<>();

  /** That of the nearest folder above a file that has a build file. */
  public static Build around(Path file) {
    if (!file.isAbsolute() || !file.getFileSystem().equals(FileSystems.getDefault())) {
      return NONE;
    }
    List<Path> folders =
        Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent).toList();
    Map<String, String> lintAs =
        folders.stream()
            .map(folder -> folder.resolve(".clj-kondo/config.edn"))
            .filter(Files::isRegularFile)
            .findFirst()
            .map(Build::lintAs)
            .orElse(Map.of());
    List<Path> main = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    List<Path> dependencies = new ArrayList<>();
    for (int i = 0; i < folders.size() && others.isEmpty(); i++) {
      Path folder = folders.get(i);
      for (String name : FILES) {
        for (Node form : data(folder.resolve(name))) {
          if (Words.isMap(form) || form.head().equals("defproject")) {
            // Beside another build, bb.edn is there for tasks.
            addRoots(
                folder, form, name.equals("bb.edn") && !others.isEmpty() ? others : main, others);
            dependencies.addAll(Dependencies.of(folder, form));
          }
        }
      }
    }
    return new Build(main, others, dependencies, lintAs);
  }

  private static void addRoots(Path folder, Node build, List<Path> main, List<Path> others) {
    Node own = Words.after(build.isList() ? ":source-paths" : ":paths", build.children());
    main.addAll(own == null ? List.of(folder.resolve("src")) : paths(folder, own));
    others.add(folder.resolve("test"));
    build.forEach(
        node -> {
          for (int i = 0; i + 1 < node.size(); i++) {
            if (ROOTS.contains(node.child(i).text())) {
              others.addAll(paths(folder, node.child(i + 1)));
            }
          }
        });
  }

  /** The paths that a string, or a vector of strings, names. */
  static List<Path> paths(Path folder, Node strings) {
    List<Path> paths = new ArrayList<>();
    strings.forEach(
        node -> {
          if (node.isString() && node.text().matches("\"[^\\\\\\x00<>|?*]+\"")) {
            paths.add(
                folder.resolve(node.text().substring(1, node.text().length() - 1)).normalize());
          }
        });
    return paths;
  }

  private static Map<String, String> lintAs(Path config) {
    Map<String, String> likes = new HashMap<>();
    for (Node form : data(config)) {
      Node pairs = Words.after(":lint-as", form.children());
      for (int i = 0; pairs != null && i + 1 < pairs.size(); i += 2) {
        likes.put(
            pairs.child(i).text(), pairs.child(i + 1).text().replaceFirst("^cljs\\.", "clojure."));
      }
    }
    return likes;
  }

  /** A file that is missing or cannot be read says nothing, and so leaves more code unknown. */
  private static List<Node> data(Path file) {
    long modified = file.toFile().lastModified();
    if (modified == 0) {
      return List.of();
    }
    long size = file.toFile().length();
    Read read = READ.get(file);
    if (read == null || read.modified != modified || read.size != size) {
      try {
        read =
            new Read(
                modified,
                size,
                SyntaxTree.parse(TextFile.read(file).text(), Lexicon.of("Clojure")).data());
      } catch (InputException unreadable) {
        return List.of();
      }
      READ.put(file, read);
    }
    return read.data;
  }

  /** Whether all that is under one source root can be required from under another. */
  public boolean reaches(Path user, Path used) {
    return user.equals(used)
        || (main.contains(used)
            && !isForTests(used)
            && (main.contains(user) || others.contains(user)));
  }

  private static boolean isForTests(Path root) {
    return String.valueOf(root.getFileName()).matches(".*\\btests?\\b.*");
  }
}
