package dev.refrain.learn.select;

import com.carrotsearch.hppc.LongIntHashMap;
import dev.refrain.egraph.Graph;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.antiunify.AntiUnification.Proposal;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Chooses several functions at once, as in section 5 of Cao et al., "babble" (POPL 2023). Each
 * class gets a cost set: for some libraries, the cost of its cheapest term if that library is free.
 */
final class CostSets {
  /** A library is a set of bits in a {@code long}, one for each proposal. */
  static final int MAX_PROPOSALS = 20;

  /** A library, what the term costs with it, and that plus the definitions. */
  private record Entry(long library, int use, int total) {}

  /** A choice of functions and the size that the search graph would have with it. */
  record Selection(List<Abstraction> abstractions, int size) {}

  private final SearchGraph space;
  private final List<Proposal> proposals;
  private final int maxFunctions;
  private final int beam;
  private final Graph graph;
  private final List<List<Entry>> sets = new ArrayList<>();

  /** By operator id: the library of just the proposal that it calls, or the empty one. */
  private final long[] needs;

  private CostSets(SearchGraph space, List<Proposal> proposals, int maxFunctions, int beam) {
    this.space = space;
    this.proposals = proposals;
    this.maxFunctions = maxFunctions;
    this.beam = beam;
    graph = space.graph().withCalls(proposals.stream().map(Proposal::matches).toList());
    needs = new long[graph.ops().size()];
    for (int i = 0; i < proposals.size(); i++) {
      int op = graph.ops().indexOf(proposals.get(i).matches().abstraction().call());
      needs[op] = op < space.graph().ops().size() ? 0 : 1L << i;
    }
  }

  /** The best libraries of at most so many of the first proposals, best first. */
  static List<Selection> select(
      SearchGraph space,
      List<Proposal> proposals,
      int maxFunctions,
      int beam,
      Cancellation cancellation) {
    List<Proposal> first = proposals.subList(0, Math.min(proposals.size(), MAX_PROPOSALS));
    return new CostSets(space, first, maxFunctions, beam).run(cancellation);
  }

  private List<Selection> run(Cancellation cancellation) {
    // A child on a cycle is met before its turn, and then offers its cost without a library.
    for (int eclass = 0; eclass < graph.classCount(); eclass++) {
      sets.add(only(0, space.cheapest().cost(eclass)));
    }
    for (int eclass = 0; eclass < graph.classCount(); eclass++) {
      cancellation.check();
      sets.set(eclass, ofClass(eclass));
    }
    List<Entry> corpus = only(0, 0);
    // Shuffled, so that the beam judges a library on a fair sample of the programs at every step.
    List<Integer> roots = new ArrayList<>(Arrays.stream(space.roots()).boxed().toList());
    Collections.shuffle(roots, new Random(0));
    for (int root : roots) {
      cancellation.check();
      corpus = cross(corpus, sets.get(root));
    }
    return corpus.stream().map(this::selection).toList();
  }

  private List<Entry> ofClass(int eclass) {
    LongIntHashMap uses = new LongIntHashMap();
    uses.put(0, space.cheapest().cost(eclass));
    for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
      Op op = graph.op(node);
      List<Entry> set = only(needs[graph.opId(node)], space.pricing().of(op));
      for (int i = 0; i < op.arity(); i++) {
        set = cross(set, sets.get(graph.child(node, i)));
      }
      set.forEach(entry -> offer(uses, entry.library, entry.use));
    }
    return prune(uses);
  }

  private List<Entry> cross(List<Entry> left, List<Entry> right) {
    if (right.size() == 1 && right.get(0).library == 0) {
      return plus(left, right.get(0).use);
    }
    if (left.size() == 1 && left.get(0).library == 0) {
      return plus(right, left.get(0).use);
    }
    LongIntHashMap uses = new LongIntHashMap(4 * (left.size() + right.size()));
    for (Entry one : left) {
      for (Entry other : right) {
        long both = one.library | other.library;
        if (Long.bitCount(both) <= maxFunctions) {
          offer(uses, both, one.use + other.use);
        }
      }
    }
    return prune(uses);
  }

  private static List<Entry> plus(List<Entry> set, int cost) {
    List<Entry> dearer = new ArrayList<>(set.size());
    for (Entry entry : set) {
      dearer.add(new Entry(entry.library, entry.use + cost, entry.total + cost));
    }
    return dearer;
  }

  private static void offer(LongIntHashMap uses, long library, int use) {
    if (use < uses.getOrDefault(library, Integer.MAX_VALUE)) {
      uses.put(library, use);
    }
  }

  /** Partial-order reduction, then the beam. Libraries of one function or none always stay. */
  private List<Entry> prune(LongIntHashMap uses) {
    List<Entry> kept = new ArrayList<>();
    for (var entry : uses) {
      if (!isSubsumed(entry.key, entry.value, uses)) {
        kept.add(entry(entry.key, entry.value));
      }
    }
    kept.sort(Comparator.comparingInt(Entry::total).thenComparingLong(Entry::library));
    if (kept.size() > beam) {
      kept.subList(beam, kept.size()).removeIf(entry -> Long.bitCount(entry.library) > 1);
    }
    return kept;
  }

  /** Whether a part of the library does as well. */
  private static boolean isSubsumed(long library, int use, LongIntHashMap uses) {
    for (long part = library; part != 0; ) {
      part = (part - 1) & library;
      if (uses.getOrDefault(part, Integer.MAX_VALUE) <= use) {
        return true;
      }
    }
    return false;
  }

  private List<Entry> only(long library, int use) {
    return List.of(entry(library, use));
  }

  private Entry entry(long library, int use) {
    int total = use;
    for (long left = library; left != 0; left &= left - 1) {
      total += proposals.get(Long.numberOfTrailingZeros(left)).price();
    }
    return new Entry(library, use, total);
  }

  private Selection selection(Entry entry) {
    List<Abstraction> members = new ArrayList<>();
    for (long left = entry.library; left != 0; left &= left - 1) {
      members.add(proposals.get(Long.numberOfTrailingZeros(left)).abstraction());
    }
    return new Selection(members, entry.total);
  }
}
