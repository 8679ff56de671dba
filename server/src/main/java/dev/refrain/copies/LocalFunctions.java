package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells when code names a local function, such as the one that it is part of. */
public final class LocalFunctions {
  private LocalFunctions() {}

  /**
   * Whether a variable, used within a spot, is the name of a loop or a function around that spot.
   */
  static boolean standsIn(Spot spot, Expr variable) {
    return named(spot, variable) != null && isCalled(spot.expr(), variable);
  }

  /** The local function that a variable names, if a site is all its body; else null. */
  public static @Nullable Expr functionOf(Family.Copy site, Expr variable) {
    Expr function = site.owner();
    return function != null
            && hasFixedParameters(function)
            && variable.op().kind() == Op.Kind.VARIABLE
            && variable.op().effect() == Effect.VALUE
            && function.equals(named(site.spot(), variable))
        ? function
        : null;
  }

  private static boolean hasFixedParameters(Expr function) {
    return function.op().role() == Role.FUNCTION || function.op().role() == Role.DEFINED_FUNCTION;
  }

  /** Whether a variable, used within a spot, names a function that the code around defines. */
  static boolean isLocalFunction(Spot spot, Expr variable) {
    String name = spot.entry().text(variable.span());
    for (Spot inner = spot; inner.parent() != null; inner = inner.parent()) {
      Expr outer = inner.parent().expr();
      for (Node binder : outer.bindersOf(outer.children().indexOf(inner.expr()))) {
        if (binder.text().equals(name)) {
          List<Expr> values = outer.children().subList(0, outer.children().size() - 1);
          return values.stream()
              .filter(value -> value.start() >= binder.end())
              .limit(1)
              .anyMatch(LocalFunctions::hasFixedParameters);
        }
      }
    }
    return false;
  }

  /** The code around a spot that is a variable's own value, or the loop of that name. */
  private static @Nullable Expr named(Spot spot, Expr variable) {
    String name = spot.entry().text(variable.span());
    for (Spot inner = spot; inner.parent() != null; inner = inner.parent()) {
      Expr outer = inner.parent().expr();
      int index = outer.children().indexOf(inner.expr());
      for (Node binder : outer.bindersOf(index)) {
        if (binder.text().equals(name)) {
          if (outer.op().role() == Role.LOOP && binder.equals(outer.binders().get(0))) {
            return outer;
          }
          boolean ownValue =
              index < outer.children().size() - 1
                  && binder.end() <= inner.expr().start()
                  && (index == 0 || binder.start() >= outer.child(index - 1).end());
          return ownValue ? inner.expr() : null;
        }
      }
    }
    return null;
  }

  private static boolean isCalled(Expr code, Expr variable) {
    return code.pathTo(variable.span()).stream()
        .anyMatch(it -> it.op().kind() == Op.Kind.CALL && it.child(0).equals(variable));
  }
}
