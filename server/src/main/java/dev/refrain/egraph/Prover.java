package dev.refrain.egraph;

import dev.refrain.term.Cancellation;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import dev.refrain.term.Variadics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows terms equal modulo equations, knowing nothing of how the learner came by them. */
public final class Prover {
  private static final int MAX_ROUNDS = 12;
  private static final int MIN_GROWTH = 20_000;

  /** Twice what the learner allows itself, so that what it found can be found again. */
  private static final int GROWTH = 8;

  private static final int CLAIMS_EXPLAINED_TOGETHER = 8;

  /** With a larger claim, it takes too long to try which equations it can do without. */
  private static final int MAX_ATOMS_EXPLAINED = 2_000;

  /** The nodes that a proof may take beyond one that had more equations. */
  private static final int SLACK = 1_000;

  /** That one term may replace another. */
  public record Claim(Term before, Term after) {}

  private record Attempt(Set<Claim> unproved, List<Rule> applied, int rounds, int nodes) {}

  private record Membership(int eclass, Term term) {}

  private final List<Rule> rules;
  private final Cancellation cancellation;

  public Prover(List<Rule> rules, Cancellation cancellation) {
    this.rules = rules;
    this.cancellation = cancellation;
  }

  /** The claims that could not be proved within a budget. */
  public Set<Claim> unproved(Collection<Claim> claims) {
    return attempt(claims, rules, MAX_ROUNDS, MIN_GROWTH).unproved;
  }

  /**
   * The names of equations that prove all these claims. They are gathered from a few claims at a
   * time, and for those few none could be left out. With a very large claim they are all that apply
   * to it.
   */
  public List<String> explain(Collection<Claim> claims) {
    List<Claim> open = new ArrayList<>(new LinkedHashSet<>(claims));
    open.removeIf(claim -> claim.before.equals(claim.after));
    // The largest claims need the most equations, which then prove most of the others.
    open.sort(Comparator.comparingInt(claim -> -claim.before.atoms()));
    Set<Rule> needed = new HashSet<>();
    while (!open.isEmpty()) {
      List<Claim> few = open.subList(0, Math.min(open.size(), CLAIMS_EXPLAINED_TOGETHER));
      if (few.get(0).before.atoms() > MAX_ATOMS_EXPLAINED) {
        return Rule.names(attempt(open, rules, MAX_ROUNDS, MIN_GROWTH).applied);
      }
      Attempt proof = attempt(few, rules, MAX_ROUNDS, MIN_GROWTH);
      needed.addAll(essential(few, proof, needed));
      few.clear();
      List<Rule> known = rules.stream().filter(needed::contains).toList();
      open.retainAll(attempt(open, known, proof.rounds + 1, 2 * proof.nodes).unproved);
    }
    return Rule.names(needed);
  }

  /** The rules of a proof that it cannot do without, given some that are there anyway. */
  private List<Rule> essential(List<Claim> claims, Attempt proof, Set<Rule> given) {
    List<Rule> kept =
        rules.stream()
            .filter(rule -> given.contains(rule) || proof.applied.contains(rule))
            .toList();
    List<String> doubtful = new ArrayList<>(Rule.names(kept));
    doubtful.removeAll(Rule.names(given));
    for (String name : proof.unproved.isEmpty() ? doubtful : List.<String>of()) {
      List<Rule> fewer = kept.stream().filter(rule -> !rule.name().equals(name)).toList();
      if (attempt(claims, fewer, proof.rounds + 2, proof.nodes + SLACK).unproved.isEmpty()) {
        kept = fewer;
      }
    }
    return kept;
  }

  private Attempt attempt(Collection<Claim> claims, List<Rule> with, int maxRounds, int minGrowth) {
    Set<Claim> open = new LinkedHashSet<>(claims);
    open.removeIf(claim -> claim.before.equals(claim.after));
    if (open.isEmpty() || with.isEmpty()) {
      return new Attempt(open, List.of(), 0, 0);
    }
    EGraph egraph = new EGraph();
    for (Claim claim : open) {
      egraph.add(claim.before);
      egraph.add(claim.after);
    }
    Saturation saturation =
        new Saturation(egraph, with, Math.max(minGrowth, GROWTH * egraph.nodeCount()));
    int rounds = 0;
    for (; rounds < maxRounds && !open.isEmpty() && saturation.canGoOn(); rounds++) {
      cancellation.check();
      saturation.step();
      Graph graph = saturation.graph();
      open.removeIf(
          claim -> holds(graph, graph.classOf(claim.before), claim.after, new HashMap<>()));
    }
    List<Rule> applied = new ArrayList<>(saturation.applied());
    Variadics variadics = new Variadics(with);
    if (!open.isEmpty() && !variadics.isEmpty()) {
      Rearrangements equal = new Rearrangements(saturation.graph(), variadics);
      open.removeIf(claim -> equal.areEqual(claim.before, claim.after));
      applied.addAll(equal.laws());
    }
    return new Attempt(open, applied, rounds, egraph.nodeCount());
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
