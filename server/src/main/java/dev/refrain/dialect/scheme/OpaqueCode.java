package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import java.util.ArrayList;
import java.util.List;

/** Lowers what is never looked into: constants, quasiquotations and macro uses. */
final class OpaqueCode {
  private final Lowerer lowerer;

  OpaqueCode(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  static Expr literal(Node node) {
    return Expr.of(Op.opaque(node.flat(), node.atoms(), 0, Effect.VALUE), node, List.of());
  }

  /** A quasiquotation assigns only what its unquoted parts do. */
  Expr template(Node node) {
    lowerUnquoted(node);
    return opaque(List.of(node));
  }

  private void lowerUnquoted(Node node) {
    if (Atoms.isUnquotation(node)) {
      lowerer.expression(node.child(0));
    } else if (node.children().stream().anyMatch(part -> part.text().startsWith("unquote"))) {
      foreign(List.of(node));
    } else {
      node.children().forEach(this::lowerUnquoted);
    }
  }

  /** Code that is not understood, and so may assign any local that it or its expansion names. */
  Expr foreign(List<Node> nodes) {
    for (String word : Atoms.in(nodes)) {
      lowerer.noteAssigned(word);
      lowerer.environment.namesHiddenIn(word).forEach(lowerer::noteAssigned);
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
            if (part.isAtom() && lowerer.isLocal(part.text())) {
              locals.add(lowerer.expression(part));
            }
          });
      texts.add(node.flat());
      atoms += node.atoms();
    }
    Op op = Op.opaque(String.join(" ", texts), atoms, locals.size(), Effect.WRITES);
    return new Expr(op, nodes.get(0).start(), nodes.get(nodes.size() - 1).end(), locals, List.of());
  }
}
