package dev.refrain.learn.topdown;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.topdown.Branch.Kind;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the ways to fill a hole, bounds each, and makes the matches of one that is followed. */
final class Brancher {
  private static final int MAX_ROWS_PER_ROOT = 6;
  private static final int MAX_VARIABLE_SETS = 6;
  private static final int ROWS_SAMPLED = 64;

  private final SearchGraph space;
  private final Graph graph;
  private final Cheapest cheapest;
  private final Rows rows;
  private final Parameters parameters;
  private final BitSet notArguments;
  private final int minUses;
  private final @Nullable Branch[] branchOfOp;
  private final List<Branch> branches = new ArrayList<>();

  /** The most arguments that a pattern may take in this pass. */
  int maxArity;

  /** For how many nodes an open hole is trusted to match. */
  int horizon = Integer.MAX_VALUE;

  Brancher(SearchGraph space, Query query, Rows rows, Parameters parameters) {
    this.space = space;
    this.rows = rows;
    this.parameters = parameters;
    graph = space.graph();
    cheapest = space.cheapest();
    notArguments = query.notArguments();
    minUses = query.pruned() ? 2 : 1;
    branchOfOp = new Branch[graph.ops().size()];
  }

  /** The branches whose bound is above a bar, best first, for the rows from {@code from} up. */
  @Nullable Branch branches(int from, Hole hole, long bar) {
    branches.clear();
    long total = countOperators(from);
    int operators = branches.size();
    proposeParameters(from, hole);
    Branch best = null;
    Branch finishing = null;
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      if (i < operators) {
        branchOfOp[branch.index] = null;
      } else if (total > bar) {
        countArguments(branch, from, hole);
      }
      if (branch.bound > bar
          && branch.isViable(minUses)
          && (i >= operators || mayStand(graph.ops().get(branch.index), hole))) {
        if (i >= operators && hole.next == null && horizon < Integer.MAX_VALUE) {
          finishing = branch.insertInto(finishing);
        } else {
          best = branch.insertInto(best);
        }
      }
    }
    // In a hurry, an answer now is worth more than a better one that the budget may not reach.
    return finishing == null ? best : finishing.followedBy(best);
  }

  /**
   * Tallies each operator in the hole. Returns a bound for all branches that make it a parameter.
   */
  private long countOperators(int from) {
    long total = 0;
    for (int row = rows.count() - 1; row >= from; row--) {
      int eclass = rows.top(row);
      int site = rows.root(row);
      int weight = space.weight(site);
      int gain = rows.gain(row);
      int anchor = rows.isAnchored(row) ? cheapest.choice(eclass) : Graph.NONE;
      int openElsewhere = rows.open(row) - cheapest.cost(eclass);
      total += (long) weight * Math.max(0, hope(gain, openElsewhere));
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        int op = graph.opId(node);
        Branch branch = branchOfOp[op];
        if (branch == null) {
          branch = new Branch(Kind.OPERATOR, op, 0);
          branchOfOp[op] = branch;
          branches.add(branch);
        }
        branch.count(
            site, weight, hope(gain, openElsewhere + space.childCost(node)), node == anchor);
        branch.matches = rows.cons(row, node, branch.matches);
      }
    }
    return total;
  }

  /** The most that a use is expected to save in the end. */
  private int hope(int gain, int open) {
    return gain - Math.max(0, open - horizon);
  }

  private boolean mayStand(Op op, Hole hole) {
    if (op.isParameter()
        || op.isForeign()
        || (op.kind() == Op.Kind.VARIABLE && op.index() >= hole.position.depth())) {
      return false;
    }
    for (int i = 0; i < op.arity(); i++) {
      if (hole.position.depth() + op.slot(i).binds() > FreeVariables.MAX_DEPTH) {
        return false;
      }
    }
    // Where there are effects there are no constants, and a function that returns a literal is
    // noise.
    boolean noise = op.kind() == Op.Kind.OPAQUE && space.hasEffects();
    return hole.position.isRoot()
        ? op.canBeSite() && !noise
        : !hole.position.continuesRun() || op.isLink();
  }

  private void proposeParameters(int from, Hole hole) {
    if (hole.position.statementsBefore() >= 2) {
      branches.add(new Branch(Kind.IN_PLACE, 0, 0));
    }
    if (!hole.position.takesArgument()) {
      return;
    }
    for (int i = 0; i < parameters.size(); i++) {
      Parameters.Made earlier = parameters.get(i);
      int distance = hole.position.depth() - earlier.depth();
      long variables =
          distance >= 0 ? earlier.variables() << distance : earlier.variables() >> -distance;
      if (Long.bitCount(variables) == Long.bitCount(earlier.variables())
          && (variables & hole.position.pinned()) == 0) {
        branches.add(new Branch(Kind.REPEAT, i, variables));
      }
    }
    if (parameters.size() < maxArity) {
      branches.add(new Branch(Kind.BY_VALUE, 0, 0));
      boolean useful =
          hole.position.depth() > 0 || hole.position.needsValue() || space.hasEffects();
      if (useful && parameters.count(Kind.DEFERRED) < space.pricing().maxDeferred()) {
        proposeDeferred(from, hole);
      }
    }
  }

  /** One deferred parameter for each set of variables that a match needs, and one for them all. */
  private void proposeDeferred(int from, Hole hole) {
    int first = branches.size();
    Effect byValue = hole.position.needsValue() ? Effect.VALUE : Effect.PURE;
    long all = 0;
    for (int row = from; row < rows.count(); row++) {
      Term argument = graph.witness(rows.top(row));
      long variables = FreeVariables.inside(argument.free(), hole.position.depth());
      if ((variables & hole.position.pinned()) == 0
          && (variables != 0 || !argument.effect().atMost(byValue))) {
        all |= variables;
        addDeferred(first, variables, MAX_VARIABLE_SETS);
      }
    }
    if (all != 0) {
      addDeferred(first, all, MAX_VARIABLE_SETS + 1);
    }
  }

  private void addDeferred(int first, long variables, int limit) {
    for (int i = first; i < branches.size(); i++) {
      if (branches.get(i).variables == variables) {
        return;
      }
    }
    if (branches.size() - first < limit) {
      branches.add(new Branch(Kind.DEFERRED, 0, variables));
    }
  }

  private void countArguments(Branch branch, int from, Hole hole) {
    int passing = parameters.passingPrice(branch.kind, branch.variables);
    for (int row = from; row < rows.count(); row++) {
      int eclass = rows.top(row);
      int gain = gainAfter(branch, passing, row, eclass, hole);
      if (gain > 0) {
        int site = rows.root(row);
        int open = rows.open(row) - cheapest.cost(eclass);
        branch.count(site, space.weight(site), hope(gain, open), staysAnchored(row, eclass));
      }
    }
  }

  /** What a use saves once the hole is this parameter; 0 if the row does not fit it. */
  private int gainAfter(Branch branch, int passing, int row, int eclass, Hole hole) {
    if (branch.kind == Kind.REPEAT) {
      int distance = hole.position.depth() - parameters.get(branch.index).depth();
      return graph.isShifted(parameters.argument(row, branch.index), eclass, distance)
          ? rows.gain(row)
          : 0;
    }
    if (hole.position.depth() > 0 || hole.position.needsValue()) {
      Term argument = graph.witness(eclass);
      if ((FreeVariables.inside(argument.free(), hole.position.depth()) & ~branch.variables) != 0
          || (branch.kind == Kind.BY_VALUE
              && hole.position.needsValue()
              && argument.effect() != Effect.VALUE)) {
        return 0;
      }
    }
    return rows.gain(row) - cheapest.cost(eclass) - passing;
  }

  private boolean staysAnchored(int row, int argument) {
    return rows.isAnchored(row) && !notArguments.get(argument);
  }

  /**
   * An operator's children, the largest first. They are filled the other way round: small holes
   * tell matches apart soonest, whichever way a long sequence is nested.
   */
  int[] childOrder(Branch branch, int arity) {
    long[] keys = new long[arity];
    int cell = branch.matches;
    for (int sampled = 0;
        arity > 1 && sampled < ROWS_SAMPLED && cell != Rows.END;
        cell = rows.tail(cell), sampled++) {
      for (int i = 0; i < arity; i++) {
        keys[i] += cheapest.cost(graph.child(rows.second(cell), i));
      }
    }
    for (int i = 0; i < arity; i++) {
      keys[i] = keys[i] * arity + i;
    }
    Arrays.sort(keys);
    int[] order = new int[arity];
    for (int i = 0; i < arity; i++) {
      order[i] = (int) (keys[arity - 1 - i] % arity);
    }
    return order;
  }

  void addOperatorRows(Branch branch, int[] order) {
    int lastRoot = Graph.NONE;
    int ofRoot = 0;
    for (int cell = branch.matches; cell != Rows.END; cell = rows.tail(cell)) {
      int row = rows.head(cell);
      int node = rows.second(cell);
      int eclass = rows.top(row);
      boolean anchored = rows.isAnchored(row) && node == cheapest.choice(eclass);
      ofRoot = rows.root(row) == lastRoot ? ofRoot + 1 : 0;
      lastRoot = rows.root(row);
      if (anchored || ofRoot < MAX_ROWS_PER_ROOT) {
        int holes = rows.below(row);
        int top = Graph.NONE;
        for (int i = 0; i < order.length; i++) {
          holes = i == 0 ? holes : rows.cons(top, holes);
          top = graph.child(node, order[i]);
        }
        int open = rows.open(row) - cheapest.cost(eclass) + space.childCost(node);
        rows.add(lastRoot, rows.gain(row), open, top, holes, rows.arguments(row), anchored);
      }
    }
  }

  void addArgumentRows(Branch branch, int from, Hole hole) {
    int to = rows.count();
    int passing = parameters.passingPrice(branch.kind, branch.variables);
    for (int row = from; row < to; row++) {
      int eclass = rows.top(row);
      int gain = gainAfter(branch, passing, row, eclass, hole);
      if (gain > 0) {
        int arguments =
            branch.kind == Kind.REPEAT
                ? rows.arguments(row)
                : rows.cons(eclass, rows.arguments(row));
        int open = rows.open(row) - cheapest.cost(eclass);
        rows.add(
            rows.root(row),
            gain,
            open,
            Graph.NONE,
            rows.below(row),
            arguments,
            staysAnchored(row, eclass));
      }
    }
  }
}
