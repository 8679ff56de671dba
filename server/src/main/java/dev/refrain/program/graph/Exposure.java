package dev.refrain.program.graph;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Outline;
import dev.refrain.dialect.Source;
import dev.refrain.term.Symbol;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds out whether a global may be used in a way that no reference shows. */
final class Exposure {
  private final ModuleSystem modules;
  private final Linkage linkage;
  private final List<Source> project;
  private final Symbol symbol;

  /** The units in which it is, or would be, defined. */
  private final List<Unit> homes;

  Exposure(
      ModuleSystem modules,
      Linkage linkage,
      List<Source> project,
      Symbol symbol,
      List<Unit> homes) {
    this.modules = modules;
    this.linkage = linkage;
    this.project = project;
    this.symbol = symbol;
    this.homes = homes;
  }

  boolean isExported() {
    return homes.stream().anyMatch(unit -> unit.exports().containsValue(symbol.name()));
  }

  /**
   * A phrase to follow the name. An export that is written out is a reference, and not a reason.
   */
  Optional<String> reason() {
    Path redefiner = linkage.redefiner(symbol);
    if (redefiner != null) {
      return Optional.of("is defined in " + redefiner.getFileName() + " too");
    }
    if (homes.stream().anyMatch(Unit::exportsUnseen)) {
      return Optional.of("may be exported, as its module's exports are not all written out");
    }
    return linkage.outlines.entrySet().stream()
        .flatMap(file -> reflected(file).stream())
        .findFirst()
        .or(this::loadedUnseen)
        .or(this::handedToEvaluator)
        .or(
            () ->
                project.stream()
                    .filter(this::mayShare)
                    .findFirst()
                    .map(
                        file ->
                            "is written in " + file.path().getFileName() + ", which may share it"));
  }

  private Optional<String> reflected(Map.Entry<Path, Outline> file) {
    Outline.Reflection reflection = file.getValue().reflection();
    Path name = file.getKey().getFileName();
    boolean matters =
        reflection.evaluator() != null || reflection.entryPoints().containsKey(symbol.name());
    boolean near = matters && loadsWithIt(file.getKey());
    if (reflection.data().contains(symbol.name())) {
      return Optional.of("is named in " + name + ", which evaluates data");
    }
    if (near && reflection.evaluator() != null) {
      return Optional.of(
          "may be reached by '"
              + reflection.evaluator()
              + "' in "
              + name
              + ", which evaluates data");
    }
    for (Outline.Access access : reflection.accesses()) {
      if (access.name().equals(symbol.name())
          && homes.stream().anyMatch(unit -> access.module().equals(unit.module()))) {
        return Optional.of("is taken from its module by name in " + name);
      }
    }
    return Optional.ofNullable(near ? reflection.entryPoints().get(symbol.name()) : null);
  }

  private Optional<String> loadedUnseen() {
    return homes.stream()
        .flatMap(unit -> unit.missing().stream())
        .findFirst()
        .map(
            file -> "may be used by '" + file + "', which is loaded but is no file of the project");
  }

  /** Code that is data in one module may be run by another that it imports. */
  private Optional<String> handedToEvaluator() {
    return homes.stream()
        .flatMap(unit -> unit.imports().stream())
        .flatMap(used -> linkage.index.unitsOfModule(used.module()).stream())
        .flatMap(unit -> unit.files().stream())
        .filter(file -> requireNonNull(linkage.outlines.get(file)).reflection().evaluator() != null)
        .findFirst()
        .filter(file -> project.stream().anyMatch(this::holdsAsData))
        .map(file -> "is named in data, which " + file.getFileName() + " may evaluate");
  }

  private boolean holdsAsData(Source file) {
    return loadsWithIt(file.path()) && modules.data(file.tree()).contains(symbol.name());
  }

  /** Whether a file declares the symbol's module once more, and so sees its private names. */
  private boolean reopensItsModule(Path file) {
    return homes.stream()
        .filter(home -> home.module() != null)
        .anyMatch(
            home ->
                linkage.unitsOf(file).stream()
                    .anyMatch(it -> Objects.equals(it.module(), home.module())));
  }

  /** Then the import says under which names the file has what the module exports. */
  private boolean importsItsModule(Path file) {
    return isExported()
        && linkage.unitsOf(file).stream()
            .allMatch(
                unit ->
                    unit.imports().stream()
                        .anyMatch(
                            used ->
                                homes.stream()
                                    .anyMatch(home -> used.module().equals(home.module()))));
  }

  private boolean loadsWithIt(Path file) {
    return linkage.index.unitsOf(file).stream().anyMatch(homes::contains);
  }

  /**
   * Whether a file has the name, and is neither sure to mean this symbol nor sure to mean another.
   */
  private boolean mayShare(Source file) {
    if ((modules.isolatesFiles() && !loadsWithIt(file.path()))
        || !file.words().containsKey(symbol.name())) {
      return false;
    }
    Meaning meaning = linkage.meaning(file.path(), symbol.name());
    if (file.tree().hiddenNames().contains(symbol.name())
        && (loadsWithIt(file.path()) || meaning.symbol().equals(symbol))) {
      return true;
    }
    boolean linked =
        linkage.unitsOf(file.path()).stream()
            .allMatch(unit -> linkage.resolver.linked(unit, symbol.name(), 0) != null);
    if (meaning.symbol().equals(symbol)) {
      return !linked && !loadsWithIt(file.path());
    }
    if (loadsWithIt(file.path())) {
      return linked;
    }
    if (importsItsModule(file.path())) {
      return false;
    }
    // A module's private names are out of reach, unless it loads what it does not name.
    boolean sealed =
        !isExported()
            && !reopensItsModule(file.path())
            && homes.stream().allMatch(unit -> unit.module() != null && !unit.loadsComputed());
    return !sealed && (!linked || meaning.symbol().isHomeless());
  }
}
