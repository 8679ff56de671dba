package dev.refrain.corpus;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Inlines the calls in a given function's body, which may pass fewer arguments than they need. */
final class Unfolding {
  /** Bodies that each call the last twice double in size. */
  private static final int MAX_ATOMS = 100_000;

  private final Function<String, @Nullable GivenFunction> callees;
  private final GivenLibrary library;

  Unfolding(Function<String, @Nullable GivenFunction> callees, GivenLibrary library) {
    this.callees = callees;
    this.library = library;
  }

  Term of(Term term) {
    Spine spine = Spine.of(term);
    Term head = spine.head();
    List<Term> arguments = spine.arguments().stream().map(this::of).toList();
    GivenFunction callee =
        head.op().kind() == Op.Kind.ATOM ? callees.apply(head.op().name()) : null;
    return callee == null
        ? Spine.call(head.map(i -> of(head.child(i))), arguments)
        : inline(callee, arguments);
  }

  /** Each missing argument becomes the variable of a new lambda. */
  private Term inline(GivenFunction callee, List<Term> given) {
    int missing = Math.max(0, callee.arity() - given.size());
    List<Term> arguments = new ArrayList<>();
    given.forEach(argument -> arguments.add(argument.shift(missing)));
    for (int index = missing - 1; index >= 0; index--) {
      arguments.add(variable(index));
    }
    Term result =
        Spine.call(
            fill(callee.body(), 0, arguments), arguments.subList(callee.arity(), arguments.size()));
    for (int i = 0; i < missing; i++) {
      result = Term.of(Curried.LAMBDA, result);
    }
    return result;
  }

  private Term fill(Term part, int depth, List<Term> values) {
    if (!part.hasParameter()) {
      return part;
    }
    Spine spine = Spine.of(part);
    Term head = spine.head();
    List<Term> arguments = spine.arguments().stream().map(it -> fill(it, depth, values)).toList();
    return head.op().isParameter()
        ? apply(values.get(head.op().index()).shift(depth), arguments)
        : bounded(
            Spine.call(
                head.map(i -> fill(head.child(i), depth + head.op().slot(i).binds(), values)),
                arguments));
  }

  /** A lambda that was passed only to be called leaves no trace. */
  private Term apply(Term function, List<Term> arguments) {
    if (arguments.isEmpty() || !function.op().equals(Curried.LAMBDA)) {
      return bounded(Spine.call(function, arguments));
    }
    Term body = function.child(0).substitute(i -> i == 0 ? arguments.get(0) : variable(i - 1));
    return apply(bounded(body), arguments.subList(1, arguments.size()));
  }

  private Term bounded(Term term) {
    if (term.atoms() > MAX_ATOMS) {
      throw library.error("a function inlines to more than the limit of " + MAX_ATOMS + " atoms");
    }
    return term;
  }

  private static Term variable(int index) {
    return Term.of(Op.variable(index, Effect.VALUE));
  }
}
