package dev.refrain.program.graph;

import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Import;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.term.Symbol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A project's units, by file, by module and by what they define. */
final class Index {
  private final ModuleSystem modules;
  private final List<Unit> units;
  private final Map<Path, List<Unit>> byFile = new HashMap<>();
  private final Map<String, List<Unit>> byModule = new HashMap<>();
  private final Map<String, List<Unit>> plainDefiners = new HashMap<>();
  private final List<Unit> computedLoaders;
  private final Set<String> macros = new HashSet<>();
  private final Set<String> values = new HashSet<>();
  private final Map<Path, String> homes = new HashMap<>();
  private final Map<String, List<Unit>> byHome = new HashMap<>();

  Index(ModuleSystem modules, List<Unit> units) {
    this.modules = modules;
    this.units = units;
    computedLoaders = units.stream().filter(Unit::loadsComputed).toList();
    for (Unit unit : units) {
      unit.files().forEach(file -> add(byFile, file, unit));
      if (unit.module() != null) {
        add(byModule, unit.module(), unit);
      }
      unit.facts()
          .names()
          .forEach(
              (name, declared) -> {
                if (unit.module() == null) {
                  add(plainDefiners, name, unit);
                }
                if (declared.nature() instanceof Declared.Macro) {
                  macros.add(name);
                } else if (declared.nature() instanceof Declared.Value
                    && unit.exports().containsKey(name)) {
                  values.add(name);
                }
              });
    }
    byFile.forEach(
        (file, around) -> {
          homes.put(file, home(file, around));
          byHome.putIfAbsent(home(file, around), around);
        });
  }

  private static <K> void add(Map<K, List<Unit>> map, K key, Unit unit) {
    map.computeIfAbsent(key, unseen -> new ArrayList<>()).add(unit);
  }

  /** A file's definitions live in its module if it has just one, and else in the file itself. */
  private String home(Path file, List<Unit> around) {
    if (modules.hasOneTopLevel()) {
      return Symbol.TOP_LEVEL;
    }
    String module = around.size() == 1 ? around.get(0).module() : null;
    return module != null && unitsOfModule(module).size() == 1 ? module : file.toString();
  }

  List<Unit> units() {
    return units;
  }

  Symbol symbol(Path definer, String name) {
    return new Symbol(homes.getOrDefault(definer, definer.toString()), modules.namespace(), name);
  }

  List<Unit> unitsOf(Path file) {
    return byFile.getOrDefault(file, List.of());
  }

  List<Unit> unitsOfModule(String module) {
    return byModule.getOrDefault(module, List.of());
  }

  /** The units that load a symbol's definition; none if it is not defined in sight. */
  List<Unit> definingUnits(Symbol symbol) {
    List<Unit> around =
        symbol.namespace() == modules.namespace()
            ? byHome.getOrDefault(symbol.home(), List.of())
            : List.of();
    return around.isEmpty() || around.get(0).facts().names().containsKey(symbol.name())
        ? around
        : List.of();
  }

  @Nullable Unit definingUnit(Symbol symbol) {
    return definingUnits(symbol).stream().findFirst().orElse(null);
  }

  boolean isKnown(String module) {
    return byModule.containsKey(module) || modules.library(module) != null;
  }

  /** The units outside any module that define a name. */
  List<Unit> plainDefiners(String name) {
    return plainDefiners.getOrDefault(name, List.of());
  }

  List<Unit> computedLoaders() {
    return computedLoaders;
  }

  boolean isExportedValueSomewhere(String name) {
    return values.contains(name);
  }

  boolean isMacroSomewhere(String name) {
    return macros.contains(name);
  }

  /** A macro that a module which a unit imports defines under this name. */
  @Nullable Meaning macroExportedTo(Unit unit, String name) {
    for (Import used : unit.imports()) {
      for (Unit module : unitsOfModule(used.module())) {
        Declared declared = module.facts().names().get(name);
        if (declared != null && declared.nature() instanceof Declared.Macro) {
          return new Meaning.Macro(symbol(declared.files().get(0), name));
        }
      }
    }
    return null;
  }
}
