package dev.refrain.egraph;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  /** The class of each node. Keys are canonical only after {@link #rebuild}; values need not be. */
  private Map<ENode, Integer> nodes = new LinkedHashMap<>();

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
      id = add(term.op(), children);
      added.put(term, id);
    }
    return classes.find(id);
  }

  int add(Op op, int[] children) {
    ENode node = new ENode(op, children).canonical(classes);
    Integer known = nodes.get(node);
    if (known != null) {
      return classes.find(known);
    }
    int id = classes.add();
    witnesses.add(Term.of(op, i -> witnesses.get(node.children[i])));
    nodes.put(node, id);
    return id;
  }

  /** Records that {@code right} may replace {@code left}, and returns whether that is news. */
  public boolean equate(int left, int right) {
    int a = classes.find(left);
    int b = classes.find(right);
    long dropped = witnesses.get(a).free() & ~witnesses.get(b).free();
    long gained = witnesses.get(b).free() & ~witnesses.get(a).free();
    if (gained != 0) {
      return false;
    }
    return dropped == 0 ? union(a, b) : links.add(new Link(a, b));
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
      Map<ENode, Integer> canonical = new LinkedHashMap<>(nodes.size() * 2);
      for (Map.Entry<ENode, Integer> node : nodes.entrySet()) {
        Integer twin = canonical.putIfAbsent(node.getKey().canonical(classes), node.getValue());
        if (twin != null) {
          union(classes.find(twin), classes.find(node.getValue()));
        }
      }
      nodes = canonical;
    }
    Set<Link> canonicalLinks = new LinkedHashSet<>();
    for (Link link : links) {
      canonicalLinks.add(new Link(classes.find(link.wide), classes.find(link.narrow)));
    }
    links = canonicalLinks;
  }

  public int nodeCount() {
    return nodes.size();
  }

  /** Rebuilds, then takes a compact copy to match and extract on. */
  public Graph freeze() {
    rebuild();
    List<List<ENode>> members = members();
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
    for (int i = 0; i < order.size(); i++) {
      for (ENode node : members.get(order.get(i))) {
        builder.addNode(i, node.op);
        for (int child : node.children) {
          builder.addChild(frozen[child]);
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
  private List<List<ENode>> members() {
    List<List<ENode>> members = new ArrayList<>(classes.size());
    for (int id = 0; id < classes.size(); id++) {
      members.add(new ArrayList<>(1));
    }
    nodes.forEach((node, id) -> members.get(classes.find(id)).add(node));
    List<Link> narrowestFirst = new ArrayList<>(links);
    narrowestFirst.sort(
        Comparator.comparingInt(link -> Long.bitCount(witnesses.get(link.wide).free())));
    for (Link link : narrowestFirst) {
      Set<ENode> both = new LinkedHashSet<>(members.get(link.wide));
      both.addAll(members.get(link.narrow));
      members.set(link.wide, new ArrayList<>(both));
    }
    return members;
  }

  private static void visit(int id, List<List<ENode>> members, boolean[] seen, IntArrayList order) {
    if (seen[id]) {
      return;
    }
    seen[id] = true;
    for (ENode node : members.get(id)) {
      for (int child : node.children) {
        visit(child, members, seen, order);
      }
    }
    order.add(id);
  }
}
