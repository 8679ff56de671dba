package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.syntax.Node;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins what all the files define. */
final class Definitions {
  private static final Declared.Doubtful TWO_MEANINGS =
      new Declared.Doubtful("has several definitions, and may be a macro");

  /** How far a chain of aliases is followed. */
  private static final int MAX_ALIASES = 8;

  private final Map<Path, FileDeclarations> files = new LinkedHashMap<>();
  private final Map<String, Declared> functions = new HashMap<>();
  private final Map<String, Declared> variables = new HashMap<>();
  private final Map<String, List<Node>> forms = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();

  private Definitions() {}

  static Declarations of(List<ModuleSystem.Stretch> stretches) {
    Definitions all = new Definitions();
    stretches.forEach(
        it ->
            all.files.computeIfAbsent(
                it.file().path(), path -> FileDeclarations.of(it.file().tree())));
    all.files.forEach(all::addDefinitions);
    all.files.forEach(all::addDoubts);
    Set<String> anaphora = all.anaphora();
    all.files.forEach((path, file) -> all.addSharedVariables(path, file, anaphora));
    all.markUnchanged();
    // Only in a file with dynamic binding does it matter what else other functions may read.
    if (all.files.values().stream().anyMatch(file -> !file.rules().lexical())) {
      all.files.forEach(all::addFreeVariables);
    }
    return new Declarations(
        new Declarations.Facts(all.functions, all.variables, Set.of(), Set.of(), Map.of()),
        all.forms);
  }

  /** What a name is that has two definitions. */
  static Declared.Nature either(Declared.Nature one, Declared.Nature other) {
    return one instanceof Declared.Value && other instanceof Declared.Value
        ? Declared.Value.VARIABLE
        : TWO_MEANINGS;
  }

  /**
   * Whether a file defines a name as the tables describe it. Emacs's own sources do, and compat
   * supplies only what some Emacs has.
   */
  private static boolean isStandard(String name, Path file) {
    String feature = String.valueOf(file.getFileName()).replaceFirst("\\.el$", "");
    return feature.matches("compat(-\\d+)?")
        ? Emacs.function(name) != null || Emacs.variable(name) != null
        : Emacs.isFeature(feature) && Emacs.knowsBetter(name);
  }

  private void addDefinitions(Path path, FileDeclarations file) {
    file.functions.forEach(
        (name, nature) -> {
          if (!isStandard(name, path)) {
            define(name, nature, path);
          }
        });
    file.forms.forEach((name, form) -> forms.putIfAbsent(name, List.of(form)));
    file.aliases.forEach(
        (name, other) -> {
          if (!isStandard(name, path)) {
            aliases.put(name, other);
          }
        });
    file.variables.forEach(
        (name, nature) ->
            variables.merge(name, new Declared(nature, List.of(path)), Definitions::surer));
  }

  private void define(String name, Declared.Nature nature, Path path) {
    functions.put(name, Declared.after(functions.get(name), nature, path, Definitions::either));
  }

  private static Declared surer(Declared one, Declared other) {
    if (one.nature() instanceof Declared.Value && other.nature() instanceof Declared.Value) {
      return Declared.after(one, other.nature(), other.files().get(0), (first, later) -> first);
    }
    return other.nature() instanceof Declared.Value ? other : one;
  }

  private void addDoubts(Path path, FileDeclarations file) {
    for (String name : file.aliases.keySet()) {
      if (aliases.containsKey(name)) {
        define(
            name,
            mayBeMacro(name, 0)
                ? new Declared.Doubtful("may be another name of a macro")
                : Declared.Value.VARIABLE,
            path);
      }
    }
    file.madeBy.forEach(
        (name, definer) -> {
          if (!isStandard(name, path)) {
            addMadeBy(name, definer, path);
          }
        });
    for (String name : file.changed) {
      Declared declared = functions.get(name);
      if (declared != null && declared.nature().equals(Declared.Value.PROCEDURE)) {
        functions.put(name, new Declared(Declared.Value.VARIABLE, declared.files()));
      }
    }
  }

  private boolean mayBeMacro(String name, int hops) {
    String other = aliases.get(name);
    if (other != null) {
      return hops > MAX_ALIASES || mayBeMacro(other, hops + 1);
    }
    Declared declared = functions.get(name);
    return declared != null
        ? !(declared.nature() instanceof Declared.Value)
        : Emacs.function(name) instanceof Meaning.Macro
            || Emacs.function(name) instanceof Meaning.Keyword;
  }

  /** A macro that is named like a definition may make a function, a variable or another macro. */
  private void addMadeBy(String name, String definer, Path path) {
    Declared own = functions.get(definer);
    Meaning standard = Emacs.function(definer);
    if (own != null
        ? own.nature() instanceof Declared.Value
        : standard instanceof Meaning.Value || EMACS_LISP.has("other-definers", definer)) {
      return;
    }
    boolean makesMacros =
        definer.contains("macro")
            || forms.getOrDefault(definer, List.of()).stream()
                .anyMatch(
                    it ->
                        it.withChildren(it.from(1))
                            .any(part -> part.isAtom() && part.text().endsWith("defmacro")));
    if (makesMacros) {
      define(name, new Declared.Doubtful("may be a macro"), path);
    } else if (functions.containsKey(name) || Emacs.function(name) == null) {
      define(name, Declared.Value.VARIABLE, path);
    }
    variables.putIfAbsent(name, new Declared(new Declared.MadeBy(definer), List.of(path)));
  }

  private void markUnchanged() {
    Set<String> changed = new HashSet<>();
    for (FileDeclarations file : files.values()) {
      changed.addAll(file.changes.named());
      file.changes
          .handedTo()
          .forEach((head, names) -> changed.addAll(mayAssignOperands(head) ? names : Set.of()));
    }
    variables.replaceAll(
        (name, declared) ->
            declared.nature() instanceof Declared.Value
                    && declared.files().size() == 1
                    && GlobalChanges.isLookedAt(name)
                    && !changed.contains(name)
                ? new Declared(Declared.Value.DATUM, declared.files())
                : declared);
  }

  /** A head that nothing defines may be a macro, unless it is a variable that a clause tests. */
  private boolean mayAssignOperands(String head) {
    Declared own = functions.get(head);
    Meaning standard = Emacs.function(head);
    return own != null
        ? !(own.nature() instanceof Declared.Value)
        : standard != null
            ? standard instanceof Meaning.Macro && !ElispDefiners.soundsDefining(head)
            : ElispAtoms.isName(head)
                && !variables.containsKey(head)
                && Emacs.variable(head) == null;
  }

  /**
   * The names without a prefix that the macros bind. A function that uses one shares it with no
   * other.
   */
  private Set<String> anaphora() {
    Set<String> names = new HashSet<>(Set.of("it"));
    forms.values().stream()
        .flatMap(List::stream)
        .filter(ElispDefiners::isMacro)
        .flatMap(macro -> macro.all(it -> it.isPrefix("`")).stream())
        .forEach(template -> names.addAll(ElispDefiners.letBound(template)));
    names.removeIf(name -> name.contains("-"));
    return names;
  }

  /** Whatever declares one is out of sight, so each binding of it may be dynamic. */
  private void addSharedVariables(Path path, FileDeclarations file, Set<String> anaphora) {
    for (String name : file.shared) {
      if (file.rules().lexical() && Emacs.variable(name) == null && !anaphora.contains(name)) {
        variables.putIfAbsent(name, new Declared(new Declared.MadeBy("defvar"), List.of(path)));
      }
    }
  }

  private void addFreeVariables(Path path, FileDeclarations file) {
    Declared free =
        new Declared(
            new Declared.Doubtful("is used by a function that does not bind it"), List.of(path));
    for (String name : file.free()) {
      if (Emacs.variable(name) == null) {
        variables.putIfAbsent(name, free);
      }
    }
  }
}
