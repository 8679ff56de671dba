package dev.refrain.egraph;

import com.carrotsearch.hppc.IntArrayList;
import dev.refrain.egraph.Grouper.Item;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.term.Variadic;
import dev.refrain.term.Variadics;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Matches the operands of operators that associate against each other, and spells a corpus with the
 * shared ones in groups. To saturate with associativity and commutativity instead would give
 * exponentially many groupings, of which nearly none is shared.
 *
 * <pre>
 * (and p a (and q b))        (and p (and a b) q)
 * (and b r a)           →    (and (and a b) r)
 * </pre>
 */
public final class Regrouping {
  /** An operator with all its operands, those of the same operator directly inside it included. */
  private record Flat(Variadic operator, IntArrayList operands, List<Item> items) {}

  private final Cheapest cheapest;
  private final Graph graph;
  private final Map<Integer, Flat> flats;
  private final @Nullable Term[] terms;

  private Regrouping(Cheapest cheapest, Map<Integer, Flat> flats) {
    this.cheapest = cheapest;
    this.flats = flats;
    graph = cheapest.graph();
    terms = new Term[graph.classCount()];
  }

  /**
   * Regroups the cheapest terms of some classes: first by the operands that are equal, and then, if
   * that makes a difference, further by those that only start alike.
   */
  public static List<Regrouping> of(Cheapest cheapest, int[] roots, Variadics variadics) {
    Regrouping flat = new Regrouping(cheapest, new LinkedHashMap<>());
    BitSet seen = new BitSet();
    for (int root : roots) {
      flat.flatten(root, variadics, seen);
    }
    if (flat.flats.isEmpty()) {
      return List.of();
    }
    Regrouping equal = flat.grouped((list, item) -> list.operands.get(item.position()));
    Regrouping alike = equal.grouped(equal::start);
    return IntStream.of(roots).allMatch(root -> equal.term(root).equals(alike.term(root)))
        ? List.of(equal)
        : List.of(equal, alike);
  }

  private @Nullable Variadic operator(int eclass, Variadics variadics) {
    int node = cheapest.choice(eclass);
    return graph.arity(node) < 2 ? null : variadics.of(graph.op(node), firstOp(node));
  }

  private Op firstOp(int node) {
    return graph.op(cheapest.choice(graph.child(node, 0)));
  }

  private void flatten(int eclass, Variadics variadics, BitSet seen) {
    if (seen.get(eclass)) {
      return;
    }
    seen.set(eclass);
    Variadic operator = operator(eclass, variadics);
    IntArrayList operands = new IntArrayList();
    addOperands(eclass, operator, variadics, operands);
    if (operator != null) {
      List<Item> items =
          IntStream.range(0, operands.size()).mapToObj(i -> new Item(0, i, List.of())).toList();
      flats.put(eclass, new Flat(operator, operands, items));
    }
    for (int i = 0; i < operands.size(); i++) {
      flatten(operands.get(i), variadics, seen);
    }
  }

  private void addOperands(
      int eclass, @Nullable Variadic operator, Variadics variadics, IntArrayList operands) {
    int node = cheapest.choice(eclass);
    for (int i = operator == null ? 0 : operator.first(); i < graph.arity(node); i++) {
      int child = graph.child(node, i);
      if (operator != null && operator.equals(operator(child, variadics))) {
        addOperands(child, operator, variadics, operands);
      } else {
        operands.add(child);
      }
    }
  }

  /** The operator of an item, and what that calls. One variable is as good as another. */
  private Object start(Flat list, Item item) {
    if (item.isGroup()) {
      return item.key();
    }
    int node = cheapest.choice(list.operands.get(item.position()));
    Op op = graph.op(node);
    return op.kind() == Op.Kind.CALL
        ? List.of(op, firstOp(node))
        : op.kind() == Op.Kind.VARIABLE ? op.kind() : op;
  }

  /** The same lists with more groups, of items whose likeness is equal. */
  private Regrouping grouped(BiFunction<Flat, Item, Object> likeness) {
    Map<Variadic, Map<Object, Integer>> keys = new HashMap<>();
    int[] count = {0};
    List<Grouper.Row> rows = new ArrayList<>();
    for (Flat list : flats.values()) {
      Map<Object, Integer> own = keys.computeIfAbsent(list.operator, unseen -> new HashMap<>());
      List<Item> items = new ArrayList<>(list.items);
      items.replaceAll(
          it ->
              new Item(
                  own.computeIfAbsent(likeness.apply(list, it), unseen -> count[0]++),
                  it.position(),
                  it.members()));
      rows.add(new Grouper.Row(list.operator.commutes(), items));
    }
    Grouper.group(rows, count[0]);
    Map<Integer, Flat> grouped = new LinkedHashMap<>();
    Iterator<Grouper.Row> row = rows.iterator();
    flats.forEach(
        (eclass, list) ->
            grouped.put(eclass, new Flat(list.operator, list.operands, row.next().items)));
    return new Regrouping(cheapest, grouped);
  }

  /** A class's cheapest term, regrouped. */
  public synchronized Term term(int eclass) {
    Term term = terms[eclass];
    if (term == null) {
      int node = cheapest.choice(eclass);
      Flat list = flats.get(eclass);
      term =
          list == null
              ? Term.of(graph.op(node), i -> term(graph.child(node, i)))
              : term(list, list.items);
      terms[eclass] = term;
    }
    return term;
  }

  private Term term(Flat list, List<Item> items) {
    return items.size() == 1
        ? term(list, items.get(0))
        : list.operator.of(items.stream().map(it -> term(list, it)).toList());
  }

  private Term term(Flat list, Item item) {
    return item.isGroup() ? term(list, item.members()) : term(list.operands.get(item.position()));
  }

  /** A class's regrouped term, and each group that is directly among its operands. */
  public List<Term> termAndGroups(int eclass) {
    List<Term> found = new ArrayList<>(List.of(term(eclass)));
    Flat list = flats.get(eclass);
    if (list != null) {
      addGroups(list, list.items, found);
    }
    return found;
  }

  private void addGroups(Flat list, List<Item> items, List<Term> found) {
    for (Item item : items) {
      if (item.isGroup()) {
        found.add(term(list, item));
        addGroups(list, item.members(), found);
      }
    }
  }

  /**
   * Tells a graph that has the original terms that they equal these, with or without each group.
   */
  public void addTo(EGraph egraph, Splices splices) {
    flats.forEach(
        (eclass, list) -> {
          int whole = egraph.add(term(eclass));
          egraph.equate(egraph.add(cheapest.term(eclass)), whole);
          List<Term> parts = optional(list, list.items, egraph, splices);
          if (list.items.size() > 1 && list.items.stream().anyMatch(Item::isGroup)) {
            egraph.equate(whole, egraph.add(splices.whole(list.operator, parts)));
          }
        });
  }

  /** For each item, a term whose class has the group both spliced in and in its own brackets. */
  private List<Term> optional(Flat list, List<Item> items, EGraph egraph, Splices splices) {
    List<Term> parts = new ArrayList<>();
    for (Item item : items) {
      Term part = term(list, item);
      if (item.isGroup()) {
        List<Term> members = optional(list, item.members(), egraph, splices);
        if (item.members().stream().anyMatch(Item::isGroup)) {
          egraph.equate(egraph.add(part), egraph.add(splices.whole(list.operator, members)));
        }
        part = splices.part(list.operator, List.of(part));
        egraph.equate(egraph.add(part), egraph.add(splices.part(list.operator, members)));
      }
      parts.add(part);
    }
    return parts;
  }
}
