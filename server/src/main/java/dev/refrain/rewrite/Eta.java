package dev.refrain.rewrite;

import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Term;

/**
 * Spots a deferred argument that can be passed as {@code f} rather than {@code (lambda (x) (f x))}.
 */
final class Eta {
  private Eta() {}

  static boolean isFunctionAlready(Term argument, Parameter parameter) {
    int first = argument.op().kind() == Op.Kind.CALL ? 1 : 0;
    if (first == 1
        ? !isSettled(argument.child(0), parameter)
        : argument.op().kind() != Op.Kind.DEFERRED_PARAMETER) {
      return false;
    }
    long left = parameter.variables();
    for (int i = argument.arity() - 1; i >= first; i--, left &= left - 1) {
      Op passed = argument.child(i).op();
      if (left == 0
          || passed.kind() != Op.Kind.VARIABLE
          || passed.index() != Long.numberOfTrailingZeros(left)) {
        return false;
      }
    }
    return left == 0;
  }

  private static boolean isSettled(Term function, Parameter parameter) {
    return function.arity() == 0
        && function.effect() == Effect.VALUE
        && (function.op().kind() == Op.Kind.ATOM || function.op().kind() == Op.Kind.VARIABLE)
        && FreeVariables.inside(function.free(), parameter.depth()) == 0;
  }
}
