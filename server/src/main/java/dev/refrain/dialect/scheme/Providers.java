package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Source;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Follows a namespace's imports, loads and includes to other files of the project. What those
 * define is in sight: a procedure there is no macro, and a macro there may hide a standard name.
 */
final class Providers {

  private static final Map<SyntaxTree, Map<String, FormKind>> DEFINED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Map<Path, Source> byPath;
  private final Map<String, List<Source>> byModuleName = new HashMap<>();

  Providers(List<Source> files, Map<Path, Source> byPath) {
    this.byPath = byPath;
    for (Source file : files) {
      String name = Modules.name(file.tree());
      if (name != null) {
        byModuleName.computeIfAbsent(name, unseen -> new ArrayList<>()).add(file);
      }
    }
  }

  /** What the names that some files take from the others are, unless they define those too. */
  Map<String, FormKind> namesFor(List<Source> namespace) {
    Map<String, FormKind> names = new HashMap<>();
    List<Source> reached = new ArrayList<>(namespace);
    for (int i = 0; i < reached.size(); i++) {
      for (Node form : Modules.members(reached.get(i).tree())) {
        for (Source loaded : named(form, reached.get(i), Modules.LOADING)) {
          if (!reached.contains(loaded) && !Modules.isModule(loaded.tree())) {
            reached.add(loaded);
            defined(loaded).forEach((name, kind) -> add(names, name, kind));
          }
        }
        Modules.importSets(form).forEach(importSet -> addImport(importSet, names));
      }
    }
    namespace.forEach(file -> names.keySet().removeAll(defined(file).keySet()));
    // Any other macro is opaque anyway.
    names.entrySet().removeIf(it -> it.getValue() == FormKind.OPAQUE && !isKnown(it.getKey()));
    return Map.copyOf(names);
  }

  private static boolean isKnown(String name) {
    return Standard.has(name) || Extensions.has(name);
  }

  private static void add(Map<String, FormKind> names, String name, FormKind kind) {
    names.merge(name, kind, (one, other) -> one == other ? one : FormKind.OPAQUE);
  }

  /** Only a whole module or a choice of its names is followed, and nothing that renames. */
  private void addImport(Node importSet, Map<String, FormKind> names) {
    boolean only = importSet.head().equals("only") && importSet.size() > 1;
    boolean selects = importSet.size() == 3 && importSet.child(1).isAtom("#:select");
    Node name = only ? importSet.child(1) : selects ? importSet.child(0) : importSet;
    List<Source> modules = byModuleName.getOrDefault(name.flat(), List.of());
    if (modules.size() != 1) {
      return;
    }
    Source module = modules.get(0);
    Set<String> visible = Modules.exports(module.tree());
    if (only || selects) {
      visible.retainAll(
          Modules.plainNames(only ? importSet.from(2) : importSet.child(2).children()));
    }
    List<Source> parts = new ArrayList<>(List.of(module));
    Modules.members(module.tree())
        .forEach(form -> parts.addAll(named(form, module, Set.of("include"))));
    for (Source part : parts) {
      defined(part)
          .forEach(
              (defined, kind) -> {
                if (visible.contains(defined)) {
                  add(names, defined, kind);
                }
              });
    }
  }

  private List<Source> named(Node form, Source file, Set<String> keywords) {
    return keywords.contains(form.head())
        ? Modules.paths(form, file).stream().filter(byPath::containsKey).map(byPath::get).toList()
        : List.of();
  }

  private static Map<String, FormKind> defined(Source file) {
    return DEFINED.computeIfAbsent(file.tree(), Declarations::offeredBy);
  }
}
