package dev.refrain.egraph;

import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.Collection;
import java.util.List;

/**
 * An e-graph that no longer changes, in flat arrays. Classes and nodes are numbered from 0, and a
 * class comes after its children except on a cycle. Without equations it is the corpus hash-consed.
 */
public final class Graph {
  /** No class, node or operator. It also ends a class's chain of nodes. */
  public static final int NONE = -1;

  final Term[] witnesses;
  final int[] firstNode;
  final int[] nextNode;
  final int[] opIds;

  /** Where each node's children start in {@link #children}, and one more entry for the end. */
  final int[] childStart;

  final int[] children;
  final List<Op> ops;
  final ObjectIntHashMap<Op> opIndex;
  final ObjectIntHashMap<Term> termIndex;
  final int[] passedFunctions;

  Graph(GraphBuilder built, ObjectIntHashMap<Term> termIndex) {
    witnesses = built.witnesses();
    firstNode = built.firstNode.toArray();
    nextNode = built.nextNode.toArray();
    opIds = built.opIds.toArray();
    childStart = built.childStart.toArray();
    children = built.children.toArray();
    ops = built.ops;
    opIndex = built.opIndex;
    passedFunctions = built.passedFunctions;
    this.termIndex = termIndex;
  }

  /** The graph in which each distinct subterm is a class. */
  public static Graph of(Collection<Term> terms) {
    GraphBuilder builder = new GraphBuilder(64);
    ObjectIntHashMap<Term> index = new ObjectIntHashMap<>();
    for (Term term : terms) {
      add(term, builder, index);
    }
    return builder.build(index);
  }

  private static int add(Term term, GraphBuilder builder, ObjectIntHashMap<Term> index) {
    int id = index.getOrDefault(term, NONE);
    if (id != NONE) {
      return id;
    }
    int[] children = new int[term.arity()];
    for (int i = 0; i < children.length; i++) {
      children[i] = add(term.child(i), builder, index);
    }
    id = builder.addClass(term);
    builder.addNode(id, term.op());
    for (int child : children) {
      builder.addChild(child);
    }
    index.put(term, id);
    return id;
  }

  /** This graph with a call node for every match: the paper's compression rules, applied. */
  public Graph withCalls(List<Matches> calls) {
    if (calls.isEmpty()) {
      return this;
    }
    GraphBuilder builder = new GraphBuilder(this, calls);
    for (Matches matches : calls) {
      int op = builder.opId(matches.abstraction().call());
      for (int row = 0; row < matches.count(); row++) {
        builder.addNode(matches.root(row), op);
        for (int i = 0; i < matches.holes(); i++) {
          builder.addChild(matches.argument(row, i));
        }
      }
    }
    return builder.build(termIndex);
  }

  /** This graph with a class for each learned function in it that could be an argument. */
  public Graph withPassedFunctions() {
    GraphBuilder builder = new GraphBuilder(this, List.of());
    builder.addPassedFunctions();
    return builder.build(termIndex);
  }

  /** For the operator of a learned call, the class of the function itself; NONE if it has none. */
  public int passedFunction(int opId) {
    return opId < passedFunctions.length ? passedFunctions[opId] : NONE;
  }

  public int classCount() {
    return witnesses.length;
  }

  public int nodeCount() {
    return opIds.length;
  }

  /** The class of a term that the graph was built from, or of a subterm of one; else NONE. */
  public int classOf(Term term) {
    return termIndex.getOrDefault(term, NONE);
  }

  /** A small term of the class, without learned calls. It has the class's free variables. */
  public Term witness(int eclass) {
    return witnesses[eclass];
  }

  public int firstNode(int eclass) {
    return firstNode[eclass];
  }

  /** The next node of the same class. */
  public int nextNode(int node) {
    return nextNode[node];
  }

  public Op op(int node) {
    return ops.get(opIds[node]);
  }

  /** The index of a node's operator in {@link #ops}. */
  public int opId(int node) {
    return opIds[node];
  }

  public List<Op> ops() {
    return ops;
  }

  public int arity(int node) {
    return childStart[node + 1] - childStart[node];
  }

  public int child(int node, int index) {
    return children[childStart[node] + index];
  }

  /** Whether {@code second} is {@code first} as seen from under so many more binders. */
  public boolean isShifted(int first, int second, int distance) {
    if (distance == 0 || witnesses[first].free() == 0) {
      return first == second;
    }
    Term outer = witnesses[distance > 0 ? first : second];
    Term inner = witnesses[distance > 0 ? second : first];
    int binders = Math.abs(distance);
    return outer.atoms() == inner.atoms()
        && FreeVariables.inside(inner.free(), binders) == 0
        && outer.shift(binders).equals(inner);
  }
}
