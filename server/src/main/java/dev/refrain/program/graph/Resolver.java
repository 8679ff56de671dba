package dev.refrain.program.graph;

import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Import;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.memo.Memo;
import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Symbol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the definition that a name means: the unit's own, an imported one, the language's, or one
 * that another file may have left on a shared top level. Assignments are not its concern.
 */
final class Resolver {
  /** How many modules a name is followed through, which also ends a cycle of imports. */
  private static final int MAX_HOPS = 16;

  private final ModuleSystem modules;
  private final Index index;
  private final Memo<String, Optional<Meaning>> shared = new Memo<>();

  Resolver(ModuleSystem modules, Index index) {
    this.modules = modules;
    this.index = index;
  }

  /** What a name means in a file of a unit. */
  Meaning resolve(Unit unit, Path file, String name) {
    Meaning linked = linked(unit, name, 0);
    if (linked == null) {
      return unlinked(unit, name);
    }
    Declared own = unit.facts().names().get(name);
    boolean perhapsAbsent =
        own != null && !own.files().contains(file) && unit.uncertain().containsAll(own.files());
    return perhapsAbsent ? Meanings.unsettled(linked) : linked;
  }

  /** What a name means by a definition or an import that is in sight; null if there is none. */
  @Nullable Meaning linked(Unit unit, String name, int hops) {
    Declared own = unit.facts().names().get(name);
    Meaning meaning = own != null ? defined(unit, name, own, hops) : imported(unit, name, hops);
    Set<Declared.Trait> traits = new HashSet<>();
    for (String head :
        hops > MAX_HOPS ? Set.<String>of() : unit.facts().handedTo().getOrDefault(name, Set.of())) {
      if (macroNamed(unit, head) instanceof Meaning.Macro macro) {
        traits.addAll(traits(macro.symbol()));
      }
    }
    if (meaning == null && traits.contains(Declared.Trait.DEFINES_SYNTAX)) {
      return Meanings.doubt(name, "may be defined by a macro");
    }
    if (meaning != null
        && own == null
        && traits.contains(Declared.Trait.DEFINES)
        && !(meaning instanceof Meaning.Keyword)) {
      return Meanings.unsettled(meaning);
    }
    boolean changes =
        traits.contains(Declared.Trait.ASSIGNS) || traits.contains(Declared.Trait.DEFINES);
    return own != null && meaning != null && changes ? Meanings.unsettled(meaning) : meaning;
  }

  private Meaning defined(Unit unit, String name, Declared declared, int hops) {
    Symbol symbol = index.symbol(declared.files().get(0), name);
    Declared.Nature nature = declared.nature();
    if (nature.equals(Declared.Value.VARIABLE)
        && !unit.imports().isEmpty()
        && hops <= MAX_HOPS
        && imported(unit, name, hops) != null) {
      return new Meaning.Unknown(symbol, "means what is imported until it is defined", false);
    }
    if (nature instanceof Declared.Value value) {
      boolean open =
          unit.module() == null || unit.exportsUnseen() || unit.exports().containsValue(name);
      return new Meaning.Value(
          symbol,
          value.datum() && open ? Effect.READS : value.naming(),
          value.calling(),
          value.datum() && open && !value.expanded());
    }
    String row = unit.module() == null ? null : modules.wellKnownRow(unit.module(), name);
    if (row != null) {
      return new Meaning.Keyword(symbol, row);
    }
    if (nature instanceof Declared.Macro) {
      return new Meaning.Macro(symbol);
    }
    if (nature instanceof Declared.MadeBy made) {
      boolean variable =
          hops <= MAX_HOPS
              && linked(unit, made.definer(), hops + 4) instanceof Meaning.Macro definer
              && !traits(definer.symbol()).contains(Declared.Trait.DEFINES_SYNTAX);
      return variable
          ? new Meaning.Value(symbol, Effect.READS, Effect.WRITES)
          : new Meaning.Unknown(
              symbol, "is defined by '" + made.definer() + "', which may make macros", false);
    }
    return new Meaning.Unknown(symbol, ((Declared.Doubtful) nature).reason(), false);
  }

  private @Nullable Meaning imported(Unit unit, String name, int hops) {
    Meaning found = null;
    for (Import used : unit.imports()) {
      String original = used.original(name);
      if (original != null && index.isKnown(used.module())) {
        found = Meanings.either(found, exported(used.module(), original, hops + 1));
      } else if (original != null && modules.wellKnown(used.module(), original) != null) {
        found = Meanings.either(found, modules.wellKnown(used.module(), original));
      } else if (original != null
          && used.pins(name)
          && modules.unseen(used.module(), original) != null) {
        found = Meanings.either(found, modules.unseen(used.module(), original));
      } else if (original != null && !used.isNative() && used.lists(name)) {
        found =
            Meanings.either(
                found,
                Meanings.doubt(
                    name,
                    Meaning.Unknown.outOfSight(Symbol.topLevel(name), used.module()).reason()));
      }
    }
    return found != null ? found : inLibrary(unit.base(), name);
  }

  /** What a module offers under a name; null if it offers no such thing. */
  @Nullable Meaning exported(String module, String name, int hops) {
    List<Unit> units = index.unitsOfModule(module);
    Meaning found = units.isEmpty() ? inLibrary(module, name) : null;
    for (Unit unit : hops > MAX_HOPS ? List.<Unit>of() : units) {
      String inside = unit.exports().get(name);
      if (inside != null) {
        Meaning linked = linked(unit, inside, hops);
        found = Meanings.either(found, linked != null ? linked : unlinked(unit, inside));
      } else if (unit.exportsUnseen() && unit.facts().names().containsKey(name)) {
        found = Meanings.either(found, linked(unit, name, hops));
      }
    }
    return found;
  }

  private @Nullable Meaning inLibrary(@Nullable String module, String name) {
    Map<String, Meaning> exports = module == null ? null : modules.library(module);
    return exports == null ? null : exports.get(name);
  }

  private Meaning unlinked(Unit unit, String name) {
    String gap = gap(unit, name);
    Meaning assumed = gap == null ? null : inLibrary(modules.assumedLibrary(), name);
    if (assumed != null && unit.base() == null) {
      return assumed;
    }
    Meaning undefined = modules.undefined(name);
    if (undefined instanceof Meaning.Keyword || undefined instanceof Meaning.Value) {
      return undefined;
    }
    Meaning left = unit.module() == null ? onSharedTopLevel(name) : null;
    if (left != null) {
      return left;
    }
    Symbol symbol =
        unit.module() == null
            ? Symbol.topLevel(name)
            : Symbol.topLevel(name).unresolvedIn(unit.module());
    if (index.isMacroSomewhere(name)) {
      return new Meaning.Unknown(symbol, "is a macro elsewhere in the project", true);
    }
    Meaning likely = gap == null ? null : syntaxOutOfSight(unit, symbol, undefined != null);
    if (likely != null) {
      return likely;
    }
    if (undefined instanceof Meaning.Unknown unknown) {
      return new Meaning.Unknown(symbol, unknown.reason(), unknown.undefined());
    }
    if (modules.isKnownProcedure(name)) {
      return new Meaning.Presumed(symbol, true);
    }
    return gap == null
        ? new Meaning.Presumed(
            symbol, takesNative(unit, name) || index.isExportedValueSomewhere(name))
        : Meaning.Unknown.outOfSight(symbol, gap);
  }

  /** Syntax of a well-known library that cannot be found, or of one that is named after it. */
  private @Nullable Meaning syntaxOutOfSight(Unit unit, Symbol symbol, boolean isSyntaxElsewhere) {
    String name = symbol.name();
    for (Import used : unit.imports()) {
      String module = used.module();
      if (!index.isKnown(module) && name.equals(used.original(name))) {
        if (modules.wellKnownRow(module, name) != null) {
          return new Meaning.Keyword(new Symbol(module, symbol.namespace(), name), name);
        }
        if (isSyntaxElsewhere && module.endsWith(name + ")")) {
          return new Meaning.Keyword(symbol, name, Guess.like(name, name, "the name of " + module));
        }
      }
    }
    return null;
  }

  /** Whether compiled code, which has no macros, brings a unit names that cannot be listed. */
  private boolean takesNative(Unit unit, String name) {
    return unit.imports().stream()
        .anyMatch(
            used ->
                used.isNative()
                    && !index.isKnown(used.module())
                    && used.original(name) != null
                    && !used.lists(name));
  }

  /** Something out of sight that a name may come from; null if there is none. */
  private @Nullable String gap(Unit unit, String name) {
    for (Import used : unit.imports()) {
      if (!used.isNative() && !index.isKnown(used.module()) && used.original(name) != null) {
        return used.module();
      }
    }
    return unit.missing().isEmpty() ? null : unit.missing().get(0);
  }

  /**
   * A file that nothing is seen to load may run beside any other such, or inside any loader. All
   * units that do not link the name get the same answer.
   */
  private @Nullable Meaning onSharedTopLevel(String name) {
    return shared.get(name, unasked -> Optional.ofNullable(leftByAny(name))).orElse(null);
  }

  private @Nullable Meaning leftByAny(String name) {
    List<Unit> units = new ArrayList<>(index.plainDefiners(name));
    units.addAll(index.computedLoaders());
    Meaning found = null;
    for (Unit unit : units) {
      found = Meanings.either(found, linked(unit, name, 1));
    }
    if (found instanceof Meaning.Macro) {
      // Whether it has loaded by then decides what a use of it is.
      return Meaning.Unknown.unloadedMacro(found.symbol());
    }
    return found == null ? null : Meanings.unsettled(found);
  }

  /** What a macro, and those that it expands to, may do to the names that they are given. */
  private Set<Declared.Trait> traits(Symbol macro) {
    Set<Declared.Trait> traits = new HashSet<>();
    List<Symbol> reached = new ArrayList<>(List.of(macro));
    for (int i = 0; i < reached.size(); i++) {
      Unit unit = index.definingUnit(reached.get(i));
      Declared declared = unit == null ? null : unit.facts().names().get(reached.get(i).name());
      if (unit == null || declared == null || !(declared.nature() instanceof Declared.Macro text)) {
        return Set.of(Declared.Trait.values());
      }
      traits.addAll(text.traits());
      for (String word : text.words()) {
        if (index.isMacroSomewhere(word)
            && macroNamed(unit, word) instanceof Meaning.Macro used
            && !reached.contains(used.symbol())) {
          reached.add(used.symbol());
        }
      }
    }
    return traits;
  }

  /** Follows no definer, so that finding a macro's traits does not start on another's. */
  private @Nullable Meaning macroNamed(Unit unit, String word) {
    Declared own = unit.facts().names().get(word);
    return own != null ? defined(unit, word, own, MAX_HOPS + 1) : index.macroExportedTo(unit, word);
  }
}
