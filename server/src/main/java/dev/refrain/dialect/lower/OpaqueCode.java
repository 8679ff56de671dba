package dev.refrain.dialect.lower;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Lowers code as text, in which no edit may change anything. */
final class OpaqueCode {
  private final Lowerer lowerer;

  OpaqueCode(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  /** Code that is not understood, and so may assign any local that it or its expansion names. */
  Expr foreign(List<Node> nodes, Obstacle obstacle) {
    Set<String> words = new HashSet<>();
    for (Node node : nodes) {
      node.forEach(
          part -> {
            if (part.isAtom() && words.add(part.text())) {
              lowerer.noteAssigned(part.text());
              lowerer.semantics.namesHiddenIn(part.text()).forEach(lowerer::noteAssigned);
            }
          });
    }
    if (nodes.stream()
        .anyMatch(node -> lowerer.semantics.mustStay(node, obstacle, lowerer.names))) {
      return text(nodes, Map.of(), Role.IN_FRAME, Effect.WRITES).blockedBy(obstacle);
    }
    Role role = lowerer.semantics.traits().mayNeedItsFrame() ? Role.IN_FRAME : Role.NONE;
    return text(nodes, Map.of(), role).blockedBy(obstacle);
  }

  /**
   * An expression whose text matters. If it is understood it may move as a whole, so the globals
   * that it needs are among its children.
   */
  Expr shown(Node node) {
    Expr code = lowerer.expression(node);
    Map<Integer, Symbol> globals = new HashMap<>();
    List<Obstacle> obstacles = new ArrayList<>();
    code.forEach(
        inner -> {
          if (inner.op().isForeign()) {
            obstacles.add(Objects.requireNonNull(inner.obstacle()));
          } else if (inner.op().guess() != null) {
            obstacles.add(Objects.requireNonNull(Obstacle.guessed(inner.op())));
          } else if (inner.op().kind() == Op.Kind.ATOM && !inner.op().role().isLiteral()) {
            globals.put(inner.start(), inner.op().symbol());
          }
        });
    return obstacles.isEmpty()
        ? text(List.of(node), globals, Role.REPORT)
        : foreign(List.of(node), obstacles.get(0));
  }

  /** Text that is never evaluated. */
  Expr mentioned(Node node) {
    return text(List.of(node), Map.of(), Role.REPORT);
  }

  /** The children are the locals that the text names, and the globals at some offsets. */
  private Expr text(List<Node> nodes, Map<Integer, Symbol> globals, Role role) {
    return text(nodes, globals, role, lowerer.semantics.traits().opaqueEffect());
  }

  private Expr text(List<Node> nodes, Map<Integer, Symbol> globals, Role role, Effect effect) {
    List<Expr> children = new ArrayList<>();
    StringJoiner text = new StringJoiner(" ");
    int atoms = 0;
    for (Node node : nodes) {
      node.forEach(
          part -> {
            if (part.isAtom()) {
              addName(part, globals.get(part.start()), children);
            }
          });
      text.add(node.flat());
      atoms += Shape.atoms(node);
    }

    Op op = Op.opaque(text.toString(), atoms, children.size(), effect).withRole(role);
    int end = nodes.get(nodes.size() - 1).end();
    return new Expr(op, nodes.get(0).start(), end, children, List.of());
  }

  private void addName(Node name, @Nullable Symbol global, List<Expr> children) {
    if (global != null) {
      Meaning meaning = lowerer.names.meaning(name.text(), global.namespace());
      children.add(Lowerer.reference(name, meaning, Effect.READS));
    } else if (lowerer.names.scope().binds(name.text())) {
      children.add(lowerer.atom(name, Symbol.Namespace.VALUE));
    } else if (lowerer.names.isLocal(name.text())) {
      children.add(lowerer.atom(name, lowerer.semantics.traits().headNamespace()));
    }
  }
}
