package dev.refrain.program.graph;

import dev.refrain.dialect.ModuleSystem;
import dev.refrain.project.FormKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What speaks for a name being a procedure, when nothing in sight defines it.
 *
 * @param passers for each name that is handed on as a function, the files that do so
 * @param translators the calls that the settings take to translate a message
 * @param prefixes those of the names that the settings call procedures
 */
record Evidence(Map<String, List<Path>> passers, List<String> translators, Set<String> prefixes) {

  static Evidence of(ModuleSystem modules, Outlines outlines, Setup setup) {
    Map<String, List<Path>> passers = new HashMap<>();
    for (Path file : outlines.all().keySet()) {
      for (String name : modules.passedAsFunctions(outlines.source(file).tree())) {
        passers.computeIfAbsent(name, unseen -> new ArrayList<>()).add(file);
      }
    }
    Set<String> prefixes = new HashSet<>();
    setup
        .forms()
        .forEach(
            (key, kind) -> {
              // A star straight after a letter belongs to a name, such as let*.
              if (kind == FormKind.PROCEDURE && key.matches("(.*[-:/_.])?\\*")) {
                prefixes.add(key.substring(0, key.length() - 1));
              }
            });
    return new Evidence(passers, setup.translators(), prefixes);
  }

  boolean isDeclared(String name) {
    return translators.contains(name) || prefixes.stream().anyMatch(name::startsWith);
  }

  List<Path> passersOf(String name) {
    return passers.getOrDefault(name, List.of());
  }
}
