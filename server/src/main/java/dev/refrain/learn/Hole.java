package dev.refrain.learn;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A place in the pattern that is being grown. The search fills it in one way after another; the
 * holes that are still open form a stack through {@link #next}.
 */
final class Hole {
  private static final Hole[] NO_CHILDREN = {};

  final Slot slot;

  /** How many of the pattern's binders enclose it, and which of those may not be passed on. */
  final int depth;

  final long pinned;

  /** Whether the pattern may skip it, or evaluate it late. */
  final boolean guarded;

  /** If it is the rest of a sequence that starts at the root, the statements before it; else -1. */
  final int statementsBefore;

  @Nullable Hole next;

  private @Nullable Op op;
  private Hole[] children = NO_CHILDREN;
  private int parameter;
  private long variables;
  private int wholeClass = Graph.NONE;

  private Hole(Slot slot, int depth, long pinned, boolean guarded, int statementsBefore) {
    this.slot = slot;
    this.depth = depth;
    this.pinned = pinned;
    this.guarded = guarded;
    this.statementsBefore = statementsBefore;
  }

  static Hole root() {
    return new Hole(Slot.CLOSED, 0, 0, false, 0);
  }

  /** A hole for one child of an operator that stands here. */
  Hole child(Op parent, int index) {
    Slot inner = parent.slot(index);
    int statements = parent.kind() == Op.Kind.LEARNED ? 2 : 1;
    return new Hole(
        inner,
        depth + inner.binds(),
        inner.pinnedWithin(pinned),
        guarded || inner.timing() != Slot.Timing.STRICT,
        statementsBefore >= 0 && inner.opening() == Slot.Opening.REST
            ? statementsBefore + statements
            : -1);
  }

  /** Whether an argument passed by value for this hole alone has to be a value. */
  boolean needsValue() {
    return guarded || slot.opening() == Slot.Opening.VALUES;
  }

  boolean takesArgument() {
    return slot.opening() == Slot.Opening.ANY || slot.opening() == Slot.Opening.VALUES;
  }

  /** Whether the pattern is a run of statements that goes on, or ends, here. */
  boolean continuesRun() {
    return statementsBefore > 0;
  }

  boolean isRoot() {
    return statementsBefore == 0;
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
      children[index] = child(operator, index);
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
