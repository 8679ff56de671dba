package dev.refrain.program.graph;

import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Import;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Outline;
import dev.refrain.memo.Memo;
import dev.refrain.project.FormKind;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What each name means in each file, with every assignment and redefinition in the project taken
 * into account. It holds no syntax, so it outlives the edits that change no definition.
 */
final class Linkage {
  final Index index;
  final Resolver resolver;

  /** Takes the place of the resolver where files load on demand. */
  final @Nullable OnDemand onDemand;

  final Forwards forwards;
  final Map<Path, Outline> outlines;
  final Aliases aliases;
  private final Setup setup;
  private final Symbol.Namespace functions;
  private final Evidence evidence;
  private final Set<Path> amongLocals;

  private final Map<Path, Memo<String, Meaning>> meanings = new ConcurrentHashMap<>();
  private final Map<String, Set<Path>> loadedByModule = new ConcurrentHashMap<>();

  /** What a file that does not exist yet would see. */
  private final Unit newFile;

  /** The symbols whose value may change, each with a file that changes it. */
  private final Map<Symbol, Path> assigned = new HashMap<>();

  /** The symbols that another file defines again, each with that file. */
  private final Map<Symbol, Path> redefined = new HashMap<>();

  /** The names whose definitions in all plain files have been noted together. */
  private final Set<String> joined = new HashSet<>();

  /** Names that code assigns through data, which may be those of any module. */
  private final Set<String> assignedAsData = new HashSet<>();

  Linkage(
      ModuleSystem modules,
      Setup setup,
      Evidence evidence,
      Map<Path, Outline> outlines,
      Units units) {
    this.setup = setup;
    functions = modules.namespace();
    this.evidence = evidence;
    this.outlines = outlines;
    forwards = units.forwards;
    amongLocals = units.amongLocals();
    index = new Index(modules, units.all());
    aliases = new Aliases(units.all());
    resolver = new Resolver(modules, index);
    onDemand = modules.loadsOnDemand() ? new OnDemand(modules, outlines, units) : null;
    newFile =
        new Unit(
            Objects.requireNonNullElse(setup.library(), Path.of("")),
            null,
            units.plainBase(setup.library()),
            List.of(),
            List.of(),
            Set.of(),
            List.of(),
            false,
            List.of(),
            Map.of(),
            false,
            modules.declare(List.of()).facts());
    if (!modules.hasOneTopLevel()) {
      index.units().forEach(this::noteChanges);
    }
  }

  boolean holdsFor(
      Setup other, Evidence otherEvidence, Map<Path, Outline> otherOutlines, List<Unit> units) {
    boolean same =
        setup.equals(other)
            && evidence.equals(otherEvidence)
            && outlines.equals(otherOutlines)
            && index.units().equals(units);
    for (int i = 0; same && i < units.size(); i++) {
      same = units.get(i).saysTheSameAs(index.units().get(i));
    }
    return same;
  }

  private void noteChanges(Unit unit) {
    unit.facts().assigned().forEach(name -> noteAssigned(unit, name));
    unit.facts().perhapsAssigned().forEach(name -> noteAssigned(unit, name));
    unit.facts()
        .handedTo()
        .forEach(
            (name, heads) -> {
              if (heads.stream().anyMatch(head -> isGuess(unit, head))) {
                noteAssigned(unit, name);
              }
            });
    unit.facts().names().forEach((name, declared) -> noteRedefined(unit, name, declared));
    for (Path file : unit.files()) {
      Outline.Reflection reflection = Objects.requireNonNull(outlines.get(file)).reflection();
      if (reflection.assignsData()) {
        assignedAsData.addAll(reflection.data());
      }
      for (Outline.Access access : reflection.accesses()) {
        for (Unit module :
            access.assigns() ? index.unitsOfModule(access.module()) : List.<Unit>of()) {
          assigned.putIfAbsent(
              resolver.resolve(module, module.root(), access.name()).symbol(), file);
        }
      }
    }
  }

  private boolean isGuess(Unit unit, String head) {
    return Meanings.isGuess(
        asDeclared(head, withEvidence(head, resolver.resolve(unit, unit.root(), head))));
  }

  private void noteAssigned(Unit unit, String name) {
    Meaning linked = resolver.linked(unit, name, 0);
    if (linked != null && index.definingUnit(linked.symbol()) != null) {
      assigned.putIfAbsent(linked.symbol(), unit.root());
    } else if (linked == null) {
      List<Unit> definers = new ArrayList<>(index.plainDefiners(name));
      definers.addAll(unit.module() == null ? List.of() : sameModule(unit, name));
      for (Unit definer : definers) {
        assigned.putIfAbsent(resolver.resolve(definer, definer.root(), name).symbol(), unit.root());
      }
    }
  }

  private void noteRedefined(Unit unit, String name, Declared declared) {
    List<Path> files = declared.files();
    if (files.size() == 1 && unit.module() == null && !index.computedLoaders().isEmpty()) {
      // A load of computed names may bring any two plain files together.
      if (!joined.add(name)) {
        return;
      }
      files = filesDefining(name, index.plainDefiners(name));
    }
    if (files.size() == 1 && unit.module() != null && unit.base() != null) {
      // Unlike a library, such a module can be opened again by another file.
      files = filesDefining(name, sameModule(unit, name));
    }
    for (int i = 0; files.size() > 1 && i < files.size(); i++) {
      redefined.putIfAbsent(index.symbol(files.get(i), name), files.get(i == 0 ? 1 : 0));
    }
  }

  /** The units of a unit's module, itself included, that define a name. */
  private List<Unit> sameModule(Unit unit, String name) {
    return index.unitsOfModule(Objects.requireNonNull(unit.module())).stream()
        .filter(other -> other.facts().names().containsKey(name))
        .toList();
  }

  private static List<Path> filesDefining(String name, List<Unit> units) {
    return units.stream()
        .flatMap(unit -> Objects.requireNonNull(unit.facts().names().get(name)).files().stream())
        .distinct()
        .toList();
  }

  /** The other file that defines a symbol too, if there is one. */
  @Nullable Path redefiner(Symbol symbol) {
    return redefined.get(symbol);
  }

  /** The units in which a file's names are looked up. The library file loads before all others. */
  List<Unit> unitsOf(Path file) {
    List<Unit> units = index.unitsOf(file);
    if (units.isEmpty()) {
      return List.of(newFile);
    }
    // A library that is taken as loaded has a unit of its own; one that files include has none.
    List<Unit> own =
        file.equals(setup.library())
            ? units.stream().filter(unit -> unit.root().equals(file)).toList()
            : List.of();
    return own.isEmpty() ? units : own;
  }

  @Nullable Declared declared(Symbol symbol) {
    Unit unit = index.definingUnit(symbol);
    return unit == null ? null : unit.facts().names().get(symbol.name());
  }

  @Nullable Path definer(Symbol symbol) {
    Declared declared = declared(symbol);
    return declared == null ? null : declared.files().get(0);
  }

  Meaning meaning(Path file, String name, Symbol.Namespace namespace) {
    return onDemand == null || namespace == functions
        ? meaning(file, name)
        : onDemand.variable(file, name);
  }

  Meaning meaning(Path file, String name) {
    return meanings
        .computeIfAbsent(file, unasked -> new Memo<>())
        .get(name, unasked -> asDeclared(name, withEvidence(name, resolve(file, name))));
  }

  /** The files that loading a module may load, directly or through other modules. */
  Set<Path> loadedBy(String module) {
    return loadedByModule.computeIfAbsent(
        module,
        unasked -> {
          List<Unit> reached = new ArrayList<>(index.unitsOfModule(module));
          Set<Unit> seen = new HashSet<>(reached);
          Set<Path> files = new HashSet<>();
          for (int i = 0; i < reached.size(); i++) {
            files.addAll(reached.get(i).files());
            for (Import used : reached.get(i).imports()) {
              index.unitsOfModule(used.module()).stream().filter(seen::add).forEach(reached::add);
            }
          }
          return files;
        });
  }

  private Meaning resolve(Path file, String name) {
    if (onDemand != null) {
      return onDemand.function(file, name);
    }
    Meaning meaning = null;
    for (Unit unit : unitsOf(file)) {
      meaning = Meanings.either(meaning, inUnit(unit, file, name));
    }
    return Objects.requireNonNull(meaning);
  }

  /** Only a file in which the name is the same one can show that it is a procedure. */
  private Meaning withEvidence(String name, Meaning found) {
    boolean vouched =
        (Meanings.isGuess(found) || (found instanceof Meaning.Unknown it && it.isOutOfSight()))
            && (evidence.isDeclared(name)
                || evidence.passersOf(name).stream()
                    .anyMatch(file -> resolve(file, name).symbol().equals(found.symbol())));
    return vouched ? new Meaning.Presumed(found.symbol(), true) : found;
  }

  private Meaning inUnit(Unit unit, Path file, String name) {
    Meaning meaning = resolver.resolve(unit, file, name);
    Symbol symbol = meaning.symbol();
    if (amongLocals.contains(file)) {
      return new Meaning.Unknown(
          symbol, "may be a local variable where its file is included", false);
    }
    if (!(meaning instanceof Meaning.Value)) {
      return meaning;
    }
    if (index.definingUnit(symbol) == null) {
      boolean standard = !symbol.home().equals(Symbol.TOP_LEVEL);
      // One that may hold anything anyway loses nothing by it.
      boolean variable = meaning.equals(Meanings.unsettled(meaning));
      return standard && !variable && unit.facts().assigned().contains(name)
          ? new Meaning.Unknown(symbol, "is a standard name that is assigned", false)
          : meaning;
    }
    boolean changes =
        assigned.containsKey(symbol)
            || redefined.containsKey(symbol)
            || assignedAsData.contains(symbol.name());
    return changes ? Meanings.unsettled(meaning) : meaning;
  }

  /** What the project's settings say of a name wins. They speak of one thing, in every file. */
  private Meaning asDeclared(String name, Meaning found) {
    String like = setup.likes().get(name);
    FormKind kind = setup.forms().get(name);
    if (like == null && kind == null) {
      return found;
    }
    Symbol symbol =
        found.symbol().isHomeless()
            ? new Symbol(Symbol.TOP_LEVEL, found.symbol().namespace(), found.symbol().name())
            : found.symbol();
    if (like != null) {
      return new Meaning.Keyword(symbol, like);
    }
    return switch (Objects.requireNonNull(kind)) {
      case LAZY -> new Meaning.Keyword(symbol, Meaning.Keyword.LAZY);
      case OPAQUE -> new Meaning.Unknown(symbol, "is declared opaque", false);
      case PROCEDURE ->
          found instanceof Meaning.Value
              ? found
              : new Meaning.Value(symbol, Effect.READS, Effect.WRITES);
    };
  }
}
