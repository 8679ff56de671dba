package dev.refrain.learn.topdown;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matcher;
import dev.refrain.learn.Candidate;
import dev.refrain.learn.Position;
import dev.refrain.learn.Scorer;
import dev.refrain.learn.SearchGraph;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the patterns that save most, by branch and bound over an e-graph. It extends the search of
 * Bowers et al., "Top-Down Synthesis for Library Learning" (POPL 2023), from trees to e-classes.
 *
 * <p>A pattern grows from one hole, carrying its matches along. A hole becomes an operator, an
 * earlier parameter or a new one. A branch is cut when its matches could not save enough even if
 * all that is still open became part of the body. One match must follow the code as it stands, or
 * an equation such as {@code x => (scale x 1)} would let a pattern grow for ever.
 *
 * <p>Each parameter multiplies the work, so the search runs in passes of rising arity: the cheap
 * ones set the bar, and leave a good answer if the budget ends a later one. The bound is loose
 * where open holes are large, as in a long sequence. A pass that is not expected to finish
 * therefore trusts open holes for a few nodes only; otherwise the search is exact.
 */
public final class TopDownSearch {
  private static final int HURRIED_HORIZON = 16;

  /** A pass takes up to so many times the steps of the one before. */
  private static final int PASS_GROWTH = 8;

  private static final long SCORING_STEPS_PER_ROW = 4;
  private static final int STEPS_BETWEEN_CHECKS = 1 << 14;

  private final SearchGraph space;
  private final Graph graph;
  private final Cheapest cheapest;
  private final Pricing pricing;
  private final Query query;
  private final Cancellation cancellation;
  private final Scorer scorer;
  private final Shortlist shortlist;
  private final Rows rows = new Rows();
  private final Parameters parameters;
  private final Brancher brancher;
  private final Hole root = new Hole(Position.ROOT);
  private long steps;
  private long stepLimit;
  private long nextCheck;

  public TopDownSearch(SearchGraph space, Query query, Cancellation cancellation) {
    this(space, new Scorer(space), query, cancellation);
  }

  /** Searches that run one after another may share a scorer. */
  public TopDownSearch(SearchGraph space, Scorer scorer, Query query, Cancellation cancellation) {
    this.space = space;
    this.scorer = scorer;
    this.query = query;
    this.cancellation = cancellation;
    graph = space.graph();
    cheapest = space.cheapest();
    pricing = space.pricing();
    shortlist = new Shortlist(query.count(), query.minSaving());
    parameters = new Parameters(space, rows);
    brancher = new Brancher(space, query, rows, parameters);
  }

  public List<Candidate> run() {
    int searched = -1;
    int arity = Math.min(1, space.maxArity());
    stepLimit = query.steps() * 2 / 3;
    while (searched < space.maxArity() && (searched < 0 || steps * PASS_GROWTH < query.steps())) {
      pass(arity);
      if (steps > stepLimit) {
        break;
      }
      searched = arity;
      boolean ample = steps * Math.pow(PASS_GROWTH, space.maxArity() - arity) < query.steps();
      arity = ample ? space.maxArity() : arity + 1;
    }
    brancher.horizon = HURRIED_HORIZON;
    stepLimit = query.steps();
    for (arity = Math.max(1, searched + 1); arity <= space.maxArity(); arity++) {
      pass(arity);
    }
    return shortlist.candidates();
  }

  /** The work done, in matches visited. */
  public long steps() {
    return steps;
  }

  private void pass(int maxArity) {
    brancher.maxArity = maxArity;
    rows.truncate(0, 0);
    BitSet anchors = query.anchors();
    for (int site = nextSite(0); site >= 0; site = nextSite(site + 1)) {
      int gain = cheapest.cost(site) - pricing.callee() - space.detour(site);
      if (space.weight(site) > 0 && gain > 0) {
        rows.add(
            site,
            gain,
            cheapest.cost(site),
            site,
            Rows.END,
            Rows.END,
            anchors == null || anchors.get(site));
      }
    }
    grow(0, root, pricing.header(0));
  }

  private int nextSite(int from) {
    BitSet sites = query.roots();
    return sites != null ? sites.nextSetBit(from) : from < graph.classCount() ? from : -1;
  }

  /** Explores every completion of a pattern, whose matches are the rows from {@code from} up. */
  private void grow(int from, @Nullable Hole hole, int price) {
    int to = rows.count();
    if (from == to || steps > stepLimit) {
      return;
    }
    if (steps >= nextCheck) {
      cancellation.check();
      nextCheck = steps + STEPS_BETWEEN_CHECKS;
    }
    steps += to - from;
    if (hole == null) {
      finish(from, price);
    } else if (query.pruned()
        && !hole.position.isRoot()
        && !hole.position.continuesRun()
        && isSameEverywhere(from, hole)) {
      int eclass = rows.top(from);
      for (int row = from; row < to; row++) {
        rows.closeTop(row, cheapest.cost(eclass));
      }
      hole.fill(eclass);
      grow(from, hole.next, price + cheapest.cost(eclass));
    } else {
      branch(from, hole, price);
    }
  }

  /** Whether every match has the same term in the hole, and one that a body can hold. */
  private boolean isSameEverywhere(int from, Hole hole) {
    int eclass = rows.top(from);
    for (int row = rows.count() - 1; row > from; row--) {
      if (rows.top(row) != eclass) {
        return false;
      }
    }
    return Parameters.isSelfContained(graph.witness(eclass), hole.position.depth());
  }

  private void branch(int from, Hole hole, int price) {
    int to = rows.count();
    int cellsBefore = rows.cellCount();
    Branch best = brancher.branches(from, hole, (long) shortlist.bar() + price);
    int cells = rows.cellCount();
    for (Branch branch = best; branch != null; branch = branch.next) {
      int grown = price + priceOf(branch);
      if (branch.bound - grown <= shortlist.bar()) {
        continue;
      }
      if (branch.kind == Branch.Kind.OPERATOR) {
        followOperator(branch, from, hole, grown);
      } else {
        followParameter(branch, from, hole, grown);
      }
      rows.truncate(to, cells);
    }
    rows.truncate(to, cellsBefore);
  }

  /** What a branch adds to the definition. */
  private int priceOf(Branch branch) {
    int occurrence =
        1 + Long.bitCount(branch.variables) * (pricing.curried() ? 1 + pricing.argument() : 1);
    return switch (branch.kind) {
      case OPERATOR -> cheapest.price(branch.index);
      case BY_VALUE, DEFERRED -> 1 + occurrence;
      case REPEAT -> occurrence;
      case IN_PLACE -> 0;
    };
  }

  private void followOperator(Branch branch, int from, Hole hole, int price) {
    int to = rows.count();
    Op op = graph.ops().get(branch.index);
    int[] order = brancher.childOrder(branch, op.arity());
    brancher.addOperatorRows(branch, order);
    if (rows.count() - to == to - from || !isPruned(to)) {
      grow(to, hole.expand(op, order), price);
    }
  }

  private void followParameter(Branch branch, int from, Hole hole, int price) {
    int to = rows.count();
    brancher.addArgumentRows(branch, from, hole);
    boolean fresh = branch.kind != Branch.Kind.REPEAT;
    if (fresh) {
      parameters.push(branch, hole);
    }
    if (!isPruned(to)) {
      hole.fillWithParameter(fresh ? parameters.size() - 1 : branch.index, branch.variables);
      grow(to, hole.next, price);
    }
    if (fresh) {
      parameters.pop();
    }
  }

  private boolean isPruned(int from) {
    return query.pruned() && parameters.hasNeedless(from);
  }

  /** The bound counts overlapping sites twice, so a finished pattern is scored by extraction. */
  private void finish(int from, int price) {
    steps += SCORING_STEPS_PER_ROW * (rows.count() - from);
    int[] arguments = new int[parameters.size()];
    for (int row = from; row < rows.count(); row++) {
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = parameters.argument(row, i);
      }
      scorer.addCall(rows.root(row), arguments);
    }
    int saving = scorer.gain(parameters.callPrice()) - price;
    Term body = saving > shortlist.bar() ? root.term(cheapest, parameters) : null;
    if (body == null) {
      return;
    }
    if (space.hasEffects()) {
      // Which effects may cross which is known only now that the body is.
      saving =
          scorer.gain(Matcher.calls(new Abstraction(Abstraction.renumber(body)), graph)) - price;
    }
    Abstraction abstraction = Abstraction.of(body);
    if (!query.banned().contains(abstraction)) {
      shortlist.offer(new Candidate(abstraction, saving));
    }
  }
}
