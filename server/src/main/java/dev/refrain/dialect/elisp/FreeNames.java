package dev.refrain.dialect.elisp;

import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the variables that code may take from its callers. It knows only the commonest binders, and
 * so errs towards finding too many.
 */
final class FreeNames {
  private final boolean lexical;
  private final Set<String> free = new HashSet<>();

  private FreeNames(boolean lexical) {
    this.lexical = lexical;
  }

  static Set<String> in(List<Node> forms, boolean lexical) {
    FreeNames names = new FreeNames(lexical);
    forms.forEach(form -> names.visit(form, Set.of()));
    return names.free;
  }

  private void visit(Node node, Set<String> bound) {
    if (node.isAtom()) {
      if (!bound.contains(node.text())) {
        free.add(node.text());
      }
    } else if (Trees.isData(node)) {
      // Data may be evaluated, or name a variable for symbol-value, wherever it is handed.
      visitAll(node.children(), Set.of());
    } else if (node.size() < 2 || !binding(node, bound)) {
      visitAll(node.head().isEmpty() ? node.children() : node.from(1), bound);
    }
  }

  /** Visits a list if it is a known binding form, and returns whether it is. */
  private boolean binding(Node list, Set<String> bound) {
    Node first = list.child(1);
    switch (list.head()) {
      case "defun", "defsubst", "defmacro" -> {
        if (list.size() > 2) {
          visitAll(list.from(3), with(Set.of(), list.child(2).children()));
        }
      }
      case "lambda" -> visitAll(list.from(2), with(lexical ? bound : Set.of(), first.children()));
      case "let", "let*" -> {
        Set<String> inner = bound;
        for (Node item : first.children()) {
          visitAll(
              item.size() > 0 ? item.from(1) : List.of(),
              list.head().equals("let") ? bound : inner);
          inner = with(inner, List.of(item.size() > 0 ? item.child(0) : item));
        }
        visitAll(list.from(2), inner);
      }
      case "dolist", "dotimes" -> {
        if (first.size() == 0) {
          return false;
        }
        visitAll(first.from(1), bound);
        visitAll(list.from(2), with(bound, List.of(first.child(0))));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void visitAll(List<Node> nodes, Set<String> bound) {
    for (Node node : nodes) {
      visit(node, bound);
    }
  }

  private static Set<String> with(Set<String> bound, List<Node> names) {
    Set<String> more = new HashSet<>(bound);
    names.forEach(name -> more.add(name.text()));
    return more;
  }
}
