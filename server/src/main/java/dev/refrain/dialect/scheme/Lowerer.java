package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Scope;
import dev.refrain.dialect.Shape;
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
  final Procedures procedures = new Procedures(this);
  final Sequences sequences = new Sequences(this);
  private final Scope scope = new Scope();
  private final OpaqueCode opaque = new OpaqueCode(this);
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

  /** Whether none of the form should be touched. */
  boolean isUnsafe() {
    return unsafe;
  }

  Expr expression(Node node) {
    if (node.isLeaf()) {
      return atom(node);
    }
    if (node.kind() == Node.Kind.VECTOR || (node.text().equals("'") && isKeyword("quote"))) {
      return OpaqueCode.literal(node);
    }
    if (!node.isList()) {
      return node.text().equals("`") && isKeyword("quasiquote")
          ? opaque.template(node)
          : foreign(node);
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
    return Procedures.isLambda(node) && isKeyword(node.head());
  }

  private @Nullable Expr list(Node node) {
    String head = node.head();
    // A literal that is called shows that the file holds data.
    unsafe |= node.child(0).isLeaf() && !Atoms.isName(node.child(0));
    if (!Atoms.isName(node.child(0)) || scope.binds(head)) {
      return call(node, Effect.WRITES);
    }
    if (environment.isLazy(head)) {
      return controlForms.operands(node, BRANCH, Effect.WRITES);
    }
    Effect effect = callEffect(node);
    if (effect != null) {
      return call(node, effect);
    }
    // Some Schemes allow a definition where an expression should stand.
    unsafe |= environment.mayDefine(head);
    if (!isKeyword(head)) {
      return null;
    }
    return switch (head) {
      case "quote" -> node.size() == 2 ? OpaqueCode.literal(node) : null;
      case "quasiquote" -> opaque.template(node);
      case "set!" -> assignment(node);
      case "lambda",
          "lambda*",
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
    return !isSuspect(name) && environment.meaning(name) instanceof Meaning.Value procedure
        ? Standard.calling(procedure, call.size() - 1)
        : null;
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
    Effect effect = namingEffect(name);
    return effect == null
        ? foreign(node)
        : Expr.of(Op.reference(name, environment.meaning(name).symbol(), effect), node, List.of());
  }

  /** What evaluating a global does; null if it may not be a global variable at all. */
  private @Nullable Effect namingEffect(String name) {
    Meaning meaning = environment.meaning(name);
    if (meaning instanceof Meaning.Value value) {
      return isSuspect(name) ? null : value.naming();
    }
    boolean undefined =
        meaning instanceof Meaning.Presumed
            || (meaning instanceof Meaning.Unknown unknown && unknown.undefined());
    return undefined && suspects.isEmpty() ? Effect.READS : null;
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

  Expr foreign(Node node) {
    return foreign(List.of(node));
  }

  Expr foreign(List<Node> nodes) {
    return opaque.foreign(nodes);
  }

  void noteAssigned(String name) {
    Node binder = scope.binderOf(name);
    if (binder != null) {
      assigned.add(binder);
    }
  }

  private boolean isSuspect(String name) {
    return suspects.stream().anyMatch(names -> names.contains(name));
  }

  /** Whether a name is a local, or a global that is known to be a variable or a keyword. */
  boolean hasMeaning(String name) {
    return isLocal(name)
        || environment.isReserved(name)
        || environment.meaning(name) instanceof Meaning.Value;
  }

  boolean isLocal(String name) {
    return scope.binds(name);
  }

  /** Whether a name is standard syntax here. */
  boolean isKeyword(String name) {
    return environment.isStandardSyntax(name) && !scope.binds(name);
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
        : child(shape, new Slot(0, timing, Slot.Opening.NONE), names, () -> sequences.lower(forms));
  }

  /** Does some work while a macro use nearby may have defined these names, or any unknown one. */
  <T> T suspecting(Set<String> names, Supplier<T> work) {
    suspects.add(names);
    T result = work.get();
    suspects.remove(suspects.size() - 1);
    return result;
  }
}
