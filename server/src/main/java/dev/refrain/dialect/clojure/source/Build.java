package dev.refrain.dialect.clojure.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the build files and clj-kondo's configuration above a folder say.
 *
 * @param folder that of the build files; null if there are none
 * @param classpaths one for each build file
 * @param dependencies the jars and the folders in which libraries would be, if they are on the disk
 * @param lintAs for a macro's full name, that of the one whose shape it has
 */
public record Build(
    @Nullable Path folder,
    List<Classpath> classpaths,
    List<Path> dependencies,
    Map<String, String> lintAs) {
  public static final Build NONE = new Build(null, List.of(), List.of(), Map.of());

  /**
   * The source roots of one tool.
   *
   * @param main those that are there without any alias or profile, with those of local libraries
   * @param others those that only tests and tools have
   */
  record Classpath(List<Path> main, List<Path> others) {
    boolean has(Path root) {
      return main.contains(root) || others.contains(root);
    }
  }

  /** Whether all that is under one source root can be required from under another, by any tool. */
  public boolean reaches(Path user, Path used) {
    if (user.equals(used)) {
      return true;
    }
    if (classpaths.isEmpty()) {
      return user.endsWith("test") && used.equals(user.resolveSibling("src"));
    }
    List<Classpath> own = classpaths.stream().filter(it -> it.has(user)).toList();
    return !own.isEmpty()
        && !isForTests(used)
        && own.stream().allMatch(it -> it.main.contains(used));
  }

  private static boolean isForTests(Path root) {
    return String.valueOf(root.getFileName()).matches(".*\\b(tests?|dev)\\b.*");
  }
}
