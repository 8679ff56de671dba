package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Kind;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

  /** Whether a hole is called, or is handed to a standard function that calls it. */
  static boolean isFunction(NamingCustoms customs, Abstraction function, int hole) {
    List<String> usual = customs.parameters(Kind.PROCEDURE);
    return function.parameters().get(hole).passing() == Parameter.Passing.DEFERRED
        || in(function, hole).stream()
            .anyMatch(
                use ->
                    use.isCall()
                        || (use.child > 0
                            && customs
                                .operand(use.callee(), use.child - 1)
                                .filter(usual::contains)
                                .isPresent()));
  }

  /**
   * The key whose value it is, as in {@code (make :width 3)}; but {@code (:id shape)} reads one.
   */
  Optional<String> key() {
    boolean isCall = parent.op().kind() == Op.Kind.CALL;
    boolean keyed = isCall ? child > 1 : parent.op().role() == Role.TEMPLATE && child % 2 == 1;
    Op before = keyed ? parent.child(child - 1).op() : parent.op();
    boolean isKey = before.role() == Role.CONSTANT && before.name().matches("#?:.*|.*:");
    return Optional.of(NameWords.join(NameWords.of(before.name().replaceFirst(".*/", ""))))
        .filter(words -> keyed && isKey && words.length() > 1);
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
