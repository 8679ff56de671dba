package dev.refrain.egraph;

import dev.refrain.term.Cancellation;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows terms equal modulo equations, knowing nothing of how the learner came by them. */
public final class Prover {
  private static final int MAX_ROUNDS = 12;
  private static final int MIN_GROWTH = 20_000;

  /** That one term may replace another. */
  public record Claim(Term before, Term after) {}

  private record Membership(int eclass, Term term) {}

  private final List<Rule> rules;
  private final Cancellation cancellation;
  private final Set<Rule> applied = new LinkedHashSet<>();

  public Prover(List<Rule> rules, Cancellation cancellation) {
    this.rules = rules;
    this.cancellation = cancellation;
  }

  /** The claims that could not be proved within a budget. */
  public Set<Claim> unproved(Collection<Claim> claims) {
    Set<Claim> open = new LinkedHashSet<>(claims);
    open.removeIf(claim -> claim.before.equals(claim.after));
    if (open.isEmpty() || rules.isEmpty()) {
      return open;
    }
    EGraph egraph = new EGraph();
    for (Claim claim : open) {
      egraph.add(claim.before);
      egraph.add(claim.after);
    }
    Saturation saturation =
        new Saturation(egraph, rules, Math.max(MIN_GROWTH, 4 * egraph.nodeCount()));
    for (int round = 0; round < MAX_ROUNDS && !open.isEmpty() && saturation.canGoOn(); round++) {
      cancellation.check();
      saturation.step();
      Graph graph = saturation.graph();
      open.removeIf(
          claim -> holds(graph, graph.classOf(claim.before), claim.after, new HashMap<>()));
    }
    applied.addAll(saturation.applied());
    return open;
  }

  /** The names of equations that prove all these claims, none of which could be left out. */
  public List<String> explain(Collection<Claim> claims) {
    applied.clear();
    Set<Claim> proved = new LinkedHashSet<>(claims);
    proved.removeAll(unproved(claims));
    List<Rule> needed = new ArrayList<>(rules);
    needed.retainAll(applied);
    for (String name : Rule.names(needed)) {
      List<Rule> fewer = needed.stream().filter(rule -> !rule.name().equals(name)).toList();
      if (new Prover(fewer, cancellation).unproved(proved).isEmpty()) {
        needed.retainAll(fewer);
      }
    }
    return Rule.names(needed);
  }

  /** Whether a class represents a term. Classes alone do not say so, because of one-way links. */
  private static boolean holds(Graph graph, int eclass, Term term, Map<Membership, Boolean> known) {
    if (graph.classOf(term) == eclass) {
      return true;
    }
    Membership question = new Membership(eclass, term);
    Boolean verdict = known.get(question);
    if (verdict != null) {
      return verdict;
    }
    boolean found = false;
    for (int node = graph.firstNode(eclass);
        !found && node != Graph.NONE;
        node = graph.nextNode(node)) {
      found = graph.op(node).equals(term.op());
      for (int i = 0; found && i < term.arity(); i++) {
        found = holds(graph, graph.child(node, i), term.child(i), known);
      }
    }
    known.put(question, found);
    return found;
  }
}
