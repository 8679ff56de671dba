package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Scope;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the globals that code may assign. It looks inside macro uses and templates too, so it knows
 * only the plainest binding forms, and takes a name for global unless one of those binds it.
 */
final class AssignedGlobals {
  private final Map<String, Declared> defined;
  private final Scope scope = new Scope("");
  private final Set<String> certain = new HashSet<>();
  private final Set<String> possible = new HashSet<>();
  private final Map<String, Set<String>> handedTo = new HashMap<>();

  AssignedGlobals(Map<String, Declared> defined, List<Node> members, List<Source> files) {
    this.defined = defined;
    files.forEach(file -> file.tree().data().forEach(this::visit));
    members.forEach(form -> noteHanded(form, name -> true));
  }

  /** The globals that a {@code set!} or a {@code fluid-let} has as its target. */
  Set<String> certain() {
    return certain;
  }

  /** Those that are handed to what, by its name or its text, may be a macro that assigns. */
  Set<String> possible() {
    return possible;
  }

  /**
   * For a name that seems settled, or any name at the top level, the heads that get it and may be
   * macros.
   */
  Map<String, Set<String>> handedTo() {
    return handedTo;
  }

  private void noteHanded(Node form, Predicate<String> matters) {
    String head = form.head();
    Declared own = defined.get(head);
    if (form.size() < 2
        || !SchemeAtoms.isName(head)
        || scope.binds(head)
        || (own == null ? Standard.has(head) : !(own.nature() instanceof Declared.Macro))) {
      return;
    }
    List<Node> operands = new ArrayList<>(form.from(1));
    operands.add(Statements.definedName(form.child(1)));
    form.child(1).children().forEach(binding -> operands.add(Statements.definedName(binding)));
    for (Node operand : operands) {
      if (SchemeAtoms.isName(operand)
          && !scope.binds(operand.text())
          && matters.test(operand.text())) {
        handedTo.computeIfAbsent(operand.text(), name -> new HashSet<>()).add(head);
      }
    }
  }

  private boolean isSettled(String name) {
    Declared own = defined.get(name);
    return own != null
        && own.nature() instanceof Declared.Value value
        && value.naming() == Effect.VALUE;
  }

  private boolean isAssigningMacro(String name) {
    Declared own = defined.get(name);
    return own != null
        && own.nature() instanceof Declared.Macro macro
        && macro.traits().contains(Declared.Trait.ASSIGNS);
  }

  private void visit(Node node) {
    if (node.size() > 1) {
      noteTargets(node);
      noteHanded(node, this::isSettled);
    }
    boolean named = node.head().equals("let") && node.size() > 3 && node.child(1).isAtom();
    List<Node> binders = node.size() > 2 ? binders(node.head(), node.child(named ? 2 : 1)) : null;
    int bodyStart = binders == null ? node.size() : named ? 3 : 2;
    for (int i = 0; i < bodyStart; i++) {
      if (binders != null && i == bodyStart - 1) {
        // Formals and bindings are no calls, though they hold some.
        node.child(i).children().forEach(binding -> binding.children().forEach(this::visit));
      } else {
        visit(node.child(i));
      }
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
    } else if (head.equals("alias") && !defined.containsKey(head)) {
      // Chez's second name for a variable may be the one that is assigned.
      form.from(1).forEach(name -> note(name.text(), possible));
    } else if (isAssigningMacro(head)) {
      form.forEach(part -> note(isSettled(part.text()) ? part.text() : "", possible));
    } else if (head.endsWith("!")) {
      // A procedure such as vector-set! changes the object, not the variable.
      Declared own = defined.get(head);
      boolean procedure = own == null ? Standard.has(head) : own.nature() instanceof Declared.Value;
      note(procedure ? "" : form.child(1).text(), possible);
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
        names.add(Statements.definedName(form.child(1)));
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
