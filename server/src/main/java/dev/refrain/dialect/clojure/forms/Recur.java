package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.text.Span;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps each {@code recur} with its target. It and all the code between the two become parts, which
 * are never sites and for which no parameter stands.
 */
final class Recur {
  private Recur() {}

  /** An expression with another operator and other children, anchored if it jumps out of itself. */
  static Expr rebuilt(Expr old, Op op, List<Expr> children) {
    Op anchored = op;
    if (op.kind() == Op.Kind.FORM && jumps(old)) {
      anchored = op.asPart();
    } else if (op.role() == Role.FUNCTION && isTarget(old)) {
      anchored = op.withRole(Role.OTHER_FUNCTION);
    }
    if (anchored.equals(old.op()) && children.equals(old.children())) {
      return old;
    }
    Expr expr = new Expr(anchored, old.start(), old.end(), children, old.binders());
    Obstacle obstacle = old.obstacle();
    return obstacle == null ? expr : expr.blockedBy(obstacle);
  }

  /** Whether some {@code recur} goes back to the start of a function. */
  static boolean isTarget(Expr function) {
    return function.children().stream().anyMatch(Recur::jumps);
  }

  /** Only what may be in tail position is looked at. */
  private static boolean jumps(Expr expr) {
    Op op = expr.op();
    String keyword = Types.keyword(op);
    if (keyword.equals("recur")
        || keyword.equals("loop")
        || op.kind() == Op.Kind.CALL
        || op.role() == Role.TEMPLATE) {
      return keyword.equals("recur");
    }
    return IntStream.range(0, op.arity())
        .anyMatch(i -> op.slot(i).timing() != Slot.Timing.DELAYED && jumps(expr.child(i)));
  }

  /** Whether text that is not looked into may hold a {@code recur} without its target. */
  static boolean hidesIn(Node form, Expr lowered) {
    for (Node recur : form.all(it -> it.isAtom("recur"))) {
      Span word = recur.span();
      List<Expr> path = lowered.pathTo(word);
      Expr innermost = path.get(path.size() - 1);
      if (innermost.op().kind() == Op.Kind.OPAQUE
          && !innermost.op().role().isLiteral()
          && !hasTarget(form, innermost.span(), word)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasTarget(Node form, Span text, Span word) {
    return form.any(
        it ->
            text.contains(it.span())
                && it.span().contains(word)
                && CLOJURE.has("recur-targets", Words.unqualified(it.head())));
  }
}
