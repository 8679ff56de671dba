package dev.refrain.egraph;

import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Op;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Applies rules to an e-graph in rounds, until they add nothing or a budget is spent. */
public final class Saturation {
  private static final int MAX_ROUNDS = 8;
  private static final int MIN_GROWTH = 3_000;

  private final EGraph egraph;
  private final List<Rule> rules;
  private final List<Abstraction> leftSides;
  private final int maxNodes;
  private final Set<Rule> applied = new LinkedHashSet<>();

  /** The classes of the parts of right sides that have no variable, and so are added just once. */
  private final ObjectIntHashMap<Term> fixedParts = new ObjectIntHashMap<>();

  private Graph graph;
  private boolean saturated;

  /** Rules may add {@code growth} nodes to those that are there. */
  public Saturation(EGraph egraph, List<Rule> rules, int growth) {
    this.egraph = egraph;
    this.rules = rules.stream().filter(Rule::rewrites).toList();
    leftSides = this.rules.stream().map(rule -> new Abstraction(rule.left())).toList();
    maxNodes = egraph.nodeCount() + growth;
    graph = egraph.freeze();
    saturated = this.rules.isEmpty();
  }

  /** Saturates a corpus, which may grow by so many times its size, or by a few thousand nodes. */
  public static Saturation ofCorpus(
      EGraph egraph, List<Rule> rules, int growth, Cancellation cancellation) {
    return new Saturation(egraph, rules, Math.max(MIN_GROWTH, growth * egraph.nodeCount()))
        .run(cancellation);
  }

  public static EGraph egraphOf(Collection<Term> terms) {
    EGraph egraph = new EGraph();
    terms.forEach(egraph::add);
    return egraph;
  }

  public Saturation run(Cancellation cancellation) {
    for (int round = 0; round < MAX_ROUNDS && canGoOn(); round++) {
      cancellation.check();
      step();
    }
    return this;
  }

  public boolean canGoOn() {
    return !saturated && egraph.nodeCount() < maxNodes;
  }

  /** One round: every rule is matched on the graph as it was before the round. */
  public void step() {
    boolean changed = false;
    for (int i = 0; i < rules.size(); i++) {
      Matches matches = Matcher.instances(leftSides.get(i), graph);
      // A share each, so that a rule that never stops does not starve those after it.
      int limit = egraph.nodeCount() + Math.max(1, (maxNodes - egraph.nodeCount()) * 2 / 3);
      int row = 0;
      boolean drops = matches.count() > 0 && variables(rules.get(i).right()) < matches.holes();
      for (; row < matches.count() && egraph.nodeCount() < limit; row++) {
        int right = instantiate(rules.get(i).right(), 0, matches, row);
        if (egraph.equate(egraph.live(matches.root(row)), right, drops)) {
          applied.add(rules.get(i));
          changed = true;
        }
      }
      changed |= row < matches.count();
    }
    saturated = !changed;
    if (changed) {
      graph = egraph.freeze();
    }
  }

  private static int variables(Term side) {
    Set<Op> variables = new HashSet<>();
    side.forEach(part -> variables.addAll(part.op().isParameter() ? Set.of(part.op()) : Set.of()));
    return variables.size();
  }

  private int instantiate(Term part, int depth, Matches matches, int row) {
    Op op = part.op();
    if (op.isParameter()) {
      int eclass = matches.argument(row, op.index());
      int distance = depth - matches.abstraction().parameters().get(op.index()).depth();
      Term witness = graph.witness(eclass);
      return distance == 0 || witness.free() == 0
          ? egraph.live(eclass)
          : egraph.add(witness.shift(distance));
    }
    int known = part.hasParameter() ? Graph.NONE : fixedParts.getOrDefault(part, Graph.NONE);
    if (known != Graph.NONE) {
      return known;
    }
    int[] children = new int[part.arity()];
    for (int i = 0; i < children.length; i++) {
      children[i] = instantiate(part.child(i), depth + op.slot(i).binds(), matches, row);
    }
    int added = egraph.add(op, children);
    if (!part.hasParameter()) {
      fixedParts.put(part, added);
    }
    return added;
  }

  public Graph graph() {
    return graph;
  }

  /** Whether the graph holds every consequence of the rules. */
  public boolean isComplete() {
    return saturated;
  }

  /** The rules that told the graph something new. */
  public List<Rule> applied() {
    return List.copyOf(applied);
  }
}
