package dev.refrain.program.graph;

import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Import;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Outline;
import dev.refrain.dialect.Source;
import dev.refrain.learn.Workers;
import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One version of a project's modules, loads, imports and definitions. Immutable. */
public final class ProjectGraph {
  private final Dialect dialect;
  private final Setup setup;
  private final List<Source> sources;
  private final Units units;
  final Linkage linkage;
  private final List<FileSet> fileSets;
  private final Map<Path, FileSet> setsByFile = new HashMap<>();
  private final Map<Path, FileEnvironment> environments = new ConcurrentHashMap<>();

  /** Takes from an earlier version whatever still holds. The sources are in order of path. */
  public ProjectGraph(
      Dialect dialect, Setup setup, List<Source> sources, @Nullable ProjectGraph previous) {
    this.dialect = dialect;
    this.setup = setup;
    this.sources = sources;
    Outlines outlines = new Outlines(dialect, sources, setup.dependencies());
    units =
        new Units(
            dialect.modules(), outlines, setup.library(), previous == null ? null : previous.units);
    Evidence evidence = Evidence.of(dialect.modules(), outlines, setup);
    boolean same =
        previous != null && previous.linkage.holdsFor(setup, evidence, outlines.all(), units.all());
    linkage =
        previous != null && same
            ? previous.linkage
            : new Linkage(dialect.modules(), setup, evidence, outlines.all(), units);
    List<Path> paths = sources.stream().map(Source::path).toList();
    fileSets =
        dialect.modules().isFlat()
            ? List.of(new FileSet(paths, setup.library()))
            : previous != null && same
                ? previous.fileSets
                : FileSet.of(
                    paths,
                    linkage,
                    linkage.onDemand == null ? setup.library() : null,
                    dialect.modules().takesLibraryAsLoaded());
    for (FileSet set : fileSets) {
      set.files().forEach(file -> setsByFile.putIfAbsent(file, set));
      if (set.library() != null) {
        setsByFile.putIfAbsent(set.library(), set);
      }
    }
    if (previous != null && previous.translators().equals(translators())) {
      Workers.map(
          paths.stream().filter(previous.environments::containsKey).toList(),
          path ->
              environments.put(
                  path, Objects.requireNonNull(previous.environments.get(path)).renewed(this)));
    }
  }

  /** Equal for two versions that have the same files, definitions, imports and assignments. */
  public Object links() {
    return linkage;
  }

  /** The globals as a file sees them, or as one that does not exist yet would. */
  public Environment environment(Path file) {
    return environments.computeIfAbsent(file, unseen -> new FileEnvironment(this, file));
  }

  /** What a name means in a file. Unlike an environment, this does not remember being asked. */
  public Meaning meaning(Path file, String name) {
    return linkage.meaning(file, name);
  }

  /** The same in some namespace. A dialect with only one has the same answer for all. */
  public Meaning meaning(Path file, String name, Namespace namespace) {
    return linkage.meaning(file, name, namespace);
  }

  Namespace namespace() {
    return dialect.modules().namespace();
  }

  /** Whether a name that is loaded on demand is sure to be defined where a file is compiled. */
  public boolean sees(Path file, String name, Namespace namespace) {
    return linkage.onDemand != null && linkage.onDemand.sees(file, name, namespace);
  }

  /** Whether two files start from the same names and rules. */
  public boolean haveOneBase(Path one, Path other) {
    return Objects.equals(
        linkage.outlines.getOrDefault(one, Outline.PLAIN).base(),
        linkage.outlines.getOrDefault(other, Outline.PLAIN).base());
  }

  /** Every file of the project is in just one of these. */
  public List<FileSet> fileSets() {
    return fileSets;
  }

  public FileSet fileSet(Path file) {
    FileSet set = setsByFile.get(file);
    return set != null ? set : new FileSet(List.of(file), null);
  }

  /** Whether a file's definitions go to a top level that it shares with unknown others. */
  public boolean isOutsideModules(Path file) {
    return linkage.unitsOf(file).stream().anyMatch(unit -> unit.module() == null);
  }

  /** The project's files that load into some top level together with one, itself included. */
  public List<Path> loadedWith(Path file) {
    Set<Path> together = new HashSet<>(List.of(file));
    linkage.index.unitsOf(file).forEach(unit -> together.addAll(unit.files()));
    return sources.stream().map(Source::path).filter(together::contains).toList();
  }

  /** Whether two files are sure to run in one top level, wherever either runs. */
  public boolean sharesTopLevel(Path one, Path other) {
    return linkage.unitsOf(one).equals(linkage.unitsOf(other))
        || (fileSet(one).library() != null && fileSet(one).equals(fileSet(other)));
  }

  /** What a module offers under a name; null if it offers no such thing. */
  public @Nullable Meaning exported(String module, String name) {
    return linkage.resolver.exported(module, name, 0);
  }

  /** Whether one of a file's imports writes out a name that it gives to something. */
  public boolean isGivenByImport(Path file, String name) {
    return linkage.unitsOf(file).stream()
        .flatMap(unit -> unit.imports().stream())
        .flatMap(used -> used.filters().stream())
        .anyMatch(
            filter ->
                filter instanceof Import.Rename rename && rename.oldByNew().containsKey(name));
  }

  /** The modules whose imports bring a name into a file. */
  public List<String> suppliers(Path file, String name) {
    return linkage.unitsOf(file).stream()
        .flatMap(unit -> unit.imports().stream())
        .filter(
            used ->
                used.original(name) != null
                    && linkage.resolver.exported(
                            used.module(), Objects.requireNonNull(used.original(name)), 0)
                        != null)
        .map(Import::module)
        .toList();
  }

  /** The order in which files load, and which modules import which. */
  public LoadOrder loadOrder() {
    return new LoadOrder(linkage);
  }

  /** A test that a file passes if it may refer to a global, under whatever spelling. */
  public Predicate<Source> maySpell(Symbol symbol) {
    return linkage.aliases.maySpell(symbol.name());
  }

  /** The symbol that a definition of a name in a file makes. */
  public Symbol symbolDefined(Path file, String name) {
    return linkage.index.symbol(file, name);
  }

  /** The first file to define a symbol; null if none in sight does. */
  public @Nullable Path definer(Symbol symbol) {
    return linkage.definer(symbol);
  }

  /** Whether a global works only in code that is read after its definition, as a macro does. */
  public boolean isExpanded(Symbol symbol) {
    Declared declared = linkage.declared(symbol);
    return declared != null
        && !(declared.nature() instanceof Declared.Value value && !value.expanded());
  }

  List<String> translators() {
    return setup.translators();
  }

  List<Node> definitions(Symbol symbol) {
    Unit unit = linkage.index.definingUnit(symbol);
    return unit == null ? List.of() : units.forms(unit.root(), symbol.name());
  }

  /** Whether a module offers what a file defines under a name. */
  public boolean isExported(Path definer, String name) {
    return exposureOf(definer, name).isExported();
  }

  /**
   * Why code that no reference shows may use what a file defines, or would define, under a name. It
   * is a phrase to follow the name.
   */
  public Optional<String> exposure(Path definer, String name) {
    return dialect.modules().hasOneTopLevel()
        ? dialect.modules().exposure(name, sources)
        : exposureOf(definer, name).reason();
  }

  private Exposure exposureOf(Path definer, String name) {
    return new Exposure(
        dialect.modules(),
        linkage,
        sources,
        symbolDefined(definer, name),
        linkage.index.unitsOf(definer));
  }

  /** What the user should know about how the project was understood, each a sentence. */
  public List<String> notices() {
    Path library = setup.library();
    return library == null
            || dialect.modules().hasOneTopLevel()
            || FileSet.canHoldSharedCode(library, linkage)
        ? List.of()
        : List.of(
            library.getFileName()
                + " is a module or loads other files, so plain files do not share functions through it.");
  }
}
