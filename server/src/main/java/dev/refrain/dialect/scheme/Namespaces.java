package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Namespace;
import dev.refrain.dialect.Source;
import dev.refrain.syntax.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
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

  private final List<Source> files;
  private final Map<Path, Source> byPath = new HashMap<>();
  private final Map<Path, Integer> includers = new HashMap<>();

  private Namespaces(List<Source> files) {
    this.files = files;
    for (Source file : files) {
      byPath.put(file.path().normalize(), file);
      includes(file).forEach(path -> includers.merge(path, 1, Integer::sum));
    }
  }

  static List<Namespace> of(List<Source> files, @Nullable Path library) {
    return new Namespaces(files).split(library);
  }

  private List<Namespace> split(@Nullable Path library) {
    Providers providers = new Providers(files, byPath);
    List<Namespace> namespaces = new ArrayList<>();
    Set<Source> left = new LinkedHashSet<>(files);
    for (Source file : files) {
      if (ownsItsParts(file)) {
        List<Source> members = new ArrayList<>(List.of(file));
        includes(file).forEach(part -> members.add(byPath.get(part)));
        members.forEach(left::remove);
        namespaces.add(new Namespace(members, null, providers.namesFor(members)));
      }
    }
    List<Source> together =
        library != null && canHoldSharedCode(library)
            ? left.stream()
                .filter(file -> isPlain(file) && !includers.containsKey(file.path().normalize()))
                .toList()
            : List.of();
    together.forEach(left::remove);
    left.forEach(
        file ->
            namespaces.add(new Namespace(List.of(file), null, providers.namesFor(List.of(file)))));
    if (!together.isEmpty()) {
      namespaces.add(new Namespace(together, library, providers.namesFor(together)));
    }
    return namespaces;
  }

  /** Whether a library includes files that no other does, in an order that we can follow. */
  private boolean ownsItsParts(Source file) {
    List<Path> parts = includes(file);
    return !parts.isEmpty()
        && position(file) != 0
        && parts.stream()
            .allMatch(part -> includers.getOrDefault(part, 0) == 1 && isPlain(byPath.get(part)));
  }

  /** New functions go at its end, which is too late for a file that it loads itself. */
  private boolean canHoldSharedCode(Path library) {
    Source existing = byPath.get(library.normalize());
    return existing == null
        || (isPlain(existing)
            && Collections.disjoint(Atoms.in(existing.tree().data()), Modules.LOADING));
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
    return libraryMembers(file).stream()
        .filter(member -> member.head().equals("include"))
        .flatMap(member -> Modules.paths(member, file).stream())
        .toList();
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
    List<Node> forms = file.tree().data();
    return forms.size() == 1 && Modules.isLibrary(forms.get(0))
        ? Modules.members(forms.get(0))
        : List.of();
  }
}
