package dev.refrain.learn.topdown;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.learn.Position;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.topdown.Branch.Kind;
import dev.refrain.term.Op;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Follows a branch: makes the larger pattern and its matches. */
final class Grower {
  /** Commutative equations give a site exponentially many matches; a few are enough. */
  private static final int MAX_ROWS_PER_SITE = 6;

  private static final int ROWS_SAMPLED = 64;

  private final SearchGraph space;
  private final Graph graph;
  private final Cheapest cheapest;
  private final Query query;
  private final Dominance dominance;

  Grower(SearchGraph space, Query query) {
    this.space = space;
    this.query = query;
    graph = space.graph();
    cheapest = space.cheapest();
    dominance = new Dominance(space);
  }

  /** The pattern that is one hole, and matches at every site. */
  Matched start() {
    BitSet sites = query.roots();
    BitSet anchors = query.anchors();
    Rows rows = new Rows(sites == null ? graph.classCount() : sites.cardinality(), 0, 1);
    for (int site = nextSite(0); site >= 0; site = nextSite(site + 1)) {
      int gain = cheapest.cost(site) - space.pricing().callee() - space.detour(site);
      if (space.weight(site) > 0 && gain > 0) {
        rows.start(site, gain, cheapest.cost(site), anchors == null || anchors.get(site));
        rows.append(site);
      }
    }
    return new Matched(Pattern.empty(space.pricing()), rows);
  }

  private int nextSite(int from) {
    BitSet sites = query.roots();
    return sites != null ? sites.nextSetBit(from) : from < graph.classCount() ? from : -1;
  }

  /** Null if another pattern is as good as any that could come of it. */
  @Nullable Matched follow(Branch branch) {
    Matched grown = branch.isOperator() ? withOperator(branch) : withParameter(branch);
    Pattern pattern = grown.pattern();
    Rows rows = grown.rows();
    if (!query.pruned()) {
      return grown;
    }
    boolean narrowed = rows.count() != branch.rows.count();
    int firstChanged = narrowed ? 0 : branch.pattern.parameters.length;
    if (dominance.hasNeedlessParameter(pattern, rows, firstChanged)) {
      return null;
    }
    while (pattern.open != null && rows.isSameEverywhere(rows.topColumn())) {
      int eclass = rows.classAt(0, rows.topColumn());
      if (pattern.open.calledWith > 0) {
        return null;
      }
      if (!joinsBody(eclass, pattern.open.position)) {
        break;
      }
      int cost = cheapest.cost(eclass);
      pattern = pattern.filled(new Pattern.Whole(eclass), pattern.open.next, pattern.price + cost);
      rows = rows.withTopClosed(cost);
    }
    return new Matched(pattern, rows);
  }

  /** Whether a class that every match has in a hole goes into the body without more ado. */
  private boolean joinsBody(int eclass, Position position) {
    return !position.continuesRun() && dominance.isSelfContained(eclass, position.depth());
  }

  private Matched withOperator(Branch branch) {
    boolean anyFunction = branch.kind == Kind.ANY_FUNCTION;
    Op op =
        anyFunction
            ? Op.call(branch.index, space.pricing().unknownCall())
            : graph.ops().get(branch.index);
    Hole hole = branch.pattern.hole();
    @Nullable Hole[] holes = new Hole[op.arity()];
    int[] classes = new int[op.arity()];
    int[] order = largestFirst(branch, op.arity());
    Hole top = hole.next;
    int opened = 0;
    int closedCost = 0;
    for (int i = 0; i < order.length; i++) {
      int index = order[i];
      Position position = hole.position.child(op, index);
      int calledWith = anyFunction && index == 0 ? branch.index : 0;
      classes[index] = query.pruned() && calledWith == 0 ? commonChild(branch, index) : Graph.NONE;
      if (classes[index] != Graph.NONE && joinsBody(classes[index], position)) {
        closedCost += cheapest.cost(classes[index]);
      } else {
        top = new Hole(position, calledWith, top);
        holes[index] = top;
        order[opened++] = index;
      }
    }
    Pattern.Filling filling = new Pattern.Operator(op, holes, classes);
    return new Matched(
        branch.pattern.filled(filling, top, branch.price + closedCost),
        operatorRows(branch, order, opened));
  }

  private Rows operatorRows(Branch branch, int[] children, int opened) {
    Rows before = branch.rows;
    int[] picks = branch.picks;
    int top = before.topColumn();
    Rows rows = new Rows(picks.length / 2, before.arguments(), before.holes() - 1 + opened);
    boolean plain = branch.kind == Kind.OPERATOR;
    int[] inHoles = new int[opened];
    int lastSite = Graph.NONE;
    int ofSite = 0;
    for (int at = 0; at < picks.length; at += 2) {
      int row = picks[at];
      int node = picks[at + 1];
      int eclass = before.classAt(row, top);
      boolean anchored = before.isAnchored(row) && node == cheapest.choice(eclass);
      int site = before.site(row);
      ofSite = site == lastSite ? ofSite + 1 : 0;
      lastSite = site;
      if (anchored || ofSite < MAX_ROWS_PER_SITE) {
        int open = before.open(row) - cheapest.cost(eclass);
        for (int i = 0; i < opened; i++) {
          inHoles[i] = plain ? graph.child(node, children[i]) : partOfCall(node, children[i]);
          open += cheapest.cost(inHoles[i]);
        }
        rows.start(site, before.gain(row), open, anchored);
        rows.append(before, row, 0, top);
        for (int i = 0; i < opened; i++) {
          rows.append(inHoles[i]);
        }
      }
    }
    return rows;
  }

  private int child(Branch branch, int node, int index) {
    return branch.kind == Kind.OPERATOR ? graph.child(node, index) : partOfCall(node, index);
  }

  /** A learned call, seen as the function and then its arguments. */
  private int partOfCall(int node, int index) {
    return index == 0 ? graph.passedFunction(graph.opId(node)) : graph.child(node, index - 1);
  }

  /** The class that every match has as this child, or NONE. */
  private int commonChild(Branch branch, int index) {
    int first = child(branch, branch.picks[1], index);
    for (int at = branch.picks.length - 1; at > 1; at -= 2) {
      if (child(branch, branch.picks[at], index) != first) {
        return Graph.NONE;
      }
    }
    return first;
  }

  /**
   * An operator's children, the largest first. They are filled the other way round: small holes
   * tell matches apart soonest, whichever way a long sequence is nested.
   */
  private int[] largestFirst(Branch branch, int arity) {
    int[] order = new int[arity];
    long[] sizes = new long[arity];
    int stride = 2 * (1 + branch.picks.length / (2 * ROWS_SAMPLED));
    for (int index = 0; index < arity; index++) {
      for (int at = 1; arity > 1 && at < branch.picks.length; at += stride) {
        sizes[index] += cheapest.cost(child(branch, branch.picks[at], index));
      }
      int place = index;
      for (; place > 0 && sizes[order[place - 1]] <= sizes[index]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = index;
    }
    return order;
  }

  private Matched withParameter(Branch branch) {
    Rows before = branch.rows;
    int[] picks = branch.picks;
    int top = before.topColumn();
    int earlier = before.arguments();
    boolean fresh = branch.kind != Kind.REPEAT;
    Rows rows = new Rows(picks.length / 2, earlier + (fresh ? 1 : 0), before.holes() - 1);
    for (int at = 0; at < picks.length; at += 2) {
      int row = picks[at];
      int eclass = before.classAt(row, top);
      rows.start(
          before.site(row),
          picks[at + 1],
          before.open(row) - cheapest.cost(eclass),
          before.isAnchored(row) && !query.notArguments().get(eclass));
      rows.append(before, row, 0, earlier);
      if (fresh) {
        rows.append(eclass);
      }
      rows.append(before, row, earlier, top);
    }
    Pattern pattern = branch.pattern;
    Pattern.Filling again = new Pattern.Occurrence(branch.index, branch.variables);
    return new Matched(
        fresh
            ? pattern.withParameter(branch.kind, branch.variables, branch.price)
            : pattern.filled(again, pattern.hole().next, branch.price),
        rows);
  }
}
