package dev.refrain.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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
          "borrowed",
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

  private static final List<String> LICENCES =
      List.of("LICENSE", "LICENSE.txt", "LICENSE.md", "COPYING");

  private Vendored() {}

  /** Those among a project's sources in one language. */
  public static Set<Path> among(Collection<Path> sources, Project project) {
    List<String> globs = project.settings().vendored();
    Path root = project.root();
    List<Path> inside = sources.stream().filter(file -> file.startsWith(root)).toList();
    if (globs != null) {
      return inside.stream().filter(IgnoreRules.matcher(root, globs)).collect(Collectors.toSet());
    }
    Set<Path> folders = new HashSet<>();
    for (Path file : inside) {
      Path folder = file.getParent();
      while (folder != null && !folder.equals(root) && folders.add(folder)) {
        folder = folder.getParent();
      }
    }
    List<Path> licences = licences(root);
    // A folder that holds every file is the project itself, whatever it is called.
    folders.removeIf(
        folder ->
            !isForeign(folder, licences)
                || inside.stream().allMatch(file -> file.startsWith(folder)));
    return inside.stream()
        .filter(file -> folders.stream().anyMatch(file::startsWith))
        .collect(Collectors.toSet());
  }

  /** Whether it has one of the usual names, or another licence than the project. */
  private static boolean isForeign(Path folder, List<Path> projectLicences) {
    if (USUAL_FOLDERS.contains(String.valueOf(folder.getFileName()).toLowerCase(Locale.ROOT))) {
      return true;
    }
    List<Path> own = projectLicences.isEmpty() ? List.of() : licences(folder);
    return !own.isEmpty() && Collections.disjoint(wordings(own), wordings(projectLicences));
  }

  private static List<Path> licences(Path folder) {
    return LICENCES.stream().map(folder::resolve).filter(Files::isRegularFile).toList();
  }

  /** Their letters alone, as one author's copies of a licence differ in years and layout. */
  private static List<String> wordings(List<Path> licences) {
    List<String> wordings = new ArrayList<>();
    for (Path licence : licences) {
      try {
        wordings.add(
            Files.readString(licence, StandardCharsets.ISO_8859_1).replaceAll("\\P{Alpha}+", ""));
      } catch (IOException unreadable) {
        wordings.add("");
      }
    }
    return wordings;
  }
}
