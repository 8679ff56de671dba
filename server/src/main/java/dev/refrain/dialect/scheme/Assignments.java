package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Scope;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the globals that code may assign. It looks inside macro uses and templates too, so it knows
 * only the plainest binding forms, and takes a name for global unless one of those binds it.
 */
final class Assignments {
  private final Macros macros;
  private final Scope scope = new Scope();
  private final Set<String> certain = new HashSet<>();
  private final Set<String> possible = new HashSet<>();

  Assignments(List<Node> forms, Macros macros) {
    this.macros = macros;
    forms.forEach(this::visit);
  }

  /** Whether a {@code set!} or a {@code fluid-let} has the global as its target. */
  boolean isAssigned(String name) {
    return certain.contains(name);
  }

  /** Whether it is assigned, or handed to what may be a macro that assigns. */
  boolean mayBeAssigned(String name) {
    return certain.contains(name) || possible.contains(name);
  }

  private void visit(Node node) {
    if (node.size() > 1) {
      noteTargets(node);
    }
    boolean named = node.head().equals("let") && node.size() > 3 && node.child(1).isAtom();
    List<Node> binders = node.size() > 2 ? binders(node.head(), node.child(named ? 2 : 1)) : null;
    int bodyStart = binders == null ? node.size() : named ? 3 : 2;
    for (int i = 0; i < bodyStart; i++) {
      visit(node.child(i));
    }
    if (binders != null) {
      visitBody(binders, node.from(bodyStart));
    }
  }

  private void noteTargets(Node form) {
    String head = form.head();
    if (head.equals("set!")) {
      note(form.child(1).text(), certain);
    } else if (head.equals("fluid-let")) {
      form.child(1).children().forEach(binding -> note(binding.head(), certain));
    } else if (macros.assigning().contains(head)) {
      form.forEach(part -> note(part.text(), possible));
    } else if (head.endsWith("!")) {
      note(form.child(1).text(), possible);
    }
  }

  private void note(String name, Set<String> names) {
    if (!scope.binds(name)) {
      names.add(name);
    }
  }

  private static @Nullable List<Node> binders(String keyword, Node operand) {
    return switch (keyword) {
      case "lambda" -> Formals.names(operand);
      case "define", "define-public" -> operand.size() > 0 ? Formals.names(operand.from(1)) : null;
      case "let", "let*", "letrec", "letrec*", "do" ->
          operand.children().stream().filter(it -> it.size() > 0).map(it -> it.child(0)).toList();
      default -> null;
    };
  }

  private void visitBody(List<Node> binders, List<Node> body) {
    List<Node> names = new ArrayList<>(binders);
    for (Node form : body) {
      if (form.head().equals("define") && form.size() > 1) {
        names.add(Atoms.definedName(form.child(1)));
      }
    }
    scope.with(
        names,
        () -> {
          body.forEach(this::visit);
          return body;
        });
  }
}
