package dev.refrain.dialect.rfn;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Numbers;
import dev.refrain.dialect.Scope;
import dev.refrain.dialect.Shape;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lowers one {@code .rfn} form. Whatever it does not understand becomes opaque. */
final class RfnLowerer {
  private static final Slot BODY = new Slot(0, Slot.Timing.DELAYED, Slot.Opening.ANY);

  private final RfnEnvironment environment;
  private final Scope scope = new Scope();
  private final List<Problem> problems = new ArrayList<>();

  RfnLowerer(RfnEnvironment environment) {
    this.environment = environment;
  }

  Item item(Node form) {
    if (!form.head().equals("define")) {
      return new Item(expression(form), List.of(), problems);
    }
    Node target = form.size() > 1 ? form.child(1) : form;
    Node name = target.isList() && target.size() > 0 ? target.child(0) : target;
    if (form.size() < 2 || !isName(name)) {
      return new Item(malformed(form, "define needs a name"), List.of(), problems);
    }
    if (environment.isKeyword(name.text()) && environment.declared(name.text()) == null) {
      return new Item(malformed(form, "'" + name + "' is a special form"), List.of(), problems);
    }
    List<Node> parameters = target.isList() ? target.from(1) : List.of();
    if (form.size() != 3 || !canBind(parameters)) {
      if (form.size() != 3) {
        problems.add(new Problem(form.child(0).span(), "define takes one expression"));
      }
      return new Item(Shape.sealed(form), List.of(new Definition(name, null, null)), problems);
    }
    return target.isList() ? function(form, name, parameters) : constant(form, name);
  }

  private Item function(Node form, Node name, List<Node> parameters) {
    Shape shape = Shape.of("define").open().word(name.text());
    parameters.forEach(shape::binder);
    Expr body = scope.with(parameters, () -> expression(form.child(2)));
    Expr whole =
        shape.close().child(BODY.binding(parameters.size()), body).part(form, Effect.VALUE);
    return new Item(whole, List.of(new Definition(name, body, whole)), problems);
  }

  private Item constant(Node form, Node name) {
    Expr value = expression(form.child(2));
    Expr whole =
        Shape.of("define").word(name.text()).child(Slot.STRICT, value).part(form, Effect.VALUE);
    boolean lambda = value.op().kind() == Op.Kind.FORM && form.child(2).head().equals("lambda");
    Definition definition =
        lambda ? new Definition(name, value.child(0), value) : new Definition(name, value, null);
    return new Item(whole, List.of(definition), problems);
  }

  private Expr expression(Node node) {
    if (node.isLeaf()) {
      return atom(node);
    }
    if (!node.isList() || node.size() == 0) {
      return quotation(node);
    }
    FormKind declared = environment.declared(node.head());
    if (declared != null) {
      return declared == FormKind.LAZY ? operands(node, Slot.GUARDED) : opaque(node);
    }
    return switch (node.head()) {
      case "quote" -> node.size() == 2 ? quotation(node) : malformed(node, "quote takes one datum");
      case "lambda" -> lambda(node);
      case "let", "let*" -> let(node);
      case "cond" -> cond(node);
      case "and", "or" -> operands(node, Slot.STRICT);
      case "if" ->
          node.size() == 3 || node.size() == 4
              ? operands(node, Slot.STRICT)
              : malformed(node, "if takes a test and one or two branches");
      case "define" -> malformed(node, "define belongs at the top level");
      default -> call(node);
    };
  }

  private Expr atom(Node node) {
    int index = scope.indexOf(node.text());
    Effect effect = environment.naming(node.text());
    Op op =
        index == Scope.GLOBAL
            ? Op.atom(Numbers.canonical(node.text()), effect)
            : Op.variable(index, Effect.VALUE);
    return Expr.of(op, node, List.of());
  }

  private Expr call(Node node) {
    for (Node child : node.children()) {
      if (child.isAtom(".")) {
        return opaque(node);
      }
    }
    List<Expr> children = new ArrayList<>(node.size());
    for (Node child : node.children()) {
      children.add(expression(child));
    }
    return Expr.of(Op.call(node.size() - 1, Effect.PURE), node, children);
  }

  /** A form whose operands, after the first, are guarded. */
  private Expr operands(Node node, Slot first) {
    Shape shape = Shape.of(node.head());
    for (int i = 1; i < node.size(); i++) {
      shape.child(i == 1 ? first : Slot.GUARDED, expression(node.child(i)));
    }
    return shape.form(node, Effect.PURE);
  }

  private Expr lambda(Node node) {
    if (node.size() != 3) {
      return malformed(node, "lambda takes a list of parameters and one expression");
    }
    List<Node> parameters = node.child(1).children();
    if (!node.child(1).isList() || !canBind(parameters)) {
      return opaque(node);
    }
    Shape shape = Shape.of("lambda").open();
    parameters.forEach(shape::binder);
    Expr body = scope.with(parameters, () -> expression(node.child(2)));
    return shape.close().child(BODY.binding(parameters.size()), body).form(node, Effect.VALUE);
  }

  private Expr let(Node node) {
    String keyword = node.head();
    if (keyword.equals("let") && node.size() == 4 && node.child(1).isAtom()) {
      return opaque(node);
    }
    if (node.size() != 3 || !node.child(1).isList()) {
      return malformed(node, keyword + " takes a list of bindings and one expression");
    }
    List<Node> bindings = node.child(1).children();
    for (Node binding : bindings) {
      if (!binding.isList() || binding.size() != 2) {
        problems.add(new Problem(binding.span(), "a binding is a name and one expression"));
        return opaque(node);
      }
    }
    boolean sequential = keyword.equals("let*");
    List<Node> names = bindings.stream().map(binding -> binding.child(0)).toList();
    if (!(sequential ? names.stream().allMatch(name -> canBind(List.of(name))) : canBind(names))) {
      return opaque(node);
    }
    Shape shape = Shape.of(keyword).open();
    for (int i = 0; i < names.size(); i++) {
      Node init = bindings.get(i).child(1);
      List<Node> seen = names.subList(0, sequential ? i : 0);
      Expr value = scope.with(seen, () -> expression(init));
      shape.open().binder(names.get(i)).child(Slot.STRICT.binding(seen.size()), value).close();
    }
    Expr body = scope.with(names, () -> expression(node.child(2)));
    return shape.close().child(Slot.STRICT.binding(names.size()), body).form(node, Effect.PURE);
  }

  private Expr cond(Node node) {
    List<Node> clauses = node.from(1);
    for (Node clause : clauses) {
      if (clause.size() == 3 && clause.child(1).isAtom("=>")) {
        return opaque(node);
      }
      if (!clause.isList() || clause.size() < 1 || clause.size() > 2) {
        problems.add(new Problem(clause.span(), "a cond clause is a test and one expression"));
        return opaque(node);
      }
    }
    Shape shape = Shape.of("cond");
    Slot slot = Slot.STRICT;
    for (Node clause : clauses) {
      shape.open();
      for (Node part : clause.children()) {
        if (part.isAtom("else") && part.equals(clause.child(0))) {
          shape.word("else");
        } else {
          shape.child(slot, expression(part));
        }
        slot = Slot.GUARDED;
      }
      shape.close();
    }
    return shape.form(node, Effect.PURE);
  }

  private Expr quotation(Node node) {
    return Expr.of(Op.opaque(node.flat(), node.atoms(), 0, Effect.VALUE), node, List.of());
  }

  private Expr opaque(Node node) {
    List<Expr> locals = new ArrayList<>();
    node.forEach(
        inner -> {
          if (inner.isAtom() && scope.binds(inner.text())) {
            locals.add(atom(inner));
          }
        });
    return Expr.of(Op.opaque(node.flat(), node.atoms(), locals.size(), Effect.PURE), node, locals);
  }

  private Expr malformed(Node node, String message) {
    problems.add(new Problem(node.child(0).span(), message));
    return opaque(node);
  }

  /**
   * Whether these are plain, distinct names. A form that rebinds a keyword or has a rest parameter
   * is legal but left alone, so a keyword means the same wherever code is written.
   */
  private boolean canBind(List<Node> names) {
    Set<String> seen = new HashSet<>();
    for (Node name : names) {
      if (name.isAtom(".") || (name.isAtom() && environment.isKeyword(name.text()))) {
        return false;
      }
      if (!isName(name) || !seen.add(name.text())) {
        String fault = isName(name) ? "'" + name + "' is bound twice" : "expected a name";
        problems.add(new Problem(name.span(), fault));
        return false;
      }
    }
    return true;
  }

  private static boolean isName(Node node) {
    return node.isAtom() && Rfn.LANGUAGE.isName(node.text());
  }
}
