package dev.refrain.learn;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matcher;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the patterns that save most, by branch and bound over an e-graph. It extends the search of
 * Bowers et al., "Top-Down Synthesis for Library Learning" (POPL 2023), from trees to e-classes.
 *
 * <p>A pattern grows from one hole, carrying its matches along. A hole becomes an operator, an
 * earlier parameter or a new one. A branch is cut when its matches could not save enough even if
 * all that is still open became part of the body.
 *
 * <p>Each parameter multiplies the work, so the search runs in passes of rising arity: the cheap
 * ones set the bar, and leave a good answer if the budget ends a later one. The bound is loose
 * where open holes are large, as in a long sequence. A pass that is not expected to finish
 * therefore trusts open holes for a few nodes only; otherwise the search is exact.
 */
final class TopDownSearch {
  private static final int HURRIED_HORIZON = Integer.getInteger("hz", 10);
  private static final int SCORING_STEPS = 4;
  private static final int MAX_ROWS_PER_ROOT = 6;
  private static final int MAX_VARIABLE_SETS = 6;

  /** A parameter of the pattern so far. */
  private record Made(Branch.Kind kind, int depth, long variables, int passingPrice) {}

  private final Terrain terrain;
  private final Graph graph;
  private final Cheapest cheapest;
  private final Pricing pricing;
  private final Query query;
  private final Cancellation cancellation;
  private final Scorer scorer;
  private final Shortlist shortlist;
  private final Rows rows = new Rows();
  private final List<Made> parameters = new ArrayList<>();
  private final @Nullable Branch[] branchOfOp;
  private final List<Branch> branches = new ArrayList<>();
  private final Hole root = Hole.root();
  private final int minUses;
  private int horizon;
  private int maxArity;
  private int arity;
  private int deferred;
  private long steps;

  TopDownSearch(Terrain terrain, Query query, Cancellation cancellation) {
    this(terrain, new Scorer(terrain), query, cancellation);
  }

  /** Searches that run one after another may share a scorer. */
  TopDownSearch(Terrain terrain, Scorer scorer, Query query, Cancellation cancellation) {
    this.scorer = scorer;
    this.terrain = terrain;
    this.query = query;
    this.cancellation = cancellation;
    graph = terrain.graph;
    cheapest = terrain.cheapest;
    pricing = terrain.pricing;
    shortlist = new Shortlist(query.count(), query.minSaving());
    branchOfOp = new Branch[graph.ops().size()];
    minUses = query.pruned() ? 2 : 1;
  }

  List<Candidate> run() {
    horizon = Integer.MAX_VALUE;
    for (maxArity = Math.min(1, terrain.maxArity); maxArity <= terrain.maxArity; maxArity++) {
      if (steps > query.steps() / Integer.getInteger("hurry", 8)) {
        horizon = HURRIED_HORIZON;
      } else if (steps > 0 && steps < query.steps() / 64) {
        maxArity = terrain.maxArity;
      }
      rows.truncate(0, 0);
      for (int eclass = nextSite(0); eclass >= 0; eclass = nextSite(eclass + 1)) {
        addRoot(eclass);
      }
      grow(0, root, pricing.header(0));
      if (steps == 0) {
        break;
      }
    }
    return shortlist.candidates();
  }

  /** The work done, in matches visited. */
  long steps() {
    return steps;
  }

  private int nextSite(int from) {
    BitSet sites = query.roots();
    return sites != null ? sites.nextSetBit(from) : from < graph.classCount() ? from : -1;
  }

  private void addRoot(int eclass) {
    BitSet anchors = query.anchors();
    int gain = cheapest.cost(eclass) - pricing.callee() - terrain.detours[eclass];
    if (terrain.weights[eclass] > 0 && gain > 0) {
      boolean anchored = anchors == null || anchors.get(eclass);
      rows.add(
          eclass, gain, cheapest.cost(eclass), rows.cons(eclass, Rows.END), Rows.END, anchored);
    }
  }

  /** Explores every completion of a pattern, whose matches are the rows from {@code from} up. */
  private void grow(int from, @Nullable Hole hole, int price) {
    if (from == rows.count() || steps() > query.steps()) {
      return;
    }
    if (hole == null) {
      finish(from, price);
      return;
    }
    int to = rows.count();
    if ((steps ^ (steps + to - from)) >> 14 != 0) {
      cancellation.check();
    }
    steps += to - from;
    if (query.pruned()
        && !hole.equals(root)
        && !hole.continuesRun()
        && isSameEverywhere(from, hole)) {
      int eclass = rows.top(from);
      for (int row = from; row < to; row++) {
        rows.closeTop(row, cheapest.cost(eclass));
      }
      hole.fill(eclass);
      grow(from, hole.next, price + cheapest.cost(eclass));
      return;
    }
    int cellsBefore = rows.cellCount();
    Branch best = branches(from, hole, price);
    int cells = rows.cellCount();
    for (Branch branch = best; branch != null; branch = branch.next) {
      int grown = price + priceOf(branch);
      if (branch.bound - grown > shortlist.bar()) {
        follow(branch, from, hole, grown);
        rows.truncate(to, cells);
      }
    }
    rows.truncate(to, cellsBefore);
  }

  /** Whether every match has the same term in the hole, and one that a body can hold. */
  private boolean isSameEverywhere(int from, Hole hole) {
    int eclass = rows.top(from);
    for (int row = from + 1; row < rows.count(); row++) {
      if (rows.top(row) != eclass) {
        return false;
      }
    }
    return isSelfContained(eclass, hole.depth);
  }

  private boolean isSelfContained(int eclass, int depth) {
    Term witness = graph.witness(eclass);
    return !witness.hasParameter() && FreeVariables.outside(witness.free(), depth) == 0;
  }

  /** The ways to fill a hole that could pay, best first. */
  private @Nullable Branch branches(int from, Hole hole, int price) {
    branches.clear();
    countOperators(from);
    int operators = branches.size();
    proposeParameters(from, hole);
    Branch best = null;
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      if (i < operators) {
        branchOfOp[branch.index] = null;
      } else {
        countArguments(branch, from, hole);
      }
      if (branch.isViable(minUses)
          && branch.bound - price > shortlist.bar()
          && (i >= operators || mayStand(graph.ops().get(branch.index), hole))) {
        best = branch.insertInto(best);
      }
    }
    return best;
  }

  private void countOperators(int from) {
    for (int row = rows.count() - 1; row >= from; row--) {
      int eclass = rows.top(row);
      int site = rows.root(row);
      int openElsewhere = rows.open(row) - cheapest.cost(eclass);
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        int op = graph.opId(node);
        Branch branch = branchOfOp[op];
        if (branch == null) {
          branch = new Branch(Branch.Kind.OPERATOR, op, 0);
          branchOfOp[op] = branch;
          branches.add(branch);
        }
        boolean anchored = rows.isAnchored(row) && node == cheapest.choice(eclass);
        int open = openElsewhere + terrain.childCosts[node];
        branch.count(site, terrain.weights[site], hope(rows.gain(row), open), anchored);
        branch.matches = rows.cons(row, rows.cons(node, branch.matches));
      }
    }
  }

  /** The most that a use is expected to save in the end. */
  private int hope(int gain, int open) {
    return open > horizon ? gain - open + horizon : gain;
  }

  private boolean mayStand(Op op, Hole hole) {
    if (op.isParameter()
        || op.isForeign()
        || (op.kind() == Op.Kind.VARIABLE && op.index() >= hole.depth)) {
      return false;
    }
    for (int i = 0; i < op.arity(); i++) {
      if (hole.depth + op.slot(i).binds() > FreeVariables.MAX_DEPTH) {
        return false;
      }
    }
    // Where there are effects there are no constants, and a function that returns a literal is
    // noise.
    boolean noise = op.kind() == Op.Kind.OPAQUE && terrain.hasEffects();
    return hole.equals(root) ? op.canBeSite() && !noise : !hole.continuesRun() || op.isLink();
  }

  private void proposeParameters(int from, Hole hole) {
    if (hole.statementsBefore >= 2) {
      branches.add(new Branch(Branch.Kind.IN_PLACE, 0, 0));
    }
    if (!hole.takesArgument()) {
      return;
    }
    for (int i = 0; i < parameters.size(); i++) {
      Made earlier = parameters.get(i);
      int distance = hole.depth - earlier.depth;
      long variables =
          distance >= 0 ? earlier.variables << distance : earlier.variables >> -distance;
      if (Long.bitCount(variables) == Long.bitCount(earlier.variables)
          && (variables & hole.pinned) == 0) {
        branches.add(new Branch(Branch.Kind.REPEAT, i, variables));
      }
    }
    if (arity < maxArity) {
      branches.add(new Branch(Branch.Kind.BY_VALUE, 0, 0));
      if (deferred < pricing.maxDeferred()
          && (hole.depth > 0 || hole.needsValue() || terrain.hasEffects())) {
        proposeDeferred(from, hole);
      }
    }
  }

  /** One deferred parameter for each set of variables that a match needs, and one for them all. */
  private void proposeDeferred(int from, Hole hole) {
    int first = branches.size();
    Effect byValue = hole.needsValue() ? Effect.VALUE : Effect.PURE;
    long all = 0;
    for (int row = from; row < rows.count(); row++) {
      Term argument = graph.witness(rows.top(row));
      long variables = FreeVariables.inside(argument.free(), hole.depth);
      if ((variables & hole.pinned) == 0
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
      branches.add(new Branch(Branch.Kind.DEFERRED, 0, variables));
    }
  }

  private void countArguments(Branch branch, int from, Hole hole) {
    int passing = passingPrice(branch);
    for (int row = from; row < rows.count(); row++) {
      int gain = gainAfter(branch, passing, row, hole);
      if (gain > 0) {
        int site = rows.root(row);
        int open = rows.open(row) - cheapest.cost(rows.top(row));
        branch.count(site, terrain.weights[site], hope(gain, open), staysAnchored(row));
      }
    }
  }

  /** What a use saves once the hole is this parameter; 0 if the row does not fit it. */
  private int gainAfter(Branch branch, int passing, int row, Hole hole) {
    int eclass = rows.top(row);
    if (branch.kind == Branch.Kind.REPEAT) {
      int earlier = rows.argument(row, parameters.size() - 1 - branch.index);
      int distance = hole.depth - parameters.get(branch.index).depth;
      return graph.isShifted(earlier, eclass, distance) ? rows.gain(row) : 0;
    }
    if (hole.depth > 0 || hole.needsValue()) {
      Term argument = graph.witness(eclass);
      if ((FreeVariables.inside(argument.free(), hole.depth) & ~branch.variables) != 0
          || (branch.kind == Branch.Kind.BY_VALUE
              && hole.needsValue()
              && argument.effect() != Effect.VALUE)) {
        return 0;
      }
    }
    return rows.gain(row) - cheapest.cost(eclass) - passing;
  }

  private boolean staysAnchored(int row) {
    return rows.isAnchored(row) && !query.notArguments().get(rows.top(row));
  }

  private int passingPrice(Branch branch) {
    return switch (branch.kind) {
      case BY_VALUE -> pricing.argument();
      case DEFERRED -> pricing.deferredArgument(Long.bitCount(branch.variables));
      case OPERATOR, IN_PLACE, REPEAT -> 0;
    };
  }

  /** What a branch adds to the definition. */
  private int priceOf(Branch branch) {
    int variables = Long.bitCount(branch.variables);
    int occurrence = 1 + variables * (pricing.curried() ? 1 + pricing.argument() : 1);
    return switch (branch.kind) {
      case OPERATOR -> cheapest.price(branch.index);
      case BY_VALUE, DEFERRED -> 1 + occurrence;
      case REPEAT -> occurrence;
      case IN_PLACE -> 0;
    };
  }

  private void follow(Branch branch, int from, Hole hole, int price) {
    int to = rows.count();
    if (branch.kind == Branch.Kind.OPERATOR) {
      Op op = graph.ops().get(branch.index);
      addOperatorRows(branch, op);
      if (rows.count() - to == to - from || !hasNeedlessParameter(to)) {
        grow(to, hole.expand(op, pricing.curried()), price);
      }
      return;
    }
    addArgumentRows(branch, from, hole);
    boolean fresh = branch.kind != Branch.Kind.REPEAT;
    if (fresh) {
      parameters.add(new Made(branch.kind, hole.depth, branch.variables, passingPrice(branch)));
    }
    int number = fresh ? parameters.size() - 1 : branch.index;
    boolean called = parameters.get(number).kind == Branch.Kind.DEFERRED;
    int passed = fresh && branch.kind != Branch.Kind.IN_PLACE ? 1 : 0;
    int newlyDeferred = fresh && called ? 1 : 0;
    if (!hasNeedlessParameter(to)) {
      arity += passed;
      deferred += newlyDeferred;
      hole.fill(
          called
              ? Op.deferredParameter(number, Long.bitCount(branch.variables), pricing.unknownCall())
              : Op.parameter(number),
          branch.variables);
      grow(to, hole.next, price);
      arity -= passed;
      deferred -= newlyDeferred;
    }
    if (fresh) {
      parameters.remove(number);
    }
  }

  private void addOperatorRows(Branch branch, Op op) {
    int lastRoot = Graph.NONE;
    int ofRoot = 0;
    for (int cell = branch.matches; cell != Rows.END; cell = rows.tail(rows.tail(cell))) {
      int row = rows.head(cell);
      int node = rows.head(rows.tail(cell));
      int eclass = rows.top(row);
      boolean anchored = rows.isAnchored(row) && node == cheapest.choice(eclass);
      ofRoot = rows.root(row) == lastRoot ? ofRoot + 1 : 0;
      lastRoot = rows.root(row);
      if (anchored || ofRoot < MAX_ROWS_PER_ROOT) {
        int holes = rows.tail(rows.holes(row));
        for (int turn = graph.arity(node) - 1; turn >= 0; turn--) {
          holes =
              rows.cons(graph.child(node, Hole.childAtTurn(op, turn, pricing.curried())), holes);
        }
        int open = rows.open(row) - cheapest.cost(eclass) + terrain.childCosts[node];
        rows.add(lastRoot, rows.gain(row), open, holes, rows.arguments(row), anchored);
      }
    }
  }

  private void addArgumentRows(Branch branch, int from, Hole hole) {
    int to = rows.count();
    int passing = passingPrice(branch);
    for (int row = from; row < to; row++) {
      int gain = gainAfter(branch, passing, row, hole);
      if (gain > 0) {
        int eclass = rows.top(row);
        int arguments =
            branch.kind == Branch.Kind.REPEAT
                ? rows.arguments(row)
                : rows.cons(eclass, rows.arguments(row));
        int open = rows.open(row) - cheapest.cost(eclass);
        rows.add(
            rows.root(row), gain, open, rows.tail(rows.holes(row)), arguments, staysAnchored(row));
      }
    }
  }

  /** Whether an argument is the same closed term at every site, or always equals another. */
  private boolean hasNeedlessParameter(int from) {
    if (!query.pruned()) {
      return false;
    }
    for (int back = 0; back < parameters.size(); back++) {
      Made made = parameters.get(parameters.size() - 1 - back);
      if (made.kind == Branch.Kind.IN_PLACE) {
        continue;
      }
      int first = rows.argument(from, back);
      int row = from + 1;
      while (row < rows.count() && rows.argument(row, back) == first) {
        row++;
      }
      if (row == rows.count() && isSelfContained(first, made.depth)) {
        return true;
      }
      for (int other = 0; other < back; other++) {
        if (made.equals(parameters.get(parameters.size() - 1 - other))
            && alwaysEqual(from, back, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean alwaysEqual(int from, int one, int other) {
    for (int row = from; row < rows.count(); row++) {
      int eclass = rows.argument(row, one);
      if (eclass != rows.argument(row, other)
          || !graph.witness(eclass).effect().atMost(Effect.PURE)) {
        return false;
      }
    }
    return true;
  }

  private void finish(int from, int price) {
    steps += SCORING_STEPS * (long) (rows.count() - from);
    int[] arguments = new int[parameters.size()];
    int callPrice = pricing.callee();
    for (Made made : parameters) {
      callPrice += made.passingPrice;
    }
    for (int row = from; row < rows.count(); row++) {
      for (int i = 0, cell = rows.arguments(row); cell != Rows.END; cell = rows.tail(cell)) {
        arguments[i++] = rows.head(cell);
      }
      scorer.addCall(rows.root(row), arguments, arguments.length);
    }
    int saving = scorer.gain(callPrice) - price;
    Term body = saving > shortlist.bar() ? root.term(cheapest) : null;
    if (body == null) {
      return;
    }
    if (terrain.hasEffects()) {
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
