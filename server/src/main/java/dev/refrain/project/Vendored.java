package dev.refrain.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Tells the files that a project has copied from another, and that its next update will replace.
 */
public final class Vendored {
  private static final Set<String> USUAL_FOLDERS =
      Set.of(
          "vendor",
          "vendored",
          "inlined",
          "bundled",
          "upstream",
          "third-party",
          "third_party",
          "thirdparty",
          "3rdparty",
          "site-lisp",
          "elpa",
          ".cask",
          ".akku",
          "node_modules");

  private Vendored() {}

  /** Those among a project's sources in one language. */
  public static Set<Path> among(Collection<Path> sources, Project project) {
    List<String> globs = project.settings().vendored();
    Predicate<Path> isVendored =
        globs == null
            ? file -> isInUsualFolder(file, sources, project.root())
            : IgnoreRules.matcher(project.root(), globs);
    return sources.stream()
        .filter(file -> file.startsWith(project.root()) && isVendored.test(file))
        .collect(Collectors.toSet());
  }

  /** A folder that holds every file is the project itself, whatever it is called. */
  private static boolean isInUsualFolder(Path file, Collection<Path> sources, Path root) {
    for (Path folder = file.getParent();
        folder != null && !folder.equals(root);
        folder = folder.getParent()) {
      Path around = folder;
      if (USUAL_FOLDERS.contains(String.valueOf(folder.getFileName()).toLowerCase(Locale.ROOT))
          && sources.stream().anyMatch(other -> !other.startsWith(around))) {
        return true;
      }
    }
    return false;
  }
}
