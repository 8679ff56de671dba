package dev.refrain.naming;

import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/** A place where a function's body has one of its parameters. */
record HoleUse(Term parent, int child) {
  /** In text order. */
  static List<HoleUse> in(Abstraction function, int hole) {
    List<HoleUse> uses = new ArrayList<>();
    function
        .pattern()
        .forEach(
            parent -> {
              for (int i = 0; i < parent.arity(); i++) {
                Op op = parent.child(i).op();
                if (op.kind() == Op.Kind.PARAMETER && op.index() == hole) {
                  uses.add(new HoleUse(parent, i));
                }
              }
            });
    return uses;
  }

  static boolean isCalled(Abstraction function, int hole) {
    return in(function, hole).stream().anyMatch(HoleUse::isCall);
  }

  /** Whether the parameter is called here. */
  boolean isCall() {
    return parent.op().kind() == Op.Kind.CALL && child == 0;
  }

  boolean isLast() {
    return child == parent.arity() - 1;
  }

  /** The global that the parameter is passed to; else empty. */
  String callee() {
    return Actions.head(parent);
  }
}
