package dev.refrain.program.graph;

import dev.refrain.dialect.Import;
import dev.refrain.dialect.Outline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers what is sure to have loaded when some code runs. */
public final class LoadOrder {
  /**
   * A module of the project.
   *
   * @param root the file that declares it
   * @param last the file in which its last form is sure to stand
   */
  public record Module(String name, Path root, Path last) {}

  private final Linkage linkage;

  LoadOrder(Linkage linkage) {
    this.linkage = linkage;
  }

  /** The one module that a file is sure to be part of; null if there is no such. */
  public @Nullable Module moduleOf(Path file) {
    List<Unit> units = linkage.index.unitsOf(file);
    return units.size() == 1 && !units.get(0).uncertain().contains(file)
        ? module(units.get(0))
        : null;
  }

  private @Nullable Module module(Unit unit) {
    String name = unit.module();
    if (name == null || linkage.index.unitsOfModule(name).size() != 1) {
      return null;
    }
    Path last = unit.root();
    List<Outline.Load> loads = linkage.outlines.getOrDefault(last, Outline.PLAIN).loads();
    if (!loads.isEmpty() && loads.get(loads.size() - 1).last()) {
      last = unit.files().get(unit.files().size() - 1);
    }
    return new Module(name, unit.root(), last);
  }

  /** The files in sight that are part of a module. */
  public List<Path> filesOf(String module) {
    return linkage.index.unitsOfModule(module).stream().flatMap(it -> it.files().stream()).toList();
  }

  /** The roots of the top levels in which a file runs. */
  public List<Path> roots(Path file) {
    return linkage.unitsOf(file).stream().map(Unit::root).toList();
  }

  /** The modules in sight that a file's top level imports, in the order of its imports. */
  public List<Module> importedBy(Path file) {
    List<Module> modules = new ArrayList<>();
    for (Unit unit : linkage.unitsOf(file)) {
      for (Import used : unit.imports()) {
        for (Unit imported : linkage.index.unitsOfModule(used.module())) {
          Module module = module(imported);
          if (module != null && !modules.contains(module)) {
            modules.add(module);
          }
        }
      }
    }
    return modules;
  }

  /** The modules that pass on all that one exports. */
  public List<Module> passingOn(Module module) {
    return linkage.forwards.through(module.name).stream()
        .flatMap(name -> linkage.index.unitsOfModule(name).stream())
        .map(this::module)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The files that one has loaded on demand, in the order in which it asks for them. */
  public List<Path> requiredBy(Path file) {
    return linkage.onDemand == null ? List.of() : linkage.onDemand.requiredBy(file);
  }

  /** Whether loading a module may load a file, directly or through other modules. */
  public boolean mayLoad(Module module, Path file) {
    return linkage.loadedBy(module.name).contains(file);
  }

  /** Whether one file has loaded whole, into the same top level, before a member of another. */
  public boolean hasLoaded(Path earlier, Path file, int member) {
    return linkage.onDemand != null
        ? linkage.onDemand.hasLoaded(earlier, file, member)
        : linkage.unitsOf(file).stream().allMatch(unit -> hasLoaded(unit, earlier, file, member));
  }

  private static boolean hasLoaded(Unit unit, Path earlier, Path file, int member) {
    boolean done = false;
    for (Units.Step step : unit.steps()) {
      if (step.file().equals(file) && (step.end() < 0 || member < step.end())) {
        return done && !unit.uncertain().contains(earlier);
      }
      done |= step.file().equals(earlier) && step.end() < 0;
    }
    return false;
  }
}
