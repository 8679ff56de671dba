package dev.refrain.dialect.rfn;

import dev.refrain.syntax.Node;
import dev.refrain.text.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Says what is wrong with a form that fits no row. A named {@code let}, a rest parameter and a
 * {@code =>} are legal, and only left alone.
 */
final class Faults {
  private Faults() {}

  static List<Problem> inDefinition(Node form) {
    return form.size() == 3
        ? inBinders(form.child(1).isList() ? form.child(1).from(1) : List.of(), true)
        : at(form.child(0), "define takes one expression");
  }

  static List<Problem> inExpression(Node form) {
    return switch (form.head()) {
      case "quote" -> at(form.child(0), "quote takes one datum");
      case "define" -> at(form.child(0), "define belongs at the top level");
      case "if" ->
          form.size() == 3 || form.size() == 4
              ? List.of()
              : at(form.child(0), "if takes a test and one or two branches");
      case "lambda" ->
          form.size() == 3
              ? inBinders(form.child(1).isList() ? form.child(1).children() : List.of(), true)
              : at(form.child(0), "lambda takes a list of parameters and one expression");
      case "let", "let*" -> inLet(form);
      case "cond" -> inClauses(form.from(1));
      default -> List.of();
    };
  }

  private static List<Problem> inLet(Node form) {
    boolean parallel = form.head().equals("let");
    if (parallel && form.size() == 4 && form.child(1).isAtom()) {
      return List.of();
    }
    if (form.size() != 3 || !form.child(1).isList()) {
      return at(form.child(0), form.head() + " takes a list of bindings and one expression");
    }
    List<Node> bindings = form.child(1).children();
    for (Node binding : bindings) {
      if (!binding.isList() || binding.size() != 2) {
        return at(binding, "a binding is a name and one expression");
      }
    }
    return inBinders(bindings.stream().map(binding -> binding.child(0)).toList(), parallel);
  }

  private static List<Problem> inClauses(List<Node> clauses) {
    for (Node clause : clauses) {
      if (clause.size() == 3 && clause.child(1).isAtom("=>")) {
        break;
      }
      if (!clause.isList() || clause.size() < 1 || clause.size() > 2) {
        return at(clause, "a cond clause is a test and one expression");
      }
    }
    return List.of();
  }

  private static List<Problem> inBinders(List<Node> names, boolean distinct) {
    Set<String> seen = new HashSet<>();
    for (Node name : names) {
      if (name.isAtom(".")) {
        break;
      }
      if (!RfnSemantics.INSTANCE.isName(name)) {
        return at(name, "expected a name");
      }
      if (!seen.add(name.text()) && distinct) {
        return at(name, "'" + name + "' is bound twice");
      }
    }
    return List.of();
  }

  private static List<Problem> at(Node node, String message) {
    return List.of(new Problem(node.span(), message));
  }
}
