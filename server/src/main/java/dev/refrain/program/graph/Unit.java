package dev.refrain.program.graph;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Import;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Files that load into one top level: a module, or a file that nothing loads, with all that it
 * loads or includes. A file that several others load is in several units.
 *
 * @param files in the order in which they start to load
 * @param steps the stretches of those files, in the order in which they load
 * @param uncertain those of them that may load late or never
 * @param missing the files that it loads by name and that cannot be found
 * @param loadsComputed whether it loads files whose names are computed
 */
record Unit(
    Path root,
    @Nullable String module,
    @Nullable String base,
    List<Path> files,
    List<Units.Step> steps,
    Set<Path> uncertain,
    List<String> missing,
    boolean loadsComputed,
    List<Import> imports,
    Map<String, String> exports,
    boolean exportsUnseen,
    Declarations.Facts facts) {

  @Override
  public int hashCode() {
    return root.hashCode();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Unit unit && root.equals(unit.root);
  }

  /** Whether a later version of this unit, of files with equal outlines, resolves names alike. */
  boolean saysTheSameAs(Unit other) {
    return files.equals(other.files) && Objects.equals(facts, other.facts);
  }
}
