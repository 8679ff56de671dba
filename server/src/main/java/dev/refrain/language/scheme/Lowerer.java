package dev.refrain.language.scheme;

import dev.refrain.language.Expr;
import dev.refrain.language.FormKind;
import dev.refrain.language.Scope;
import dev.refrain.language.Shape;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the expressions of one Scheme form, and holds what the lowering of special forms shares.
 */
final class Lowerer {
  /** An operand that may be skipped, repeated, or evaluated in tail position. */
  static final Slot BRANCH = new Slot(0, Slot.Timing.GUARDED, Slot.Opening.VALUES);

  final SchemeEnvironment environment;
  private final Scope scope = new Scope();
  private final Bodies bodies = new Bodies(this);
  private final BindingForms bindingForms = new BindingForms(this);
  private final ControlForms controlForms = new ControlForms(this);

  /** The binders whose variables may change, or may be read before they have a value. */
  private final Set<Node> unsettled;

  private final Set<Node> assigned = new HashSet<>();

  /** For each enclosing body with a macro use that may be a definition, the names it may define. */
  private final List<Set<String>> suspects = new ArrayList<>();

  private boolean unsafe;

  Lowerer(SchemeEnvironment environment, Set<Node> knownAssigned) {
    this.environment = environment;
    unsettled = new HashSet<>(knownAssigned);
  }

  /** The binders that what has been lowered assigns, or hands to a macro that might. */
  Set<Node> assigned() {
    return assigned;
  }

  /**
   * Whether none of the form should be touched: a definition stood where an expression should, as
   * some Schemes allow, or a literal was called, which shows that the file holds data.
   */
  boolean isUnsafe() {
    return unsafe;
  }

  Expr expression(Node node) {
    if (node.isLeaf()) {
      return atom(node);
    }
    if (!node.isList()) {
      boolean literal =
          node.kind() == Node.Kind.VECTOR || (node.text().equals("'") && isKeyword("quote"));
      return literal
          ? literal(node)
          : node.text().equals("`") && isKeyword("quasiquote") ? template(node) : foreign(node);
    }
    Expr lowered =
        node.size() == 0 || node.children().stream().anyMatch(part -> part.isAtom("."))
            ? null
            : list(node);
    return lowered != null ? lowered : foreign(node);
  }

  /** The value of a definition. A {@code lambda} there stays one, and is never a site itself. */
  Expr initialValue(Node node) {
    Expr value = expression(node);
    return isLambda(node) && value.op().kind() == Op.Kind.FORM
        ? new Expr(
            value.op().asPart(), value.start(), value.end(), value.children(), value.binders())
        : value;
  }

  boolean isLambda(Node node) {
    return (node.head().equals("lambda") || node.head().equals("case-lambda"))
        && isKeyword(node.head());
  }

  private @Nullable Expr list(Node node) {
    String head = node.head();
    unsafe |= node.child(0).isLeaf() && !Atoms.isName(node.child(0));
    if (!Atoms.isName(node.child(0)) || scope.binds(head)) {
      return call(node, Effect.WRITES);
    }
    if (environment.forms().get(head) == FormKind.LAZY) {
      return controlForms.operands(node, BRANCH, Effect.WRITES);
    }
    Effect effect = callEffect(node);
    if (effect != null) {
      return call(node, effect);
    }
    unsafe |= environment.mayDefine(head);
    if (!isKeyword(head)) {
      return null;
    }
    return switch (head) {
      case "quote" -> node.size() == 2 ? literal(node) : null;
      case "quasiquote" -> template(node);
      case "set!" -> assignment(node);
      case "lambda",
          "case-lambda",
          "let",
          "let*",
          "letrec",
          "letrec*",
          "let-values",
          "let*-values",
          "do" ->
          bindingForms.lower(node);
      default -> controlForms.lower(node);
    };
  }

  /** What calling the global at the head of a list does; null if it may be a macro. */
  @Nullable Effect callEffect(Node call) {
    String name = call.head();
    FormKind declared = environment.forms().get(name);
    if (declared != null || isForeign(name)) {
      return declared == FormKind.PROCEDURE ? Effect.WRITES : null;
    }
    if (environment.variables().contains(name)) {
      return Effect.WRITES;
    }
    Effect own = environment.procedures().get(name);
    return own != null ? own : Standard.effect(name, call.size() - 1);
  }

  private Expr call(Node node, Effect effect) {
    List<Expr> children = new ArrayList<>(node.size());
    for (Node child : node.children()) {
      children.add(expression(child));
    }
    return Expr.of(Op.call(node.size() - 1, effect), node, children);
  }

  private Expr atom(Node node) {
    String name = node.text();
    Node binder = scope.binderOf(name);
    if (binder != null) {
      Effect effect = unsettled.contains(binder) ? Effect.READS : Effect.VALUE;
      return Expr.of(Op.variable(scope.indexOf(name), effect), node, List.of());
    }
    if (!Atoms.isName(node)) {
      return Expr.of(Op.atom(name, Effect.VALUE), node, List.of());
    }
    boolean known = environment.procedures().containsKey(name) || Standard.has(name);
    boolean doubted = !suspects.isEmpty() && !known && !environment.variables().contains(name);
    if (doubted || isForeign(name) || Standard.isSyntax(name)) {
      return foreign(node);
    }
    return Expr.of(
        Op.atom(
            name, known && !environment.variables().contains(name) ? Effect.VALUE : Effect.READS),
        node,
        List.of());
  }

  private @Nullable Expr assignment(Node node) {
    if (node.size() != 3 || !Atoms.isName(node.child(1))) {
      return null;
    }
    noteAssigned(node.child(1).text());
    return Shape.of("set!")
        .child(Slot.CLOSED, atom(node.child(1)))
        .child(Slot.STRICT, expression(node.child(2)))
        .form(node, Effect.WRITES);
  }

  Expr literal(Node node) {
    return Expr.of(Op.opaque(node.flat(), node.atoms(), 0, Effect.VALUE), node, List.of());
  }

  /** A quasiquotation is opaque, but assigns only what its unquoted parts do. */
  private Expr template(Node node) {
    lowerUnquoted(node);
    return opaque(List.of(node));
  }

  private void lowerUnquoted(Node node) {
    if (node.kind() == Node.Kind.PREFIXED && node.text().startsWith(",")) {
      expression(node.child(0));
    } else if (node.children().stream()
        .anyMatch(part -> part.isAtom() && part.text().startsWith("unquote"))) {
      foreign(node);
    } else {
      node.children().forEach(this::lowerUnquoted);
    }
  }

  /** Code that is not understood, and so may assign any local that it or its expansion names. */
  Expr foreign(Node node) {
    return foreign(List.of(node));
  }

  Expr foreign(List<Node> nodes) {
    for (Node node : nodes) {
      node.forEach(
          part -> {
            noteAssigned(part.text());
            environment
                .macroNames()
                .getOrDefault(part.text(), Set.of())
                .forEach(this::noteAssigned);
          });
    }
    return opaque(nodes);
  }

  private Expr opaque(List<Node> nodes) {
    List<Expr> locals = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    int atoms = 0;
    for (Node node : nodes) {
      node.forEach(
          part -> {
            if (part.isAtom() && scope.binds(part.text())) {
              locals.add(atom(part));
            }
          });
      texts.add(node.flat());
      atoms += node.atoms();
    }
    Op op = Op.opaque(String.join(" ", texts), atoms, locals.size(), Effect.WRITES);
    return new Expr(op, nodes.get(0).start(), nodes.get(nodes.size() - 1).end(), locals, List.of());
  }

  private void noteAssigned(String name) {
    Node binder = scope.binderOf(name);
    if (binder != null) {
      assigned.add(binder);
    }
  }

  private boolean isForeign(String name) {
    return environment.foreign().contains(name)
        || suspects.stream().anyMatch(names -> names.contains(name));
  }

  boolean isLocal(String name) {
    return scope.binds(name);
  }

  /** Whether a name is standard syntax here. */
  boolean isKeyword(String name) {
    return Standard.isSyntax(name)
        && environment.isStandard(name)
        && !scope.binds(name)
        && !isForeign(name);
  }

  void unsettle(Node binder) {
    unsettled.add(binder);
  }

  /** Adds a child that sees these names. */
  Shape child(Shape shape, Slot slot, List<Node> names, Supplier<Expr> child) {
    boolean pinned = names.stream().anyMatch(unsettled::contains);
    return shape.child(slot.binding(names.size()).pin(pinned), scope.with(names, child));
  }

  /** Adds a body, which may have definitions. */
  Shape body(Shape shape, Slot.Timing timing, List<Node> names, List<Node> forms) {
    return child(shape, new Slot(0, timing, Slot.Opening.NONE), names, () -> bodies.body(forms));
  }

  /** Adds a sequence of expressions, if there are any. */
  Shape sequence(Shape shape, Slot.Timing timing, List<Node> names, List<Node> forms) {
    return forms.isEmpty()
        ? shape
        : child(shape, new Slot(0, timing, Slot.Opening.NONE), names, () -> bodies.sequence(forms));
  }

  /** Does some work while a macro use nearby may have defined these names, or any unknown one. */
  Expr suspecting(Set<String> names, Supplier<Expr> work) {
    suspects.add(names);
    Expr result = work.get();
    suspects.remove(suspects.size() - 1);
    return result;
  }
}
