package dev.refrain.learn;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matches;
import dev.refrain.egraph.Splices;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the terms of a corpus to call a library. Of two results that cost the same it takes the
 * one closer to what was written, so that little text moves and few equations are relied on.
 */
public final class Rewriter {
  private static final int MAX_DESCENDANTS_SEARCHED = 200;
  private static final boolean[] FIRST_AS_WRITTEN = {true, false};

  /** A result. Most are only ever asked for their cost, so the term is made when it is needed. */
  private static final class Priced {
    final int cost;
    final int calls;
    private final Supplier<Term> maker;
    private @Nullable Term term;

    Priced(Term term, int cost) {
      this(() -> term, cost, 0);
      this.term = term;
    }

    Priced(Supplier<Term> maker, int cost, int calls) {
      this.calls = calls;
      this.maker = maker;
      this.cost = cost;
    }

    Term term() {
      if (term == null) {
        term = maker.get();
      }
      return term;
    }
  }

  private record Descendant(Term term, int depth) {}

  private final Cheapest cheapest;
  private final Graph graph;
  private final Pricing pricing;
  private final boolean shorten;
  private final Cheapest baseline;
  private final boolean literal;
  private final Splices splices;
  private final Map<Term, Priced> done = new HashMap<>();

  /** For each class that was asked about, one more than the calls in its cheapest term. */
  private int[] calls = {};

  private Rewriter(Task task, Cheapest cheapest, boolean shorten) {
    this.cheapest = cheapest;
    graph = cheapest.graph();
    pricing = task.pricing();
    this.shorten = shorten;
    baseline = task.baseline();
    literal = task.isLiteral();
    splices = task.splices();
  }

  /** Gives the smallest terms there are, even where that takes an equation and no call. */
  public static Rewriter shortening(Library library) {
    return new Rewriter(library.task, library.corpus, true);
  }

  /** Changes nothing outside the sites of calls. */
  public static Rewriter ofSitesOnly(Library library) {
    return new Rewriter(library.task, library.corpus, false);
  }

  /** The same for one function, whose body is not fitted, and of which the task keeps nothing. */
  public static Rewriter ofSitesOnly(Task task, Abstraction function) {
    Matches matches = task.match(function, task.graph());
    return new Rewriter(
        task,
        matches.count() == 0
            ? task.baseline()
            : FittedFunction.extract(task.graph(), List.of(matches), task),
        false);
  }

  /** Whether a function matches anywhere. */
  public boolean hasCalls() {
    return graph.nodeCount() > baseline.graph().nodeCount();
  }

  /** Rewrites a program of the task, or a part of one. */
  public synchronized Term rewrite(Term written) {
    return splices.written(best(written).term(), shorten);
  }

  /** How much cheaper a program of the task gets. Without equations, no term is made to tell. */
  public synchronized int gain(Term written) {
    int eclass = graph.classOf(written);
    return literal
        ? baseline.cost(eclass) - cheapest.cost(eclass)
        : pricing.of(written) - best(written).cost;
  }

  /** What a program of the task costs once it is rewritten. */
  public synchronized int cost(Term written) {
    return literal ? cheapest.cost(graph.classOf(written)) : best(written).cost;
  }

  /**
   * Whether its {@link #cost} is below a bar. Mostly the cheapest of its class shows that it is
   * not.
   */
  public synchronized boolean costsLess(Term written, int bar) {
    return cheapest.cost(graph.classOf(written)) < bar && cost(written) < bar;
  }

  /** How many calls a program gets. No term is made to tell. */
  public synchronized int calls(Term written) {
    return literal ? callsIn(graph.classOf(written)) : best(written).calls;
  }

  private int callsIn(int eclass) {
    calls = calls.length == 0 ? new int[graph.classCount()] : calls;
    if (calls[eclass] == 0) {
      int node = cheapest.choice(eclass);
      int count = graph.op(node).kind() == Op.Kind.LEARNED ? 1 : 0;
      for (int i = 0; i < graph.arity(node); i++) {
        count += callsIn(graph.child(node, i));
      }
      calls[eclass] = count + 1;
    }
    return calls[eclass] - 1;
  }

  private Priced best(Term written) {
    Priced best = done.get(written);
    if (best != null) {
      return best;
    }
    int eclass = graph.classOf(written);
    if (literal && cheapest.cost(eclass) == baseline.cost(eclass)) {
      return new Priced(written, cheapest.cost(eclass));
    }
    Term[] children = new Term[written.arity()];
    Arrays.setAll(children, written::child);
    best = priced(written.op(), Graph.NONE, children, written);
    for (boolean asWritten : FIRST_AS_WRITTEN) {
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        if (graph.op(node).kind() == Op.Kind.LEARNED && cheapest.nodeCost(node) < best.cost) {
          Priced call = call(written, node, asWritten);
          best = call != null && call.cost < best.cost ? call : best;
        }
      }
    }
    for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
      if (splices.isWhole(graph.op(node)) && cheapest.nodeCost(node) < best.cost) {
        Priced regrouped = regrouped(node, operandsOf(written));
        best = regrouped.cost < best.cost && (shorten || callsAGroup(node)) ? regrouped : best;
      }
    }
    if (shorten && cheapest.cost(eclass) < best.cost) {
      best = cheapestOf(eclass);
    }
    done.put(written, best);
    return best;
  }

  /** The operands of a list by their classes, those in lists with the same start included. */
  private Map<Integer, Term> operandsOf(Term list) {
    Map<Integer, Term> operands = new HashMap<>();
    Deque<Term> open = new ArrayDeque<>(List.of(list));
    while (!open.isEmpty()) {
      for (Term child : open.pop().children()) {
        operands.putIfAbsent(graph.classOf(child), child);
        if (child.arity() > 1
            && child.op().kind() == list.op().kind()
            && (child.child(0).equals(list.child(0)) || child.op().kind() != Op.Kind.CALL)) {
          open.push(child);
        }
      }
    }
    operands.remove(graph.classOf(list));
    return operands;
  }

  /** A list with groups, whose other operands stay as they are written. */
  private Priced regrouped(int node, Map<Integer, Term> written) {
    List<Priced> parts = new ArrayList<>();
    for (int i = 0; i < graph.arity(node); i++) {
      int child = graph.child(node, i);
      Term operand = written.get(child);
      int choice = cheapest.choice(child);
      parts.add(
          operand != null
              ? best(operand)
              : splices.isPart(graph.op(choice)) ? regrouped(choice, written) : cheapestOf(child));
    }
    Op op = graph.op(node);
    return new Priced(
        () -> Term.of(op, i -> parts.get(i).term()),
        pricing.of(op) + parts.stream().mapToInt(it -> it.cost).sum(),
        parts.stream().mapToInt(it -> it.calls).sum());
  }

  private boolean callsAGroup(int node) {
    return IntStream.range(0, graph.arity(node))
        .map(i -> cheapest.choice(graph.child(node, i)))
        .anyMatch(
            choice ->
                splices.isPart(graph.op(choice))
                    && (graph.arity(choice) == 1 || callsAGroup(choice)));
  }

  /**
   * The call that a node stands for; null unless it is, or is not, a match of the code as written.
   */
  private @Nullable Priced call(Term written, int node, boolean asWritten) {
    Op op = graph.op(node);
    @Nullable Term[] arguments = new Term[op.arity()];
    if (follow(op.abstraction().pattern(), written, node, arguments) != asWritten) {
      return null;
    }
    for (int i = 0; i < arguments.length; i++) {
      Parameter parameter = op.abstraction().parameters().get(i);
      Term argument =
          arguments[i] != null
              ? arguments[i]
              : descendant(written, graph.child(node, i), parameter);
      // An equation may have shown code that can fail to be a value. Then that value is passed.
      arguments[i] =
          argument != null && argument.effect().atMost(parameter.tolerance()) ? argument : null;
    }
    return priced(op, node, arguments, null);
  }

  /** Collects the arguments that stand where the pattern has holes; true if all else agrees too. */
  private boolean follow(Term pattern, Term written, int node, @Nullable Term[] arguments) {
    Op op = pattern.op();
    if (op.isParameter()) {
      if (arguments[op.index()] == null
          && graph.classOf(written) == graph.child(node, op.index())) {
        arguments[op.index()] = written;
      }
      return arguments[op.index()] != null;
    }
    if (!pattern.hasParameter() || !op.equals(written.op())) {
      return pattern.equals(written);
    }
    boolean agrees = true;
    for (int i = 0; i < pattern.arity(); i++) {
      agrees &= follow(pattern.child(i), written.child(i), node, arguments);
    }
    return agrees;
  }

  /** A nearby part of the written term that is in a class and in the argument's scope. */
  private @Nullable Term descendant(Term written, int eclass, Parameter parameter) {
    Queue<Descendant> queue = new ArrayDeque<>();
    queue.add(new Descendant(written, 0));
    int least = graph.witness(eclass).atoms();
    for (int searched = 0; searched < MAX_DESCENDANTS_SEARCHED && !queue.isEmpty(); searched++) {
      Descendant next = queue.remove();
      Term term = next.term;
      if (searched > 0
          && graph.classOf(term) == eclass
          && (term.free() == 0 || next.depth == parameter.depth())) {
        return term;
      }
      for (int i = 0; i < term.arity(); i++) {
        if (term.child(i).atoms() >= least) {
          queue.add(new Descendant(term.child(i), next.depth + term.op().slot(i).binds()));
        }
      }
    }
    return null;
  }

  /**
   * An operator over rewritten children. One that was never written comes from the node's class.
   * The whole, if it is known, is the operator over the written children.
   */
  private Priced priced(Op op, int node, @Nullable Term[] written, @Nullable Term whole) {
    Priced[] parts = new Priced[written.length];
    int cost = pricing.of(op);
    int calls = op.kind() == Op.Kind.LEARNED ? 1 : 0;
    boolean same = true;
    for (int i = 0; i < parts.length; i++) {
      Term child = written[i];
      Priced part = child != null ? best(child) : cheapestOf(graph.child(node, i));
      parts[i] = part;
      cost += part.cost;
      calls += part.calls;
      same &= child != null && child.equals(part.term);
    }
    return same && whole != null
        ? new Priced(whole, cost)
        : new Priced(() -> Term.of(op, i -> parts[i].term()), cost, calls);
  }

  private Priced cheapestOf(int eclass) {
    return new Priced(() -> cheapest.term(eclass), cheapest.cost(eclass), callsIn(eclass));
  }
}
