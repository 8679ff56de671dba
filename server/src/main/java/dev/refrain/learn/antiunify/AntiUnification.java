package dev.refrain.learn.antiunify;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matcher;
import dev.refrain.egraph.Matches;
import dev.refrain.learn.Scorer;
import dev.refrain.learn.SearchGraph;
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
public final class AntiUnification {
  /** Pairs are quadratic, so in a large corpus only the weightiest classes are paired. */
  private static final int MAX_CLASSES = 1_200;

  private static final int MIN_PAIRS = 2_000;
  private static final int PAIRS_PER_CLASS = 35;
  private static final int MAX_PAIRS = 30_000;
  private static final int MAX_MATCHED = 200;

  /** Without these limits, variations on the one best pattern would crowd out all the others. */
  private static final int MATCHED_PER_SITE = 8;

  private static final int KEPT_PER_SITE = 1;

  /** A pattern, where it matches in the search graph, and what its definition costs. */
  public record Proposal(Matches matches, int price, int saving) {
    public Abstraction abstraction() {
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

  private final SearchGraph space;
  private final AntiUnifier antiUnifier;
  private final LongObjectHashMap<Tally> byShape = new LongObjectHashMap<>();
  private final List<Tally> tallies = new ArrayList<>();
  private final int[] chosen;

  private AntiUnification(SearchGraph space) {
    this.space = space;
    antiUnifier = new AntiUnifier(space);
    chosen =
        IntStream.range(0, space.graph().classCount())
            .filter(eclass -> space.weight(eclass) > 0 && space.cheapest().cost(eclass) > 1)
            .boxed()
            .sorted(Comparator.comparingLong(this::weight).reversed())
            .limit(MAX_CLASSES)
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** The patterns that pay for themselves, best first. */
  public static List<Proposal> propose(SearchGraph space, Cancellation cancellation) {
    AntiUnification search = new AntiUnification(space);
    search.generalizePairs(cancellation);
    return search.matchBest(cancellation);
  }

  /** Size counts only up to a point, or every prefix of a long sequence would outweigh the rest. */
  private long weight(int eclass) {
    return (long) space.weight(eclass) * Math.min(space.cheapest().cost(eclass), 32);
  }

  private void generalizePairs(Cancellation cancellation) {
    Graph graph = space.graph();
    CoOccurrence together = new CoOccurrence(graph, space.roots(), chosen);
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
            space.pricing().argument() + space.cheapest().cost(Generalization.left(variable));
        rightCall +=
            space.pricing().argument() + space.cheapest().cost(Generalization.right(variable));
      }
      credit(tally, left, leftCall);
      credit(tally, right, rightCall);
    }
  }

  private void credit(Tally tally, int position, int callCost) {
    if (!tally.seenAt.get(position)) {
      tally.seenAt.set(position);
      int eclass = chosen[position];
      int gain = space.cheapest().cost(eclass) - space.detour(eclass) - callCost;
      tally.saving += (long) space.weight(eclass) * Math.max(0, gain);
    }
  }

  private List<Proposal> matchBest(Cancellation cancellation) {
    tallies.sort(Comparator.comparingLong(tally -> -tally.saving));
    Scorer scorer = new Scorer(space);
    Set<Term> seen = new HashSet<>();
    int[] matched = new int[chosen.length];
    List<Proposal> proposals = new ArrayList<>();
    for (int i = 0; i < tallies.size() && seen.size() < MAX_MATCHED; i++) {
      cancellation.check();
      Tally tally = tallies.get(i);
      boolean crowded = matched[tally.seenAt.nextSetBit(0)]++ >= MATCHED_PER_SITE;
      Term body = crowded ? null : PatternBuilder.body(tally.pattern, space);
      if (body != null && seen.add(body)) {
        Abstraction local = new Abstraction(body);
        Matches matches = Matcher.calls(local, space.graph());
        int price = space.pricing().header(local.arity()) + space.pricing().of(body);
        int saving = scorer.gain(matches) - price;
        if (saving > 0) {
          proposals.add(new Proposal(matches, price, saving));
        }
      }
    }
    proposals.sort(Comparator.comparingInt(proposal -> -proposal.saving));
    int[] kept = new int[space.graph().classCount()];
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
    return (long) space.weight(eclass) * space.cheapest().cost(eclass);
  }
}
