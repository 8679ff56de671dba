package dev.refrain.language.scheme;

import dev.refrain.language.Namespace;
import dev.refrain.language.Source;
import dev.refrain.syntax.Node;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which Scheme files are sure to see each other's definitions: a library and the files that
 * it includes, or the plain files of a project that names a Scheme library file. Any other is
 * alone.
 */
final class Namespaces {
  private Namespaces() {}

  static List<Namespace> of(List<Source> files, @Nullable Path library) {
    Map<Path, Source> byPath = new HashMap<>();
    files.forEach(file -> byPath.put(file.path().normalize(), file));
    Map<Path, Integer> includers = new HashMap<>();
    files.forEach(file -> includes(file).forEach(path -> includers.merge(path, 1, Integer::sum)));

    List<Namespace> namespaces = new ArrayList<>();
    Set<Source> placed = new HashSet<>();
    for (Source file : files) {
      List<Path> parts = includes(file);
      boolean certain =
          !parts.isEmpty()
              && position(file) != 0
              && parts.stream()
                  .allMatch(
                      part -> includers.getOrDefault(part, 0) == 1 && isPlain(byPath.get(part)));
      if (certain) {
        List<Source> members = new ArrayList<>(List.of(file));
        parts.forEach(part -> members.add(byPath.get(part)));
        placed.addAll(members);
        namespaces.add(new Namespace(members, null));
      }
    }
    Source libraryFile = library == null ? null : byPath.get(library.normalize());
    boolean shared = library != null && (libraryFile == null || isPlain(libraryFile));
    List<Source> together = new ArrayList<>();
    for (Source file : files) {
      if (placed.contains(file)) {
        continue;
      }
      if (shared && isPlain(file) && !includers.containsKey(file.path().normalize())) {
        together.add(file);
      } else {
        namespaces.add(new Namespace(List.of(file), null));
      }
    }
    if (!together.isEmpty()) {
      namespaces.add(new Namespace(together, library));
    }
    return namespaces;
  }

  /** A library's files in the order in which it includes them; others by path. */
  static List<Source> inLoadOrder(List<Source> files) {
    List<Source> sorted = new ArrayList<>(files);
    sorted.sort(Comparator.comparing(Source::path));
    for (Source library : files.size() > 1 ? files : List.<Source>of()) {
      List<Path> parts = includes(library);
      if (!parts.isEmpty()) {
        int own = position(library) * parts.size();
        sorted.sort(
            Comparator.comparingInt(
                file -> file.equals(library) ? own : parts.indexOf(file.path().normalize())));
      }
    }
    return sorted;
  }

  private static boolean isPlain(@Nullable Source file) {
    return file != null && !Modules.isModule(file.tree());
  }

  /** The files that a library includes outright. */
  private static List<Path> includes(Source file) {
    List<Path> paths = new ArrayList<>();
    for (Node member : libraryMembers(file)) {
      for (Node name : member.head().equals("include") ? member.from(1) : List.<Node>of()) {
        if (name.kind() == Node.Kind.STRING && name.text().length() > 2) {
          try {
            paths.add(
                file.path()
                    .resolveSibling(name.text().substring(1, name.text().length() - 1))
                    .normalize());
          } catch (InvalidPathException notAFile) {
            return List.of();
          }
        }
      }
    }
    return paths;
  }

  /** Whether a library's own code comes before (-1) or after (1) all that it includes; else 0. */
  private static int position(Source file) {
    StringBuilder order = new StringBuilder();
    for (Node member : libraryMembers(file)) {
      order.append(
          member.head().equals("include") ? "i" : Modules.isDeclaration(member) ? "" : "c");
    }
    return order.indexOf("ic") < 0 ? -1 : order.indexOf("ci") < 0 ? 1 : 0;
  }

  private static List<Node> libraryMembers(Source file) {
    List<Node> forms = Modules.forms(file.tree());
    return forms.size() == 1 && Modules.isLibrary(forms.get(0))
        ? Modules.members(forms.get(0))
        : List.of();
  }
}
