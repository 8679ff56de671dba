package dev.refrain.egraph;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A growing e-graph with deferred rebuilding, after Willsey et al., "egg" (POPL 2021).
 *
 * <p>All the terms of a class have the same free variables, so any of them is in scope wherever
 * another stands. An equation that drops a variable is therefore kept as a one-way link.
 */
public final class EGraph {
  /** The terms of the narrow class may stand for the wide one, but not the other way round. */
  private record Link(int wide, int narrow) {}

  private final UnionFind classes = new UnionFind();

  /** Children are canonical only after {@link #rebuild}; owners need not be. */
  private final NodeTable nodes = new NodeTable();

  private final List<Op> ops = new ArrayList<>();
  private final ObjectIntHashMap<Op> opIds = new ObjectIntHashMap<>();

  /** By canonical id: the smallest term known to be in the class. */
  private final List<Term> witnesses = new ArrayList<>();

  private final ObjectIntHashMap<Term> added = new ObjectIntHashMap<>();
  private Set<Link> links = new LinkedHashSet<>();
  private boolean merged;
  private int[] frozenToLive = {};

  public int add(Term term) {
    int id = added.getOrDefault(term, -1);
    if (id < 0) {
      int[] children = new int[term.arity()];
      for (int i = 0; i < children.length; i++) {
        children[i] = add(term.child(i));
      }
      id = add(term.op(), children, term);
      added.put(term, id);
    }
    return classes.find(id);
  }

  /** Overwrites the children with their canonical classes. */
  int add(Op op, int[] children) {
    return add(op, children, null);
  }

  private int add(Op op, int[] children, @Nullable Term given) {
    int opId = opIds.getOrDefault(op, ops.size());
    if (opId == ops.size()) {
      opIds.put(op, opId);
      ops.add(op);
    }
    for (int i = 0; i < children.length; i++) {
      children[i] = classes.find(children[i]);
    }
    int id = nodes.add(classes.size(), opId, children);
    if (id == classes.size()) {
      classes.add();
      witnesses.add(
          given != null && hasWitnesses(given, children)
              ? given
              : Term.of(op, i -> witnesses.get(children[i])));
    }
    return classes.find(id);
  }

  /** If so, the term is the new witness, and need not be made again. */
  private boolean hasWitnesses(Term term, int[] children) {
    for (int i = 0; i < children.length; i++) {
      if (!term.child(i).equals(witnesses.get(children[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Records that {@code right} may replace {@code left}, and returns whether that is news. */
  public boolean equate(int left, int right) {
    return equate(left, right, false);
  }

  /**
   * Sets of variables are not exact far from their binders, so there one that may be dropped is.
   */
  boolean equate(int left, int right, boolean mayDrop) {
    int a = classes.find(left);
    int b = classes.find(right);
    long dropped = witnesses.get(a).free() & ~witnesses.get(b).free();
    long gained = witnesses.get(b).free() & ~witnesses.get(a).free();
    if (gained != 0) {
      return false;
    }
    boolean same = a == b || (dropped == 0 && !(mayDrop && witnesses.get(a).free() < 0));
    return same ? union(a, b) : links.add(new Link(a, b));
  }

  private boolean union(int a, int b) {
    if (a == b) {
      return false;
    }
    Term smaller =
        witnesses.get(a).compareTo(witnesses.get(b)) <= 0 ? witnesses.get(a) : witnesses.get(b);
    witnesses.set(classes.union(a, b), smaller);
    merged = true;
    return true;
  }

  /** Restores congruence: nodes that have become equal put their classes together. */
  private void rebuild() {
    while (merged) {
      merged = false;
      // Nodes are in order of creation, children first, so one pass carries a merge all the way up.
      nodes.canonicalize(classes, (one, other) -> union(classes.find(one), classes.find(other)));
    }
    Set<Link> canonicalLinks = new LinkedHashSet<>();
    for (Link link : links) {
      canonicalLinks.add(new Link(classes.find(link.wide), classes.find(link.narrow)));
    }
    links = canonicalLinks;
  }

  public int nodeCount() {
    return nodes.count();
  }

  /** Rebuilds, then takes a compact copy to match and extract on. */
  public Graph freeze() {
    rebuild();
    IntArrayList[] members = members();
    int[] frozen = new int[classes.size()];
    IntArrayList order = new IntArrayList();
    boolean[] seen = new boolean[classes.size()];
    for (int id = 0; id < classes.size(); id++) {
      visit(classes.find(id), members, seen, order);
    }
    GraphBuilder builder = new GraphBuilder(order.size());
    for (int i = 0; i < order.size(); i++) {
      frozen[order.get(i)] = builder.addClass(witnesses.get(order.get(i)));
    }
    // The builder numbers operators in the order in which it meets them, and so as they are here.
    ops.forEach(builder::opId);
    for (int i = 0; i < order.size(); i++) {
      IntArrayList own = members[order.buffer[i]];
      for (int at = 0; at < own.size(); at++) {
        int node = own.buffer[at];
        builder.addNode(i, nodes.op(node));
        for (int child = 0; child < nodes.arity(node); child++) {
          builder.addChild(frozen[nodes.child(node, child)]);
        }
      }
    }
    ObjectIntHashMap<Term> index = new ObjectIntHashMap<>(added.size());
    for (var entry : added) {
      index.put(entry.key, frozen[classes.find(entry.value)]);
    }
    frozenToLive = order.toArray();
    return builder.build(index);
  }

  /** The id here of a class of the latest frozen copy. */
  int live(int frozenClass) {
    return frozenToLive[frozenClass];
  }

  /** By canonical id: a class's own nodes, then those of the narrower classes linked to it. */
  private IntArrayList[] members() {
    IntArrayList[] members = new IntArrayList[classes.size()];
    for (int node = 0; node < nodes.end(); node = nodes.next(node)) {
      int id = classes.find(nodes.owner(node));
      if (members[id] == null) {
        members[id] = new IntArrayList(2);
      }
      members[id].add(node);
    }
    List<Link> narrowestFirst = new ArrayList<>(links);
    narrowestFirst.sort(
        Comparator.comparingInt(link -> Long.bitCount(witnesses.get(link.wide).free())));
    for (Link link : narrowestFirst) {
      IntHashSet own = new IntHashSet(members[link.wide]);
      for (int node : members[link.narrow].toArray()) {
        if (own.add(node)) {
          members[link.wide].add(node);
        }
      }
    }
    return members;
  }

  private void visit(int id, IntArrayList[] members, boolean[] seen, IntArrayList order) {
    if (seen[id]) {
      return;
    }
    seen[id] = true;
    IntArrayList own = members[id];
    for (int at = 0; at < own.size(); at++) {
      for (int child = 0; child < nodes.arity(own.buffer[at]); child++) {
        visit(nodes.child(own.buffer[at], child), members, seen, order);
      }
    }
    order.add(id);
  }
}
