package dev.refrain.learn.incremental;

import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matches;
import dev.refrain.learn.Candidate;
import dev.refrain.learn.Library;
import dev.refrain.learn.Regrouped;
import dev.refrain.learn.Scorer;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Task;
import dev.refrain.learn.Workers;
import dev.refrain.learn.topdown.Query;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.memo.Memo;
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
import java.util.stream.Stream;

/**
 * Looks for single functions in code that is being edited.
 *
 * <p>For a survey, the possible sites are split into {@link SiteGroups}. What is found in a family
 * depends on nothing but its own sites and their uses, so after an edit only the families that it
 * touched are searched again, and the result is that of a fresh start.
 */
public final class IncrementalSearch {
  private static final long MIN_FAMILY_STEPS = 20_000;
  private static final long FAMILY_STEPS_PER_SITE = 50;
  private static final long VARIANT_STEPS_PER_SITE = 5;
  private static final int MAX_SITES = 5_000;
  private static final int FINDS_PER_FAMILY = 3;

  private final Task task;
  private final SearchGraph space;
  private final Graph graph;
  private final SiteGroups families;

  /** Each search has a copy. */
  private final Scorer scorer;

  /** A search of its own for each spelling of a corpus whose operators associate. */
  private final Map<Regrouped.Spelling, IncrementalSearch> spellings = new LinkedHashMap<>();

  private final Task whole;

  public IncrementalSearch(Task task) {
    Regrouped regrouped = task.regrouped(Cancellation.NEVER);
    whole = regrouped.whole();
    regrouped.spellings().forEach(it -> spellings.put(it, new IncrementalSearch(it.task())));
    this.task = task;
    space = new SearchGraph(Library.empty(task));
    graph = space.graph();
    families = new SiteGroups(space);
    scorer = new Scorer(space);
  }

  /** Where its finds are to be fitted. */
  public Task task() {
    return whole;
  }

  /**
   * The best functions with one of these terms as a site, and none of {@code inBody} passed there.
   *
   * @param isSample whether the task only stands for a larger one, and so gets no steps to spare
   */
  public List<Candidate> at(
      List<Term> sites, List<Term> inBody, int count, boolean isSample, Cancellation cancellation) {
    List<Candidate> found =
        new ArrayList<>(
            new CursorSearch(space, families, scorer, inBody, count, isSample, cancellation)
                .at(sites));
    spellings.forEach(
        (spelling, search) -> {
          List<Term> own = spelling.sitesOf(sites);
          found.addAll(
              own.isEmpty()
                  ? List.of()
                  : search.at(own, spelling.sitesOf(inBody), count, isSample, cancellation));
        });
    Set<Abstraction> seen = new HashSet<>();
    return found.stream().filter(it -> seen.add(it.abstraction())).toList();
  }

  /** The best functions that match just where one does, and save no less. */
  public List<Candidate> variants(Abstraction function, int count, Cancellation cancellation) {
    BitSet sites = sitesOf(function);
    int minSaving =
        Math.max(1, Library.empty(whole).size() - new Library(whole, List.of(function)).size());
    long steps =
        MIN_FAMILY_STEPS + VARIANT_STEPS_PER_SITE * Math.min(sites.cardinality(), MAX_SITES);
    Query query = Query.best(count, minSaving, steps).among(sites).asItStands(true);
    return new TopDownSearch(space, new Scorer(scorer), query, cancellation)
        .run().stream().filter(variant -> sitesOf(variant.abstraction()).equals(sites)).toList();
  }

  private BitSet sitesOf(Abstraction function) {
    Matches matches = task.matches(function);
    BitSet sites = new BitSet();
    for (int row = 0; row < matches.count(); row++) {
      sites.set(matches.root(row));
    }
    return sites;
  }

  /**
   * The best few functions of each family, best first.
   *
   * @param finds those of each family, by a hash of all that they depend on
   */
  public List<Candidate> survey(
      int minSaving, Memo<Long, List<Candidate>> finds, Cancellation cancellation) {
    return Stream.concat(Stream.of(this), spellings.values().stream())
        .flatMap(search -> search.surveyAsSpelled(minSaving, finds, cancellation))
        .sorted(
            Comparator.comparingInt((Candidate found) -> -found.saving())
                .thenComparing(Candidate::abstraction))
        .distinct()
        .toList();
  }

  private Stream<Candidate> surveyAsSpelled(
      int minSaving, Memo<Long, List<Candidate>> finds, Cancellation cancellation) {
    long[] contents = contentHashes();
    List<BitSet> largestFirst = new ArrayList<>(families.all());
    largestFirst.sort(Comparator.comparingInt(it -> -it.cardinality()));
    return Workers.map(
            largestFirst,
            family ->
                finds.get(
                    hash(family, contents, minSaving),
                    unseen -> search((BitSet) family.clone(), minSaving, cancellation)))
        .stream()
        .flatMap(List::stream);
  }

  private long hash(BitSet family, long[] contents, int minSaving) {
    long hash = Term.mix(Term.mix(minSaving, space.maxArity()), task.pricing().words().hashCode());
    for (int site = family.nextSetBit(0); site >= 0; site = family.nextSetBit(site + 1)) {
      hash = Term.mix(Term.mix(hash, contents[site]), space.weight(site));
    }
    return hash;
  }

  private List<Candidate> search(BitSet family, int minSaving, Cancellation cancellation) {
    Scorer own = new Scorer(scorer);
    List<Candidate> finds = new ArrayList<>();
    while (finds.size() < FINDS_PER_FAMILY) {
      long steps =
          MIN_FAMILY_STEPS + FAMILY_STEPS_PER_SITE * Math.min(family.cardinality(), MAX_SITES);
      Query query = Query.best(1, minSaving, steps).among(sampled(family));
      List<Candidate> best = new TopDownSearch(space, own, query, cancellation).run();
      if (best.isEmpty()) {
        break;
      }
      finds.add(best.get(0));
      family.andNot(sitesOf(best.get(0).abstraction()));
    }
    return finds;
  }

  /** So many sites of a huge family stand for the rest. */
  private static BitSet sampled(BitSet family) {
    BitSet sample = new BitSet();
    family.stream().limit(MAX_SITES).forEach(sample::set);
    return sample;
  }

  /** A hash of all the terms of each class. Each pass sees once more around a cycle. */
  private long[] contentHashes() {
    long[] hashes = new long[graph.classCount()];
    for (int pass = task.rules().isEmpty() ? 1 : 4; pass > 0; pass--) {
      for (int eclass = 0; eclass < hashes.length; eclass++) {
        long hash = 0;
        for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
          hash = Term.mix(hash, graph.op(node).fingerprint());
          for (int i = 0; i < graph.arity(node); i++) {
            hash = Term.mix(hash, hashes[graph.child(node, i)]);
          }
        }
        hashes[eclass] = hash;
      }
    }
    return hashes;
  }
}
