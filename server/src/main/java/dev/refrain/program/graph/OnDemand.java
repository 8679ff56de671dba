package dev.refrain.program.graph;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Outline;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import dev.refrain.term.Symbol.Namespace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * One top level that files are loaded into when another asks for them. A name means the same
 * everywhere, but a macro or a special variable only counts where its file is sure to have loaded.
 */
final class OnDemand {
  private record Request(Outline.Load load, List<Path> files) {}

  /**
   * What has loaded when a file is compiled.
   *
   * @param libraries what it asks for of the libraries whose macros are all known
   * @param missing all else that it asks for and that cannot be found
   */
  private record Sight(Set<Path> files, List<String> libraries, List<String> missing) {}

  private final ModuleSystem modules;
  private final Declarations.Facts facts;
  private final Map<Path, List<Request>> requests = new HashMap<>();
  private final Map<Path, Sight> sights = new ConcurrentHashMap<>();
  private final Map<Path, Set<Path>> sureWith = new ConcurrentHashMap<>();
  private final Map<Path, Set<Path>> perhapsWith = new ConcurrentHashMap<>();

  OnDemand(ModuleSystem modules, Map<Path, Outline> outlines, Units units) {
    this.modules = modules;
    facts = units.all().isEmpty() ? modules.declare(List.of()).facts() : units.all().get(0).facts();
    outlines.forEach(
        (file, outline) ->
            requests.put(
                file,
                outline.loads().stream()
                    .map(it -> new Request(it, units.targets(file, it)))
                    .toList()));
  }

  Meaning function(Path file, String name) {
    Symbol symbol = new Symbol(Symbol.TOP_LEVEL, modules.namespace(), name);
    Declared declared = facts.names().get(name);
    if (declared == null) {
      Meaning standard = modules.undefined(name);
      return standard != null ? standard : undefined(sight(file), symbol);
    }
    if (declared.nature() instanceof Declared.Value value) {
      return new Meaning.Value(symbol, value.naming(), value.calling());
    }
    if (declared.nature() instanceof Declared.Doubtful doubtful) {
      return new Meaning.Unknown(symbol, doubtful.reason(), false);
    }
    return sees(file, name, modules.namespace())
        ? new Meaning.Macro(symbol)
        : Meaning.Unknown.unloadedMacro(symbol);
  }

  /** A library whose macros are all known has only functions left to give. */
  private Meaning undefined(Sight sight, Symbol symbol) {
    String name = symbol.name();
    if (isNamedAfter(sight.libraries, name)
        && !isNamedAfter(sight.missing, name)
        && sight.files.stream().noneMatch(it -> name.startsWith(stem(it) + "-"))) {
      return new Meaning.Presumed(symbol, true);
    }
    return sight.missing.isEmpty()
        ? new Meaning.Presumed(symbol)
        : Meaning.Unknown.outOfSight(symbol, sight.missing.get(0));
  }

  private boolean isNamedAfter(List<String> libraries, String name) {
    return libraries.stream().anyMatch(it -> modules.isNamedAfter(it, name));
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** A variable that is declared out of a file's sight is unknown there, but surely a variable. */
  Meaning variable(Path file, String name) {
    Symbol symbol = Symbol.topLevel(name);
    Declared declared = facts.variables().get(name);
    Meaning standard = modules.undefinedVariable(name);
    if (declared == null
        && standard instanceof Meaning.Unknown
        && !isNamedAfter(sight(file).libraries, name)
        && !isNamedAfter(sight(file).missing, name)) {
      // Its library may have loaded, but the file has no reason to call into it.
      return new Meaning.Presumed(symbol, true);
    }
    if (declared == null || standard instanceof Meaning.Value) {
      return standard != null
          ? standard
          : isNamedAfter(sight(file).missing, name)
              ? new Meaning.Unknown(
                  symbol, "may be declared by a package that cannot be found", true)
              : new Meaning.Presumed(symbol);
    }
    if (declared.nature() instanceof Declared.Doubtful doubtful) {
      return new Meaning.Unknown(symbol, doubtful.reason(), false);
    }
    return declared.nature() instanceof Declared.Value value && sees(file, name, Namespace.VALUE)
        ? new Meaning.Value(
            symbol,
            Effect.READS,
            value.calling(),
            value.datum() && loadedWith(file, true).containsAll(declared.files()))
        : new Meaning.Unknown(symbol, "may be declared where this file does not see it", true);
  }

  /** Whether a name is defined by the time that a file has been compiled. */
  boolean sees(Path file, String name, Namespace namespace) {
    Declared declared =
        (namespace == modules.namespace() ? facts.names() : facts.variables()).get(name);
    return modules.isPreloaded(name, namespace)
        || (declared != null && declared.files().stream().anyMatch(sight(file).files::contains));
  }

  /** The files that one asks for itself, and is sure to get. */
  List<Path> requiredBy(Path file) {
    return requestsOf(file).stream().filter(OnDemand::isSure).map(it -> it.files.get(0)).toList();
  }

  /** In a cycle, a file may be only half loaded when another goes on. */
  boolean hasLoaded(Path earlier, Path file, int member) {
    return requestsOf(file).stream()
            .filter(it -> isSure(it) && it.load.position() < member)
            .anyMatch(it -> loadedWith(it.files.get(0), true).contains(earlier))
        && !loadedWith(earlier, false).contains(file);
  }

  private Sight sight(Path file) {
    return sights.computeIfAbsent(file, this::newSight);
  }

  private Sight newSight(Path file) {
    Set<Path> files = new LinkedHashSet<>(List.of(file));
    requestsOf(file).stream()
        .filter(it -> it.files.size() == 1)
        .forEach(it -> files.addAll(loadedWith(it.files.get(0), true)));
    Map<Boolean, List<String>> byKnown =
        files.stream()
            .flatMap(
                it ->
                    requestsOf(it).stream()
                        .filter(request -> it.equals(file) || request.load.certain()))
            .filter(it -> it.files.isEmpty())
            .map(it -> Objects.requireNonNullElse(it.load.file(), "a computed name"))
            .distinct()
            .collect(Collectors.partitioningBy(it -> modules.library(it) != null));
    return new Sight(files, requireNonNull(byKnown.get(true)), requireNonNull(byKnown.get(false)));
  }

  /** A file, and those that loading it is sure to load, or else may load. */
  private Set<Path> loadedWith(Path start, boolean surely) {
    return (surely ? sureWith : perhapsWith)
        .computeIfAbsent(
            start,
            unasked -> {
              List<Path> unread = new ArrayList<>(List.of(start));
              Set<Path> reached = new LinkedHashSet<>(unread);
              for (int i = 0; i < unread.size(); i++) {
                requestsOf(unread.get(i)).stream()
                    .filter(it -> !surely || isSure(it))
                    .flatMap(it -> it.files.stream())
                    .filter(reached::add)
                    .forEach(unread::add);
              }
              return reached;
            });
  }

  private List<Request> requestsOf(Path file) {
    return requests.getOrDefault(file, List.of());
  }

  private static boolean isSure(Request request) {
    return request.load.certain() && request.files.size() == 1;
  }
}
