package dev.refrain.learn;

import dev.refrain.egraph.Graph;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.BitSet;

/**
 * The restriction to functions that take no function. Without types, an argument counts as a
 * function if it is a {@code lambda}, or if it is closed and the corpus calls it somewhere.
 */
final class FirstOrder {
  private final Graph corpus;
  private final BitSet called = new BitSet();

  FirstOrder(Graph corpus) {
    this.corpus = corpus;
    for (int node = 0; node < corpus.nodeCount(); node++) {
      if (corpus.op(node).kind() == Op.Kind.CALL) {
        called.set(corpus.child(node, 0));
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
    int eclass = argument.free() == 0 ? corpus.classOf(argument) : Graph.NONE;
    return !argument.op().role().isFunction() && (eclass == Graph.NONE || !called.get(eclass));
  }
}
