package dev.refrain.dialect.clojure.forms;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Premise;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps the places at which an {@code ^:async} function of ClojureScript waits. Besides {@code
 * await}, those are forms such as a {@code let} that stands as an operand: the compiler wraps it in
 * a function and awaits that, so a promise that it gives is replaced by its value. Each gets a
 * premise, and loses the role by which an edit could add, open or move it.
 */
final class Async {
  private static final String ABOUT = "where an async function waits";

  private enum Place {
    PLAIN,
    /** In an async definition, but not yet in its body. */
    HEADER,
    STATEMENT,
    OPERAND
  }

  private final Node form;

  private Async(Node form) {
    this.form = form;
  }

  /** A top-level form's code, with those premises. */
  static Expr anchored(Node form, Expr code) {
    return !form.any(
            it -> it.isAtom(":async") || Words.unqualified(it.head()).matches("await|async"))
        ? code
        : new Async(form).anchor(code, isDefinedBy(form) ? Place.HEADER : Place.PLAIN);
  }

  /** Whether a definition's name, or the map of attributes after it, has the mark. */
  static boolean isDefinedBy(Node form) {
    return form.size() > 2
        && Stream.concat(
                Words.metadata(form.child(1)).stream(),
                form.from(2).stream().dropWhile(Node::isLeaf).limit(1).filter(Words::isMap))
            .anyMatch(it -> it.any(key -> key.isAtom(":async")));
  }

  private Expr anchor(Expr expr, Place outer) {
    Op op = expr.op();
    String keyword = op.kind() == Op.Kind.FORM ? op.symbol().name() : "";
    Place place = keyword.equals("async") ? Place.HEADER : outer;
    List<Expr> children = new ArrayList<>();
    for (int i = 0; i < op.arity(); i++) {
      children.add(anchor(expr.child(i), placeOf(expr, i, place)));
    }
    if (keyword.equals("await") && place == Place.PLAIN) {
      // Its function is not one that is known to be async, so the whole form stays as it is.
      op = op.withPremise(new Premise(ABOUT, List.of(form.flat())));
    } else if (place == Place.HEADER || (place != Place.PLAIN && mayWait(op, keyword, place))) {
      List<String> facts = new ArrayList<>(List.of(place.name()));
      facts.addAll(op.premise() == null ? List.of() : op.premise().facts());
      op =
          place == Place.HEADER && op.arity() == 0
              ? op
              : (place == Place.HEADER ? op : op.withRole(Role.NONE))
                  .withPremise(new Premise(ABOUT, facts));
    }
    return Recur.rebuilt(expr, op, children);
  }

  private static Place placeOf(Expr parent, int child, Place place) {
    Op op = parent.op();
    boolean sequence =
        parent.child(child).op().isLink() && parent.child(child).op().role() != Role.STEP;
    if (op.slot(child).timing() == Slot.Timing.DELAYED) {
      return place == Place.HEADER ? Place.STATEMENT : Place.PLAIN;
    }
    boolean statement =
        op.isLink()
            ? op.role() != Role.STEP
            : sequence
                || (op.role() == Role.IF && child > 0)
                || (isSequential(op) && child == op.arity() - 1);
    return place == Place.STATEMENT && !statement ? Place.OPERAND : place;
  }

  private static boolean isSequential(Op op) {
    return op.role() == Role.LET_IN_ORDER || op.role() == Role.BINDING || op.role() == Role.BLOCK;
  }

  private static boolean mayWait(Op op, String keyword, Place place) {
    boolean inline =
        Set.of(Role.IF, Role.TEMPLATE, Role.HOST).contains(op.role())
            || op.role().isFunction()
            || keyword.startsWith("->")
            || op.name().equals("@%e");
    return op.kind() == Op.Kind.FORM && !inline && !(place == Place.STATEMENT && isSequential(op));
  }
}
