package dev.refrain.dialect.elisp;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables that a function uses and surely does not bind, or binds and never uses.
 * Either shows that the variable is declared somewhere, if not in sight. Unlike {@link FreeNames}
 * this errs towards too few.
 */
final class SharedVariables {
  private SharedVariables() {}

  static Set<String> in(List<Node> forms) {
    Set<String> shared = new HashSet<>();
    for (Node form : forms) {
      if (form.head().equals("defun") && form.size() > 3) {
        Map<String, Integer> uses = new HashMap<>();
        count(form.from(3), uses);
        for (Node statement : form.from(3)) {
          Trees.forEachInCode(
              statement, list -> count(takesVariables(list) ? list.from(1) : List.of(), uses));
        }
        form.forEach(word -> uses.computeIfPresent(word.text(), (name, left) -> left - 1));
        uses.values().removeIf(left -> left < 0);
        shared.addAll(uses.keySet());
        shared.addAll(boundForOthers(form));
      }
    }
    return shared;
  }

  private static Set<String> boundForOthers(Node function) {
    Set<String> bound = new HashSet<>();
    Map<String, Integer> mentions = new HashMap<>();
    Trees.forEachInCode(
        function,
        node -> {
          if (node.size() > 2 && (node.head().equals("let") || node.head().equals("let*"))) {
            node.child(1).children().forEach(binding -> bound.add(binding.head()));
          }
          // A template may hold code, but a quoted symbol is no use of a lexical variable.
          if (node.isPrefix("`")) {
            node.forEach(word -> mentions.merge(word.text(), 1, Integer::sum));
          } else if (node.isAtom()) {
            mentions.merge(node.text(), 1, Integer::sum);
          }
        });
    bound.removeIf(name -> name.startsWith("_") || mentions.getOrDefault(name, 0) != 1);
    return bound;
  }

  private static boolean takesVariables(Node list) {
    return list.head().equals("setq") || Emacs.function(list.head()) instanceof Meaning.Value;
  }

  private static void count(List<Node> operands, Map<String, Integer> uses) {
    operands.stream()
        .filter(ElispAtoms::isName)
        .forEach(name -> uses.merge(name.text(), 1, Integer::sum));
  }
}
