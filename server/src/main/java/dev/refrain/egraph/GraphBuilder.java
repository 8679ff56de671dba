package dev.refrain.egraph;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fills the arrays of a {@link Graph}: classes in order, then each node followed by its children.
 */
public final class GraphBuilder {
  private Term[] witnesses;
  final IntArrayList firstNode;
  final IntArrayList nextNode;
  final IntArrayList opIds;
  final IntArrayList childStart;
  final IntArrayList children;
  final List<Op> ops;
  final ObjectIntHashMap<Op> opIndex;
  int[] passedFunctions = {};

  public GraphBuilder(int expectedClasses) {
    witnesses = new Term[expectedClasses];
    firstNode = new IntArrayList(expectedClasses);
    nextNode = new IntArrayList(expectedClasses);
    opIds = new IntArrayList(expectedClasses);
    childStart = new IntArrayList(expectedClasses + 1);
    children = new IntArrayList(expectedClasses * 2);
    ops = new ArrayList<>();
    opIndex = new ObjectIntHashMap<>();
  }

  /** Starts from a copy of a graph, with room for these calls. */
  GraphBuilder(Graph base, List<Matches> calls) {
    int nodes = 0;
    int arguments = 0;
    for (Matches matches : calls) {
      nodes += matches.count();
      arguments += matches.count() * matches.holes();
    }
    witnesses = base.witnesses;
    firstNode = copy(base.firstNode, 0);
    nextNode = copy(base.nextNode, nodes);
    opIds = copy(base.opIds, nodes);
    childStart = copy(base.childStart, nodes);
    childStart.removeLast();
    children = copy(base.children, arguments);
    ops = new ArrayList<>(base.ops);
    opIndex = base.opIndex.clone();
    passedFunctions = base.passedFunctions;
  }

  private static IntArrayList copy(int[] values, int room) {
    IntArrayList list = new IntArrayList(values.length + room);
    list.add(values, 0, values.length);
    return list;
  }

  public int addClass(Term witness) {
    int id = firstNode.size();
    if (id == witnesses.length) {
      witnesses = Arrays.copyOf(witnesses, id * 2 + 1);
    }
    witnesses[id] = witness;
    firstNode.add(Graph.NONE);
    return id;
  }

  public int opId(Op op) {
    int id = opIndex.getOrDefault(op, Graph.NONE);
    if (id == Graph.NONE) {
      id = ops.size();
      ops.add(op);
      opIndex.put(op, id);
    }
    return id;
  }

  public void addNode(int eclass, Op op) {
    addNode(eclass, opId(op));
  }

  /** The first node of a class stays first in its chain, and so wins ties. */
  public void addNode(int eclass, int opId) {
    int node = opIds.size();
    int first = firstNode.buffer[eclass];
    opIds.add(opId);
    childStart.add(children.size());
    if (first == Graph.NONE) {
      firstNode.buffer[eclass] = node;
      nextNode.add(Graph.NONE);
    } else {
      nextNode.add(nextNode.buffer[first]);
      nextNode.buffer[first] = node;
    }
  }

  /** Adds a child to the latest node. */
  public void addChild(int eclass) {
    children.add(eclass);
  }

  /** Adds a class for each learned function that is called so far and could be an argument. */
  public void addPassedFunctions() {
    passedFunctions = new int[ops.size()];
    Arrays.fill(passedFunctions, Graph.NONE);
    for (int id = 0; id < passedFunctions.length; id++) {
      Op op = ops.get(id);
      if (op.kind() == Op.Kind.LEARNED && op.arity() > 0 && op.abstraction().canBePassed()) {
        Op passed = op.abstraction().passed();
        passedFunctions[id] = addClass(Term.of(passed));
        addNode(passedFunctions[id], passed);
      }
    }
  }

  /** A graph whose classes cannot be looked up by term. */
  public Graph build() {
    return build(new ObjectIntHashMap<>());
  }

  Graph build(ObjectIntHashMap<Term> termIndex) {
    childStart.add(children.size());
    return new Graph(this, termIndex);
  }

  Term[] witnesses() {
    return witnesses.length == firstNode.size()
        ? witnesses
        : Arrays.copyOf(witnesses, firstNode.size());
  }
}
