package dev.refrain.naming;

import dev.refrain.memo.Memo;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The functions of one file, among which some code may have a relative. */
final class Siblings {
  /** A function, its atoms, and how like some code it is, from 0 to 1. */
  record Sibling(String name, Set<String> atoms, double likeness) {}

  private static final Memo<Node, Set<String>> ATOMS = Memo.weak();

  private final Map<Global, Set<String>> functions = new LinkedHashMap<>();
  private final Map<String, Integer> users = new HashMap<>();

  Siblings(Program program, Path file) {
    for (Global global : program.globalsIn(file)) {
      Node definition = Nodes.covering(global.entry(), Nodes.extent(global));
      Set<String> atoms = new LinkedHashSet<>(ATOMS.get(definition, Siblings::atoms));
      atoms.remove(global.name());
      functions.put(global, atoms);
      atoms.forEach(atom -> users.merge(atom, 1, Integer::sum));
    }
  }

  private static Set<String> atoms(Node code) {
    Set<String> atoms = new LinkedHashSet<>();
    code.all(Node::isAtom).forEach(atom -> atoms.add(atom.text()));
    return atoms;
  }

  /** From 1 for an atom that no more than two definitions have, down to near 0 for one in all. */
  double rarity(String atom) {
    double all = functions.size() + 8;
    return StrictMath.log(all / Math.max(2, users.getOrDefault(atom, 0))) / StrictMath.log(all / 2);
  }

  /** The one that shares most with some code, where a rare atom counts most. */
  Optional<Sibling> nearest(Set<String> atoms, Set<String> callers) {
    Map<String, Double> rarities = new HashMap<>();
    users.keySet().forEach(atom -> rarities.put(atom, rarity(atom)));
    double own = atoms.stream().mapToDouble(this::rarity).sum();
    List<Sibling> siblings = new ArrayList<>();
    functions.forEach(
        (function, theirs) -> {
          double shared = 0;
          double all = own;
          for (String atom : theirs) {
            double rarity = rarities.getOrDefault(atom, 1.0);
            shared += atoms.contains(atom) ? rarity : 0;
            all += atoms.contains(atom) ? 0 : rarity;
          }
          if (shared > 0 && !callers.contains(function.name())) {
            siblings.add(new Sibling(function.name(), theirs, shared / all));
          }
        });
    return siblings.stream().max(Comparator.comparingDouble(Sibling::likeness));
  }
}
