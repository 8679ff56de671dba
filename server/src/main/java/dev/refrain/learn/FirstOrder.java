package dev.refrain.learn;

import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.refrain.egraph.Graph;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;

/**
 * The restriction to functions that take no function. Without types, an argument counts as one if
 * it is a {@code lambda}, or a name or a partial call that the corpus somewhere calls further.
 */
final class FirstOrder {
  /** For each name, the most calls in a row that start with it: 2 for {@code ((f a) b)}. */
  private final ObjectIntHashMap<Op> mostCalls = new ObjectIntHashMap<>();

  FirstOrder(Graph corpus) {
    for (int eclass = 0; eclass < corpus.classCount(); eclass++) {
      Term term = corpus.witness(eclass);
      if (head(term).kind() == Op.Kind.ATOM) {
        mostCalls.put(head(term), Math.max(mostCalls.get(head(term)), calls(term)));
      }
    }
  }

  /** Whether no parameter is called. */
  static boolean allows(Abstraction abstraction) {
    return !abstraction.pattern().contains(FirstOrder::callsParameter);
  }

  private static boolean callsParameter(Term part) {
    return part.op().kind() == Op.Kind.DEFERRED_PARAMETER
        || (part.op().kind() == Op.Kind.CALL && part.child(0).op().isParameter());
  }

  boolean canBePassed(Term argument) {
    int last = argument.arity() - 1;
    boolean lambda = last >= 0 && argument.op().slot(last).timing() == Slot.Timing.DELAYED;
    return !lambda && calls(argument) >= mostCalls.get(head(argument));
  }

  private static Op head(Term term) {
    return term.op().kind() == Op.Kind.CALL ? head(term.child(0)) : term.op();
  }

  private static int calls(Term term) {
    return term.op().kind() == Op.Kind.CALL ? 1 + calls(term.child(0)) : 0;
  }
}
