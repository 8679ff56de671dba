package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;

/** Tells when code names the local function that it is part of. */
final class Recursion {
  private Recursion() {}

  /**
   * Whether a variable, used within a spot, is the name of a loop or a function around that spot.
   */
  static boolean standsIn(Spot spot, Expr variable) {
    String name = spot.entry().text(variable.span());
    for (Spot inner = spot; inner.parent() != null; inner = inner.parent()) {
      Expr outer = inner.parent().expr();
      int index = outer.children().indexOf(inner.expr());
      for (Node binder : outer.bindersOf(index)) {
        if (binder.text().equals(name)) {
          boolean ownValue =
              index < outer.children().size() - 1
                  && binder.end() <= inner.expr().start()
                  && (index == 0 || binder.start() >= outer.child(index - 1).end());
          return isCalled(spot.expr(), variable)
              && (ownValue
                  || (outer.op().role() == Role.LOOP && binder.equals(outer.binders().get(0))));
        }
      }
    }
    return false;
  }

  private static boolean isCalled(Expr code, Expr variable) {
    return code.pathTo(variable.span()).stream()
        .anyMatch(it -> it.op().kind() == Op.Kind.CALL && it.child(0).equals(variable));
  }
}
