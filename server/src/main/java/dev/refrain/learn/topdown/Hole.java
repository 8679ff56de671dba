package dev.refrain.learn.topdown;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.learn.Position;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A place in the pattern that is being grown. The search fills it in one way after another; the
 * holes that are still open form a stack through {@link #next}.
 */
public final class Hole {
  private static final Hole[] NO_CHILDREN = {};

  final Position position;

  @Nullable Hole next;

  private @Nullable Op op;
  private Hole[] children = NO_CHILDREN;
  private int parameter;
  private long variables;
  private int wholeClass = Graph.NONE;

  Hole(Position position) {
    this.position = position;
  }

  /**
   * Puts an operator here, whose children are filled in this order reversed, and returns the hole
   * to fill next.
   */
  @Nullable Hole expand(Op operator, int[] lastFirst) {
    op = operator;
    wholeClass = Graph.NONE;
    children = operator.arity() == 0 ? NO_CHILDREN : new Hole[operator.arity()];
    Hole top = next;
    for (int index : lastFirst) {
      children[index] = new Hole(position.child(operator, index));
      children[index].next = top;
      top = children[index];
    }
    return top;
  }

  /** Puts a parameter here. If it is deferred it is called with these variables. */
  void fillWithParameter(int number, long passed) {
    op = null;
    wholeClass = Graph.NONE;
    parameter = number;
    variables = passed;
  }

  /** Puts the cheapest term of a class here. */
  void fill(int eclass) {
    wholeClass = eclass;
  }

  /** The finished pattern below this hole; null if it would capture a parameter of another body. */
  @Nullable Term term(Cheapest cheapest, Parameters parameters) {
    if (wholeClass != Graph.NONE) {
      Term whole = cheapest.term(wholeClass);
      return whole.hasParameter() ? null : whole;
    }
    Op filled = op;
    if (filled == null) {
      return Term.ofParameter(parameters.op(parameter), variables);
    }
    Term[] terms = new Term[children.length];
    for (int i = 0; i < terms.length; i++) {
      Term child = children[i].term(cheapest, parameters);
      if (child == null) {
        return null;
      }
      terms[i] = child;
    }
    return Term.of(filled, terms);
  }
}
