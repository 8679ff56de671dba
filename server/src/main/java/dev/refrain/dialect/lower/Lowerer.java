package dev.refrain.dialect.lower;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Scope;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Semantics;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol.Namespace;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the expressions of one top-level form, and holds what is found out on the way. */
final class Lowerer {
  final Semantics semantics;
  final Names names;
  final Forms forms = new Forms(this);
  final Bodies bodies = new Bodies(this);
  final Sequences sequences = new Sequences(this);
  final OpaqueCode opaque = new OpaqueCode(this);

  /** The binders whose variables may change, or may be read before they have a value. */
  final Set<Node> unsettled;

  /** What has been lowered assigns, or hands to a macro that might. */
  final Assignments found = new Assignments();

  /** The same, as an earlier pass over the form has found it. */
  final Assignments known;

  final List<Problem> problems = new ArrayList<>();

  /** Why none of the form should be touched, if so. */
  @Nullable Obstacle unsafe;

  Lowerer(Semantics semantics, Environment environment, Assignments known) {
    this.semantics = semantics;
    names = new Names(semantics, environment);
    this.known = known;
    unsettled = known.variables();
  }

  boolean hasEffects() {
    return semantics.traits().unknownEffect() == Effect.WRITES;
  }

  /** Whether no parameter may stand for some code. */
  boolean isFixed(Expr code) {
    return known.isFixed(code) || !semantics.canBeArgument(code);
  }

  Expr expression(Node node) {
    if (node.isLeaf()) {
      return atom(node, Namespace.VALUE);
    }
    Use use = names.use(node);
    if (use instanceof Use.Constant constant) {
      return Expr.of(constant.op(), node, List.of());
    }
    if (use instanceof Use.Call call) {
      return call.guess() == null ? call(node, call.effect()) : guessedCall(node, call.guess());
    }
    if (use instanceof Reading reading && reading.role() != Role.DEFINITION) {
      return forms.form(node, reading);
    }
    Obstacle obstacle = use instanceof Use.Opaque unread ? unread.obstacle() : null;
    if (obstacle == null || names.mayDefine(node)) {
      obstacle =
          new Obstacle(
              node.head(),
              "may define a name where an expression belongs",
              obstacle == null || names.role(node) == Role.DEFINITION
                  ? Obstacle.Remedy.NONE
                  : Obstacle.Remedy.LIKE);
      // Some implementations allow that, each with a scope of its own.
      unsafe = hasEffects() ? obstacle : null;
    }
    problems.addAll(semantics.faults(node, names));
    return opaque.foreign(List.of(node), obstacle);
  }

  /** The value of a definition. A function there stays one, and is never a site itself. */
  Expr initialValue(Node node) {
    Expr value = expression(node);
    return value.op().role().isFunction()
        ? new Expr(
            value.op().asPart(), value.start(), value.end(), value.children(), value.binders())
        : value;
  }

  private Expr call(Node node, Effect effect) {
    Node head = node.child(0);
    if (hasEffects() && head.isLeaf() && !semantics.isName(head) && !semantics.isCallable(head)) {
      unsafe = new Obstacle(head.text(), "is called though it is a literal, so the form is data");
    }
    List<Expr> children = new ArrayList<>(node.size());
    children.add(
        head.isLeaf() ? atom(head, semantics.traits().headNamespace(), true) : expression(head));
    List<Slot> slots = new ArrayList<>(Collections.nCopies(node.size(), Slot.STRICT));
    if (!semantics.callsValues()) {
      // No variable can stand there.
      slots.set(0, Slot.CLOSED);
    }
    for (int i = 1; i < node.size(); i++) {
      children.add(expression(node.child(i)));
      if (!semantics.canBeArgument(children.get(i))) {
        slots.set(i, Slot.CLOSED);
      }
      if (names.staysWithHead(node.child(i), node)) {
        slots.set(0, Slot.CLOSED);
        slots.set(i, Slot.CLOSED);
      }
    }
    return Expr.of(Op.call(slots, effect), node, children);
  }

  /** A macro may run an operand at any time, or assign one that is a variable. */
  private Expr guessedCall(Node node, Guess guess) {
    List<Expr> children =
        new ArrayList<>(List.of(atom(node.child(0), semantics.traits().headNamespace())));
    List<Slot> slots = new ArrayList<>(List.of(Slot.CLOSED));
    for (Node operand : node.from(1)) {
      if (operand.isAtom()) {
        noteAssigned(operand.text());
      }
      children.add(expression(operand));
      slots.add(Slot.FIXED);
    }
    return Expr.of(
        Op.call(slots, semantics.traits().unknownEffect()).withGuess(guess), node, children);
  }

  Expr atom(Node node, Namespace namespace) {
    return atom(node, namespace, false);
  }

  private Expr atom(Node node, Namespace namespace, boolean isHead) {
    Expr special = semantics.leaf(node, names, isHead);
    if (special != null) {
      return special;
    }
    String name = node.text();
    Scope scope = names.scope();
    Node binder = scope.binderOf(name, namespace);
    if (binder != null) {
      boolean changes = unsettled.contains(binder) && !known.isFinalAt(binder, node);
      Effect effect = changes ? Effect.READS : Effect.VALUE;
      Op variable = Op.variable(scope.indexOf(name, namespace), effect);
      return Expr.of(
          changes && known.isSteady(binder) ? variable.withAccess(Op.Access.STEADY_READ) : variable,
          node,
          List.of());
    }
    Op literal = semantics.literal(node);
    if (literal != null) {
      return Expr.of(literal, node, List.of());
    }
    Meaning meaning = names.meaning(name, namespace);
    if (meaning instanceof Meaning.Value value) {
      Op named =
          Op.reference(name, value.symbol(), value.naming())
              .withAccess(value.steady() ? Op.Access.STEADY_READ : Op.Access.ANY);
      return Expr.of(semantics.global(named, isHead), node, List.of());
    }
    if (!hasEffects()) {
      return reference(node, meaning, Effect.VALUE);
    }
    if (meaning instanceof Meaning.Unknown unknown && !unknown.undefined()) {
      return opaque.foreign(List.of(node), new Obstacle(name, unknown.reason()));
    }
    return meaning instanceof Meaning.Keyword || meaning instanceof Meaning.Macro
        ? opaque.foreign(List.of(node), new Obstacle(name, "is syntax, but stands on its own"))
        : reference(node, meaning, Effect.READS);
  }

  static Expr reference(Node name, Meaning meaning, Effect effect) {
    return Expr.of(Op.reference(name.text(), meaning.symbol(), effect), name, List.of());
  }

  /** Notes a name that code which is not understood may assign. */
  void noteAssigned(String name) {
    Node binder =
        hasEffects() && semantics.traits().assignsLocals()
            ? names.scope().binderOf(name, Namespace.VALUE)
            : null;
    if (binder != null) {
      found.escape(binder);
    }
  }
}
