package dev.refrain.learn.incremental;

import dev.refrain.egraph.Graph;
import dev.refrain.learn.Candidate;
import dev.refrain.learn.Scorer;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Workers;
import dev.refrain.learn.topdown.Query;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the best functions that have one of the expressions around a cursor as a site.
 *
 * <p>Each family among those expressions has a search of its own. The innermost goes first: it ends
 * soonest, and what it finds is a bar for the rest, which run side by side. The steps grow with the
 * program, so a larger program is searched as thoroughly as a small one, up to the size of a
 * sample.
 */
final class CursorSearch {
  private static final long MIN_STEPS = 40_000;
  private static final long STEPS_PER_CLASS = 16;
  private static final long MAX_STEPS_PER_SITE = 100;
  private static final int MAX_SITES = 40_000;
  private static final int NEAREST_SITES = 32;
  private static final long NEAREST_STEPS = 200_000;

  private final SearchGraph space;
  private final Graph graph;
  private final SiteGroups families;
  private final Scorer scorer;
  private final BitSet inBody = new BitSet();
  private final int count;
  private final boolean isSample;
  private final Cancellation cancellation;

  /** None of {@code inBody} may be passed as an argument at the cursor. */
  CursorSearch(
      SearchGraph space,
      SiteGroups families,
      Scorer scorer,
      List<Term> inBody,
      int count,
      boolean isSample,
      Cancellation cancellation) {
    this.space = space;
    this.families = families;
    this.count = count;
    this.isSample = isSample;
    this.cancellation = cancellation;
    graph = space.graph();
    this.scorer = scorer;
    inBody.forEach(term -> this.inBody.set(graph.classOf(term)));
  }

  /** Best first. */
  List<Candidate> at(List<Term> sites) {
    Map<Long, BitSet> anchorsByFamily = new LinkedHashMap<>();
    for (Term site : sites.stream().sorted().toList()) {
      anchorsByFamily
          .computeIfAbsent(SiteGroups.key(site), key -> new BitSet())
          .set(graph.classOf(site));
    }
    BitSet roots = new BitSet();
    if (graph.classCount() > MAX_SITES) {
      roots.or(space.sample(MAX_SITES));
      anchorsByFamily.values().forEach(roots::or);
    } else {
      roots.set(0, graph.classCount());
    }
    // Equations add classes that no program uses, and those are never sites.
    long used = roots.stream().filter(eclass -> space.weight(eclass) > 0).count();
    List<Map.Entry<Long, BitSet>> outward = List.copyOf(anchorsByFamily.entrySet());
    List<Candidate> innermost = inFamily(outward.get(0), roots, used, List.of());
    return best(
        Stream.concat(
            innermost.stream(),
            Workers.map(
                    outward.subList(1, outward.size()), it -> inFamily(it, roots, used, innermost))
                .stream()
                .flatMap(List::stream)));
  }

  /** What a family has that beats the functions known so far. */
  private List<Candidate> inFamily(
      Map.Entry<Long, BitSet> anchorsOfFamily, BitSet roots, long used, List<Candidate> known) {
    BitSet anchors = anchorsOfFamily.getValue();
    BitSet family = families.get(anchorsOfFamily.getKey());
    BitSet searched = (BitSet) family.clone();
    searched.and(roots);
    long steps =
        Math.min(STEPS_PER_CLASS * used, used + MAX_STEPS_PER_SITE * searched.cardinality());
    int bar = known.size() < count ? 0 : known.get(count - 1).saving();
    TopDownSearch search =
        search(anchors, roots, Math.max(isSample ? MIN_STEPS / 2 : MIN_STEPS, steps), bar);
    List<Candidate> found = search.run();
    boolean mayBeLost = !search.isComplete() || graph.classCount() > MAX_SITES;
    return found.isEmpty() && known.isEmpty() && mayBeLost
        ? search(anchors, nearest(anchors, family), NEAREST_STEPS, 0).run()
        : found;
  }

  private TopDownSearch search(BitSet anchors, BitSet roots, long steps, int bar) {
    Query query = Query.best(count, bar + 1, steps).anchoredAt(anchors, inBody).among(roots);
    return new TopDownSearch(space, new Scorer(scorer), query, cancellation);
  }

  private List<Candidate> best(Stream<Candidate> found) {
    return found
        .sorted(Comparator.comparingInt(it -> -it.saving()))
        .distinct()
        .limit(count)
        .toList();
  }

  /** The anchors and the sites most like each: too few for a search among them to get lost. */
  private BitSet nearest(BitSet anchors, BitSet family) {
    BitSet nearest = (BitSet) anchors.clone();
    int each = Math.max(2, NEAREST_SITES / anchors.cardinality());
    for (int anchor : anchors.stream().toArray()) {
      cancellation.check();
      Term own = graph.witness(anchor);
      long[] ranked =
          family.stream()
              .mapToLong(site -> (long) sharedAtoms(own, graph.witness(site)) << 32 | site)
              .sorted()
              .toArray();
      IntStream.range(Math.max(0, ranked.length - each - 1), ranked.length)
          .forEach(rank -> nearest.set((int) ranked[rank]));
    }
    return nearest;
  }

  /** The size of what two terms have in common from their roots down. */
  private static int sharedAtoms(Term one, Term other) {
    if (one.equals(other) || !one.op().equals(other.op())) {
      return one.equals(other) ? one.atoms() : 0;
    }
    int shared = one.op().atoms();
    for (int i = 0; i < one.arity(); i++) {
      shared += sharedAtoms(one.child(i), other.child(i));
    }
    return shared;
  }
}
