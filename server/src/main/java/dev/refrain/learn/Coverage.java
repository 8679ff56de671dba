package dev.refrain.learn;

import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matches;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.BitSet;

/**
 * The code that some chosen functions would replace, to tell a new idea from a variation on one.
 */
public final class Coverage {
  private final Task task;
  private final Graph graph;
  private final BitSet covered = new BitSet();

  public Coverage(Task task) {
    this.task = task;
    graph = task.graph();
  }

  /** Chooses a function, unless most of what it would replace is covered already. */
  public boolean add(Abstraction function) {
    BitSet own = of(function);
    int size = own.cardinality();
    own.andNot(covered);
    boolean fresh = own.cardinality() * 2 > size;
    if (fresh) {
      covered.or(own);
    }
    return fresh;
  }

  /** The classes that one function would replace. */
  public BitSet of(Abstraction function) {
    Matches matches = task.matches(function);
    BitSet own = new BitSet();
    for (int row = 0; row < matches.count(); row++) {
      own.set(matches.root(row));
      mark(function.pattern(), matches.root(row), own);
    }
    return own;
  }

  private void mark(Term pattern, int eclass, BitSet marked) {
    Op op = pattern.op();
    for (int node = graph.firstNode(eclass);
        op.arity() > 0 && !op.isParameter() && node != Graph.NONE;
        node = graph.nextNode(node)) {
      if (graph.op(node).equals(op)) {
        marked.set(eclass);
        for (int i = 0; i < pattern.arity(); i++) {
          mark(pattern.child(i), graph.child(node, i), marked);
        }
        return;
      }
    }
  }
}
