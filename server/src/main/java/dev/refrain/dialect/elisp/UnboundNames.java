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
 * Finds the variables that a function uses, and has in no place where they could be bound. Such a
 * variable is declared somewhere, if not in sight. Unlike {@link FreeNames} this errs towards too
 * few.
 */
final class UnboundNames {
  private UnboundNames() {}

  static Set<String> in(List<Node> forms) {
    Set<String> unbound = new HashSet<>();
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
        unbound.addAll(uses.keySet());
      }
    }
    return unbound;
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
