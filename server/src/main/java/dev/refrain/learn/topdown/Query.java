package dev.refrain.learn.topdown;

import dev.refrain.learn.SearchGraph;
import dev.refrain.term.Abstraction;
import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a top-down search looks for.
 *
 * @param count how many candidates to return
 * @param steps how many matches it may visit before it settles for what it has
 * @param roots the only classes that may be sites, or null for all
 * @param anchors classes of which one must be a site, or null
 * @param notArguments classes that must not be arguments at that site
 * @param banned abstractions not to return
 * @param pruned whether to skip patterns that another is as good as in all but contrived cases
 * @param asItStands whether to leave out the matches that need an equation
 * @param percent the part of the best saving that a pattern needs to be kept as a runner-up
 */
public record Query(
    int count,
    int minSaving,
    long steps,
    @Nullable BitSet roots,
    @Nullable BitSet anchors,
    BitSet notArguments,
    Set<Abstraction> banned,
    boolean pruned,
    boolean asItStands,
    int percent) {

  private static final long MIN_STEPS = 130_000;
  private static final long STEPS_PER_NODE = 15;
  private static final int MAX_SITES = 30_000;

  public static Query best(int count, int minSaving, long steps) {
    return new Query(count, minSaving, steps, null, null, new BitSet(), Set.of(), true, false, 100);
  }

  /** The best of a whole search graph, in steps that grow with it up to the size of a sample. */
  public static Query across(SearchGraph space, int count) {
    long steps = MIN_STEPS + STEPS_PER_NODE * Math.min(space.graph().nodeCount(), MAX_SITES);
    Query query = best(count, 1, steps);
    return space.graph().classCount() <= MAX_SITES ? query : query.among(space.sample(MAX_SITES));
  }

  /** The same search with a part of the steps. */
  public Query quicker(int divisor) {
    return new Query(
        count,
        minSaving,
        steps / divisor,
        roots,
        anchors,
        notArguments,
        banned,
        pruned,
        asItStands,
        percent);
  }

  public Query among(BitSet sites) {
    return new Query(
        count, minSaving, steps, sites, anchors, notArguments, banned, pruned, asItStands, percent);
  }

  /** The same search among a random part of its sites, from a half down to a fifth. */
  public Query amongSome(SearchGraph space, Random random) {
    BitSet some = new BitSet();
    int part = 2 + random.nextInt(4);
    for (int site = 0; site < space.graph().classCount(); site++) {
      some.set(site, (roots == null || roots.get(site)) && random.nextInt(part) == 0);
    }
    return among(some);
  }

  public Query anchoredAt(BitSet sites, BitSet inBody) {
    return new Query(
        count, minSaving, steps, roots, sites, inBody, banned, pruned, asItStands, percent);
  }

  public Query except(Set<Abstraction> abstractions) {
    return new Query(
        count,
        minSaving,
        steps,
        roots,
        anchors,
        notArguments,
        abstractions,
        pruned,
        asItStands,
        percent);
  }

  public Query asItStands(boolean only) {
    return new Query(
        count, minSaving, steps, roots, anchors, notArguments, banned, pruned, only, percent);
  }

  public Query withRunnersUp(int percentOfBest) {
    return new Query(
        count,
        minSaving,
        steps,
        roots,
        anchors,
        notArguments,
        banned,
        pruned,
        asItStands,
        percentOfBest);
  }

  boolean keepsRunnersUp() {
    return percent < 100;
  }

  /** What a pattern has to save to be of interest, given what the shortlist asks for. */
  int least(int bar) {
    return (int) Math.max(minSaving, (long) bar * percent / 100);
  }
}
