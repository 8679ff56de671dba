package dev.refrain.program.graph;

import dev.refrain.dialect.Outline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Files that can share a new function without an import: a module with the files that it alone
 * includes, the plain files of a project that has a library file, or one file alone.
 *
 * @param files in the order in which they load, as far as that is known
 * @param library the file for what several of them use, if they have one
 */
public record FileSet(List<Path> files, @Nullable Path library) {
  static List<FileSet> of(
      List<Path> project, Linkage linkage, @Nullable Path library, boolean takenAsLoaded) {
    Set<Path> left = new LinkedHashSet<>(project);
    List<FileSet> sets = new ArrayList<>();
    for (Unit unit : linkage.index.units()) {
      List<Path> parts = partsInOrder(unit, linkage);
      if (parts.size() > 1 && left.containsAll(parts)) {
        parts.forEach(left::remove);
        sets.add(new FileSet(parts, null));
      }
    }
    List<Path> sharing =
        library != null && canHoldSharedCode(library, linkage)
            ? left.stream()
                .filter(
                    file ->
                        linkage.index.unitsOf(file).stream().allMatch(it -> it.module() == null))
                .filter(
                    file ->
                        takenAsLoaded || file.equals(library) || loadsFirst(file, library, linkage))
                .toList()
            : List.of();
    sharing.forEach(left::remove);
    left.forEach(file -> sets.add(new FileSet(List.of(file), null)));
    if (!sharing.isEmpty()) {
      sets.add(new FileSet(sharing, library));
    }
    return List.copyOf(sets);
  }

  /** Whether a file has loaded another before any of its own code. */
  private static boolean loadsFirst(Path file, Path other, Linkage linkage) {
    int code = 0;
    for (Outline.Load load : outline(file, linkage).loads()) {
      code += load.position() == code ? 1 : 0;
    }
    return new LoadOrder(linkage).hasLoaded(other, file, code);
  }

  /** New functions go at its end, which is too late for a file that it loads itself. */
  static boolean canHoldSharedCode(Path library, Linkage linkage) {
    Outline outline = linkage.outlines.get(library);
    return outline == null || (outline.module() == null && outline.loads().isEmpty());
  }

  /** A module and its parts, if each is loaded whole before the next starts; else nothing. */
  private static List<Path> partsInOrder(Unit unit, Linkage linkage) {
    List<Path> parts = new ArrayList<>(unit.files().subList(1, unit.files().size()));
    parts.removeIf(
        part -> unit.uncertain().contains(part) || linkage.index.unitsOf(part).size() > 1);
    if (unit.module() == null
        || parts.stream().anyMatch(part -> !outline(part, linkage).loads().isEmpty())) {
      return List.of();
    }
    List<Outline.Load> loads = outline(unit.root(), linkage).loads();
    if (loads.stream().allMatch(load -> load.position() == 0)) {
      parts.add(unit.root());
      return parts;
    }
    parts.add(0, unit.root());
    return loads.stream().allMatch(Outline.Load::last) ? parts : List.of();
  }

  private static Outline outline(Path file, Linkage linkage) {
    return Objects.requireNonNull(linkage.outlines.get(file));
  }
}
