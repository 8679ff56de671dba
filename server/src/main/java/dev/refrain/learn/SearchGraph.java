package dev.refrain.learn;

import com.carrotsearch.hppc.IntArrayList;
import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.GraphBuilder;
import dev.refrain.egraph.Matches;
import dev.refrain.term.Pricing;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the next function is looked for: the corpus and the function bodies as a library leaves
 * them, in one graph, with the cost of each class and how often it is used.
 */
public final class SearchGraph {
  private static final int STRETCH = 100;

  private final Task task;
  private final Graph graph;
  private final Cheapest cheapest;
  private final int[] roots;
  private final int[] weights;
  private final int[] detours;
  private final int[] childCosts;
  private final boolean hasEffects;
  private final boolean hasVariables;

  /** A graph with its costs, and the class of each program and body in it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Code(Cheapest cheapest, int[] roots) {}

  public SearchGraph(Library library) {
    this(library, false);
  }

  /** With {@code passing}, the learned functions are classes too, so they can be arguments. */
  public SearchGraph(Library library, boolean passing) {
    this(
        library.task,
        library.count() == 0
            ? new Code(library.corpus, library.task.roots())
            : leftBy(library, passing));
  }

  private SearchGraph(Task task, Code code) {
    this.task = task;
    cheapest = code.cheapest;
    roots = code.roots;
    graph = cheapest.graph();
    hasEffects = task.hasEffects();
    hasVariables = task.hasVariables();
    weights = cheapest.uses(roots);
    detours = new int[weights.length];
    childCosts = new int[graph.nodeCount()];
    for (int node = 0; node < childCosts.length; node++) {
      childCosts[node] = cheapest.nodeCost(node) - cheapest.price(graph.opId(node));
    }
    if (task.hasAlternatives()) {
      weighAlternatives();
    }
  }

  private static Code leftBy(Library library, boolean passing) {
    Task task = library.task;
    GraphBuilder builder = new GraphBuilder(task.graph().classCount() / 2);
    GraphCopy corpus = new GraphCopy(library.corpus);
    GraphCopy[] bodies = new GraphCopy[library.count()];
    for (int root : task.roots()) {
      corpus.reach(root);
    }
    for (int i = 0; i < bodies.length; i++) {
      bodies[i] = new GraphCopy(library.bodies.get(i));
      bodies[i].shareWith(corpus, library.functions.get(i));
    }
    corpus.copyInto(builder);
    IntArrayList roots = new IntArrayList();
    for (int root : task.roots()) {
      roots.add(corpus.copyOf(root));
    }
    for (int i = 0; i < bodies.length; i++) {
      bodies[i].copyInto(builder);
      roots.add(bodies[i].copyOf(library.functions.get(i).bodyRoot));
    }
    if (passing && task.passesFunctions()) {
      builder.addPassedFunctions();
    }
    return new Code(new Cheapest(builder.build(), task.pricing()), roots.toArray());
  }

  /** The same classes, with the costs and uses that they have once these calls may be made. */
  public SearchGraph withCalls(Matches calls) {
    Cheapest cheaper = new Cheapest(graph.withCalls(List.of(calls)), task.pricing());
    return new SearchGraph(task, new Code(cheaper, roots));
  }

  public Graph graph() {
    return graph;
  }

  public Cheapest cheapest() {
    return cheapest;
  }

  public Pricing pricing() {
    return task.pricing();
  }

  public int maxArity() {
    return task.maxArity();
  }

  /** The class of each program, then of each function body. */
  public int[] roots() {
    return roots;
  }

  /** How often a class is used; 1 for one that only an equivalent program uses. */
  public int weight(int eclass) {
    return weights[eclass];
  }

  /** For a class that is not used, what switching to a program that uses it would cost. */
  public int detour(int eclass) {
    return detours[eclass];
  }

  /** The cost of a node's children. */
  public int childCost(int node) {
    return childCosts[node];
  }

  /** Whether the order and number of evaluations can be observed. */
  public boolean hasEffects() {
    return hasEffects;
  }

  public boolean hasVariables() {
    return hasVariables;
  }

  public boolean hasEquations() {
    return !task.rules().isEmpty();
  }

  public boolean isFirstOrder() {
    return task.isFirstOrder();
  }

  /** How many parameters of one function may be passed as a {@code lambda}. */
  public int maxDeferred() {
    return isFirstOrder() ? 0 : pricing().maxDeferred();
  }

  public boolean takesArgument(Position position) {
    return position.takesArgument() && !(position.callee() && isFirstOrder());
  }

  public boolean canBePassed(int eclass) {
    return !task.isFirstOrder() || task.canBePassed(graph.witness(eclass));
  }

  /**
   * About so many classes, to stand for a graph too large to search: those that are repeated most,
   * and stretches of neighbours from all over. What is found there is then matched everywhere.
   */
  public BitSet sample(int count) {
    BitSet sample = new BitSet();
    int stride = (int) Math.max(1, 2L * STRETCH * weights.length / count);
    for (int start = 0; start < weights.length; start += stride) {
      sample.set(start, Math.min(weights.length, start + STRETCH));
    }
    long[] repeated =
        IntStream.range(0, weights.length)
            .filter(eclass -> weights[eclass] > 1)
            .mapToLong(
                eclass ->
                    Math.min(
                                Integer.MAX_VALUE,
                                (weights[eclass] - 1L) * (cheapest.cost(eclass) - 1))
                            << 32
                        | eclass)
            .sorted()
            .toArray();
    for (int i = Math.max(0, repeated.length - count / 2); i < repeated.length; i++) {
      sample.set((int) repeated[i]);
    }
    return sample;
  }

  private void weighAlternatives() {
    for (int eclass = weights.length - 1; eclass >= 0; eclass--) {
      if (weights[eclass] == 0) {
        continue;
      }
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        int detour = detours[eclass] + cheapest.nodeCost(node) - cheapest.cost(eclass);
        for (int i = 0; i < graph.arity(node); i++) {
          int child = graph.child(node, i);
          if (weights[child] == 0 || detour < detours[child]) {
            weights[child] = 1;
            detours[child] = detour;
          }
        }
      }
    }
  }
}
