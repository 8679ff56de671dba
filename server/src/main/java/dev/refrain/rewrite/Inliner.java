package dev.refrain.rewrite;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Inlines some functions, as they were read back from their text, and puts terms in a form in which
 * they can be compared. It shares no code with the learner's own inlining, which it is there to
 * check.
 */
final class Inliner {
  /**
   * A function's body, under its parameters.
   *
   * @param deferred for each parameter, whether the body calls it to get at the code it stands for
   */
  record Body(Term term, List<Boolean> deferred, boolean constant) {}

  private final Map<String, Body> functions;
  private final Map<Term, Term> done = new HashMap<>();
  private final Map<Op, Op> plainOps = new HashMap<>();

  Inliner(Map<String, Body> functions) {
    this.functions = functions;
  }

  Term inline(Term term) {
    Term result = done.get(term);
    if (result == null) {
      result = inlineOnce(term);
      done.put(term, result);
    }
    return result;
  }

  private Term inlineOnce(Term term) {
    Op head = term.op().kind() == Op.Kind.CALL ? term.child(0).op() : term.op();
    Body body = head.kind() == Op.Kind.ATOM ? functions.get(head.name()) : null;
    if (body != null && term.arity() == (body.constant ? 0 : body.deferred.size() + 1)) {
      List<Term> arguments = term.children().stream().skip(1).map(this::inline).toList();
      return instantiate(unwrap(inline(body.term)), 0, body, arguments);
    }
    Term[] children = new Term[term.arity()];
    for (int i = 0; i < children.length; i++) {
      children[i] = inline(term.child(i));
    }
    return make(plainOps.computeIfAbsent(term.op(), Op::plain), children);
  }

  private static Term instantiate(Term part, int depth, Body body, List<Term> arguments) {
    Op op = part.op();
    if (op.kind() == Op.Kind.VARIABLE && op.index() >= depth) {
      return arguments.get(parameter(op, depth, body)).shift(depth);
    }
    if (part.free() == 0 || part.arity() == 0) {
      return part;
    }
    Term[] children = new Term[part.arity()];
    for (int i = 0; i < children.length; i++) {
      children[i] = instantiate(part.child(i), depth + op.slot(i).binds(), body, arguments);
    }
    Op head = part.child(0).op();
    boolean deferredCall =
        op.kind() == Op.Kind.CALL
            && head.kind() == Op.Kind.VARIABLE
            && head.index() >= depth
            && body.deferred.get(parameter(head, depth, body));
    return deferredCall && isLambda(children[0], children.length - 1)
        ? reduce(children)
        : make(op, children);
  }

  private static int parameter(Op variable, int depth, Body body) {
    return body.deferred.size() - 1 - (variable.index() - depth);
  }

  private static boolean isLambda(Term term, int variables) {
    Op op = term.op();
    return op.kind() == Op.Kind.FORM
        && op.name().startsWith("(lambda (")
        && op.slot(0).binds() == variables;
  }

  /** Applies the lambda that is first to the terms after it. */
  private static Term reduce(Term[] call) {
    int count = call.length - 1;
    return call[0]
        .child(0)
        .substitute(
            index ->
                index < count
                    ? call[count - index]
                    : Term.of(Op.variable(index - count, Effect.VALUE)));
  }

  /** A run that stands as one statement is spliced in, and a run of one is that statement. */
  private static Term make(Op op, Term... children) {
    if (op.isLink() && children[0].op().isLink()) {
      Term inner = children[0];
      Term more = inner.child(1);
      return Term.of(
          op, inner.child(0), more.op().isLink() ? make(op, more, children[1]) : children[1]);
    }
    for (int i = 0; i < children.length && !op.isLink(); i++) {
      children[i] = unwrap(children[i]);
    }
    return Term.of(op, children);
  }

  private static Term unwrap(Term term) {
    return term.op().isLink() && !term.child(1).op().isLink() ? term.child(0) : term;
  }
}
