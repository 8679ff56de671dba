package dev.refrain.learn;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matcher;
import dev.refrain.egraph.Matches;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Proposes functions by anti-unifying every pair of classes that co-occur. Unlike the top-down
 * search it finds patterns that no site spells out.
 */
final class AntiUnification {
  /** Pairs are quadratic, so in a large corpus only the weightiest classes are paired. */
  private static final int MAX_CLASSES = 1_200;

  private static final int MIN_PAIRS = 2_000;
  private static final int PAIRS_PER_CLASS = 35;
  private static final int MAX_PAIRS = 30_000;
  private static final int MAX_MATCHED = 200;

  /** Without these limits, variations on the one best pattern would crowd out all the others. */
  private static final int MATCHED_PER_SITE = 8;

  private static final int KEPT_PER_SITE = 1;

  /** A pattern, where it matches in the terrain, and what its definition costs. */
  record Proposal(Matches matches, int price, int saving) {
    Abstraction abstraction() {
      return Abstraction.of(matches.abstraction().pattern());
    }
  }

  /** A pattern, and a first guess at its worth from the classes that gave rise to it. */
  private static final class Tally {
    final Generalization pattern;
    final BitSet seenAt = new BitSet();
    long saving;

    Tally(Generalization pattern) {
      this.pattern = pattern;
      saving = -pattern.size;
    }
  }

  private final Terrain terrain;
  private final AntiUnifier antiUnifier;
  private final LongObjectHashMap<Tally> byShape = new LongObjectHashMap<>();
  private final List<Tally> tallies = new ArrayList<>();
  private final int[] chosen;

  private AntiUnification(Terrain terrain) {
    this.terrain = terrain;
    antiUnifier = new AntiUnifier(terrain);
    chosen =
        IntStream.range(0, terrain.graph.classCount())
            .filter(eclass -> terrain.weights[eclass] > 0 && terrain.cheapest.cost(eclass) > 1)
            .boxed()
            .sorted(Comparator.comparingLong(this::weight).reversed())
            .limit(MAX_CLASSES)
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** The patterns that pay for themselves, best first. */
  static List<Proposal> propose(Terrain terrain, Cancellation cancellation) {
    AntiUnification search = new AntiUnification(terrain);
    search.generalizePairs(cancellation);
    return search.matchBest(cancellation);
  }

  /** Size counts only up to a point, or every prefix of a long sequence would outweigh the rest. */
  private long weight(int eclass) {
    return (long) terrain.weights[eclass] * Math.min(terrain.cheapest.cost(eclass), 32);
  }

  private void generalizePairs(Cancellation cancellation) {
    Graph graph = terrain.graph;
    CoOccurrence together = new CoOccurrence(graph, terrain.roots, chosen);
    Map<Long, IntArrayList> byConstructor = new LinkedHashMap<>();
    int maxPairs = Math.min(MAX_PAIRS, MIN_PAIRS + PAIRS_PER_CLASS * graph.classCount());
    int pairs = 0;
    for (int i = 0; i < chosen.length && pairs < maxPairs && !antiUnifier.isSpent(); i++) {
      cancellation.check();
      BitSet alike = new BitSet();
      for (int node = graph.firstNode(chosen[i]); node != Graph.NONE; node = graph.nextNode(node)) {
        IntArrayList group =
            byConstructor.computeIfAbsent(antiUnifier.constructor(node), key -> new IntArrayList());
        group.add(i);
        for (int at = 0; at < group.size(); at++) {
          alike.set(group.get(at));
        }
      }
      for (int j = alike.nextSetBit(0); j >= 0; j = alike.nextSetBit(j + 1)) {
        if (together.test(i, j)) {
          tally(chosen[i] < chosen[j] ? i : j, chosen[i] < chosen[j] ? j : i);
          pairs++;
        }
      }
    }
  }

  private void tally(int left, int right) {
    for (Generalization pattern : antiUnifier.generalize(chosen[left], chosen[right])) {
      if (pattern.isVariable()) {
        continue;
      }
      long shape = pattern.shape();
      Tally tally = byShape.get(shape);
      if (tally == null) {
        tally = new Tally(pattern);
        byShape.put(shape, tally);
        tallies.add(tally);
      }
      int leftCall = 1;
      int rightCall = 1;
      for (long variable : pattern.variables) {
        leftCall +=
            terrain.pricing.argument() + terrain.cheapest.cost(Generalization.left(variable));
        rightCall +=
            terrain.pricing.argument() + terrain.cheapest.cost(Generalization.right(variable));
      }
      credit(tally, left, leftCall);
      credit(tally, right, rightCall);
    }
  }

  private void credit(Tally tally, int position, int callCost) {
    if (!tally.seenAt.get(position)) {
      tally.seenAt.set(position);
      int eclass = chosen[position];
      int gain = terrain.cheapest.cost(eclass) - terrain.detours[eclass] - callCost;
      tally.saving += (long) terrain.weights[eclass] * Math.max(0, gain);
    }
  }

  private List<Proposal> matchBest(Cancellation cancellation) {
    tallies.sort(Comparator.comparingLong(tally -> -tally.saving));
    Scorer scorer = new Scorer(terrain);
    Set<Term> seen = new HashSet<>();
    int[] matched = new int[chosen.length];
    List<Proposal> proposals = new ArrayList<>();
    for (int i = 0; i < tallies.size() && seen.size() < MAX_MATCHED; i++) {
      cancellation.check();
      Tally tally = tallies.get(i);
      boolean crowded = matched[tally.seenAt.nextSetBit(0)]++ >= MATCHED_PER_SITE;
      Term body = crowded ? null : PatternBuilder.body(tally.pattern, terrain);
      if (body != null && seen.add(body)) {
        Abstraction local = new Abstraction(body);
        Matches matches = Matcher.calls(local, terrain.graph);
        int price = terrain.pricing.header(local.arity()) + terrain.pricing.of(body);
        int saving = scorer.gain(matches) - price;
        if (saving > 0) {
          proposals.add(new Proposal(matches, price, saving));
        }
      }
    }
    proposals.sort(Comparator.comparingInt(proposal -> -proposal.saving));
    int[] kept = new int[terrain.graph.classCount()];
    proposals.removeIf(proposal -> kept[mainSite(proposal.matches)]++ >= KEPT_PER_SITE);
    return proposals;
  }

  /** The site that accounts for most code. Variations on one pattern tend to share it. */
  private int mainSite(Matches matches) {
    int main = matches.root(0);
    for (int row = 1; row < matches.count(); row++) {
      main = bulk(matches.root(row)) > bulk(main) ? matches.root(row) : main;
    }
    return main;
  }

  private long bulk(int eclass) {
    return (long) terrain.weights[eclass] * terrain.cheapest.cost(eclass);
  }
}
