package dev.refrain.learn.topdown;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.learn.Position;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.topdown.Branch.Kind;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.BitSet;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the ways to fill the next hole of a pattern, and bounds each. For one thread at a time. */
final class Brancher {
  private static final int MAX_VARIABLE_SETS = 6;

  private final SearchGraph space;
  private final Graph graph;
  private final Cheapest cheapest;
  private final Pricing pricing;
  private final BitSet notArguments;
  private final int minUses;
  private final boolean asItStands;

  /** One for each operator, then one for the learned functions of each arity. */
  private final @Nullable Tally[] tallies;

  private final int operators;
  private final IntArrayList touched = new IntArrayList();
  private final Tally arguments = new Tally();
  private final LongArrayList variableSets = new LongArrayList();

  /** With {@code asItStands}, only the cheapest node of each class is matched. */
  Brancher(SearchGraph space, Query query, boolean asItStands) {
    this.space = space;
    this.asItStands = asItStands;
    graph = space.graph();
    cheapest = space.cheapest();
    pricing = space.pricing();
    notArguments = query.notArguments();
    minUses = query.pruned() ? 2 : 1;
    operators = graph.ops().size();
    tallies = new Tally[operators + space.maxArity() + 1];
  }

  /** Adds the branches that could save at least so much. */
  void branch(Pattern pattern, Rows rows, long least, Collection<Branch> branches) {
    Hole hole = pattern.hole();
    if (hole.calledWith == 0) {
      countOperators(rows);
      for (int i = 0; i < touched.size(); i++) {
        addOperator(pattern, rows, touched.buffer[i], least, branches);
      }
      touched.elementsCount = 0;
    }
    if (hole.position.statementsBefore() >= 2) {
      addParameter(pattern, rows, Kind.IN_PLACE, 0, 0, least, branches);
    }
    if (space.takesArgument(hole.position)) {
      addParameters(pattern, rows, least, branches);
    }
  }

  private void countOperators(Rows rows) {
    int top = rows.topColumn();
    long wanted = anchoredOperators(rows);
    for (int row = 0; row < rows.count(); row++) {
      int eclass = rows.classAt(row, top);
      int choice = cheapest.choice(eclass);
      int node = asItStands ? choice : graph.firstNode(eclass);
      if ((wanted & 1L << graph.opId(node)) == 0
          && (asItStands || graph.nextNode(node) == Graph.NONE)) {
        continue;
      }
      int site = rows.site(row);
      int weight = space.weight(site);
      int gain = rows.gain(row);
      boolean anchored = rows.isAnchored(row);
      int openElsewhere = rows.open(row) - cheapest.cost(eclass);
      for (; node != Graph.NONE; node = asItStands ? Graph.NONE : graph.nextNode(node)) {
        int open = openElsewhere + space.childCost(node);
        int op = graph.opId(node);
        Tally tally = tally(op);
        tally.pick(row, node);
        tally.count(site, weight, gain, open, anchored && node == choice);
        if (node == choice && graph.passedFunction(op) != Graph.NONE) {
          tally = tally(operators + graph.arity(node));
          tally.pick(row, node);
          tally.count(site, weight, gain - 1, open, anchored);
        }
      }
    }
  }

  /** A bit for each operator that may be viable in the next hole; several share a bit. */
  private long anchoredOperators(Rows rows) {
    long bits = rows.hasFewAnchors() ? 0 : -1;
    for (int i = 0; bits != -1 && i < rows.anchorCount(); i++) {
      int op = graph.opId(cheapest.choice(rows.classAt(rows.anchor(i), rows.topColumn())));
      bits |= graph.passedFunction(op) == Graph.NONE ? 1L << op : -1;
    }
    return bits;
  }

  private Tally tally(int index) {
    Tally tally = tallies[index];
    if (tally == null) {
      tally = new Tally();
      tallies[index] = tally;
    }
    if (tally.isEmpty()) {
      touched.add(index);
    }
    return tally;
  }

  private void addOperator(
      Pattern pattern, Rows rows, int index, long least, Collection<Branch> branches) {
    Tally tally = tally(index);
    boolean plain = index < operators;
    int arity = index - operators;
    int price =
        pattern.price
            + (plain ? cheapest.price(index) : pricing.curried() ? arity * pricing.argument() : 0);
    if (tally.bound - price >= least && tally.isViable(minUses)) {
      if (!plain) {
        branches.add(new Branch(pattern, rows, Kind.ANY_FUNCTION, arity, 0, price, tally));
      } else if (mayStand(graph.ops().get(index), pattern.hole().position)) {
        branches.add(new Branch(pattern, rows, Kind.OPERATOR, index, 0, price, tally));
      }
    }
    tally.clear();
  }

  private boolean mayStand(Op op, Position position) {
    if (op.isParameter()
        || op.staysInPlace()
        || (op.kind() == Op.Kind.VARIABLE && op.index() >= position.depth())) {
      return false;
    }
    for (int i = 0; i < op.arity(); i++) {
      if (position.depth() + op.slot(i).binds() > FreeVariables.MAX_DEPTH) {
        return false;
      }
    }
    // Where there are effects there are no constants, and a function that returns a literal is
    // noise.
    boolean noise = op.kind() == Op.Kind.OPAQUE && space.hasEffects();
    return position.isRoot() ? op.canBeSite() && !noise : !position.continuesRun() || op.isLink();
  }

  private void addParameters(Pattern pattern, Rows rows, long least, Collection<Branch> branches) {
    Position position = pattern.hole().position;
    for (int i = 0; i < pattern.parameters.length; i++) {
      long before = pattern.parameters[i].variables();
      int distance = position.depth() - pattern.parameters[i].position().depth();
      long variables = distance >= 0 ? before << distance : before >> -distance;
      if (Long.bitCount(variables) == Long.bitCount(before)
          && (variables & position.pinned()) == 0) {
        addParameter(pattern, rows, Kind.REPEAT, i, variables, least, branches);
      }
    }
    if (pattern.parameters.length < space.maxArity()) {
      addParameter(pattern, rows, Kind.BY_VALUE, 0, 0, least, branches);
      boolean useful = position.depth() > 0 || position.needsValue() || space.hasEffects();
      if (useful && pattern.count(Kind.DEFERRED) < space.maxDeferred()) {
        findVariableSets(rows, position);
        for (int i = 0; i < variableSets.size(); i++) {
          addParameter(pattern, rows, Kind.DEFERRED, 0, variableSets.get(i), least, branches);
        }
      }
    }
  }

  /** Each set of variables that a deferred argument needs, and one for them all. */
  private void findVariableSets(Rows rows, Position position) {
    variableSets.elementsCount = 0;
    Effect byValue = position.needsValue() ? Effect.VALUE : Effect.PURE;
    long all = 0;
    for (int row = 0; row < rows.count(); row++) {
      Term argument = graph.witness(rows.classAt(row, rows.topColumn()));
      long variables = FreeVariables.inside(argument.free(), position.depth());
      if ((variables & position.pinned()) == 0
          && (variables != 0 || !argument.effect().atMost(byValue))) {
        all |= variables;
        if (variableSets.size() < MAX_VARIABLE_SETS && !variableSets.contains(variables)) {
          variableSets.add(variables);
        }
      }
    }
    if (all != 0 && !variableSets.contains(all)) {
      variableSets.add(all);
    }
  }

  private void addParameter(
      Pattern pattern,
      Rows rows,
      Kind kind,
      int index,
      long variables,
      long least,
      Collection<Branch> branches) {
    Position position = pattern.hole().position;
    boolean repeat = kind == Kind.REPEAT;
    int distance = repeat ? position.depth() - pattern.parameters[index].position().depth() : 0;
    boolean last = !repeat && pattern.parameters.length + 1 == space.maxArity();
    int passing = kind.passingPrice(variables, pricing);
    int top = rows.topColumn();
    boolean anchorable = !rows.hasFewAnchors();
    for (int i = 0; !anchorable && i < rows.anchorCount(); i++) {
      int eclass = rows.classAt(rows.anchor(i), top);
      anchorable =
          !notArguments.get(eclass)
              && (!repeat
                  || graph.isShifted(rows.classAt(rows.anchor(i), index), eclass, distance));
    }
    if (!anchorable) {
      return;
    }
    boolean takesAny =
        position.depth() == 0
            && !position.needsValue()
            && !space.isFirstOrder()
            && !(last && space.hasVariables());
    for (int row = 0; row < rows.count(); row++) {
      int eclass = rows.classAt(row, top);
      if (repeat
          ? graph.isShifted(rows.classAt(row, index), eclass, distance)
          : takesAny
              || (fits(eclass, kind, variables, position)
                  && !(last && strandsAVariable(pattern, rows, row)))) {
        int cost = cheapest.cost(eclass);
        int gain = repeat ? rows.gain(row) : rows.gain(row) - cost - passing;
        if (gain > 0) {
          int site = rows.site(row);
          boolean anchored = rows.isAnchored(row) && !notArguments.get(eclass);
          arguments.pick(row, gain);
          arguments.count(site, space.weight(site), gain, rows.open(row) - cost, anchored);
        }
      }
    }
    int occurrence =
        1 + Long.bitCount(variables) * (pricing.curried() ? 1 + pricing.argument() : 1);
    int price = pattern.price + (kind == Kind.IN_PLACE ? 0 : repeat ? occurrence : 1 + occurrence);
    if (arguments.bound - price >= least && arguments.isViable(minUses)) {
      branches.add(new Branch(pattern, rows, kind, index, variables, price, arguments));
    }
    arguments.clear();
  }

  private boolean fits(int eclass, Kind kind, long variables, Position position) {
    if (kind != Kind.IN_PLACE && !space.canBePassed(eclass)) {
      return false;
    }
    if (position.depth() == 0 && !position.needsValue()) {
      return true;
    }
    Term argument = graph.witness(eclass);
    return (FreeVariables.inside(argument.free(), position.depth()) & ~variables) == 0
        && (kind != Kind.BY_VALUE || !position.needsValue() || argument.effect() == Effect.VALUE);
  }

  /** Whether, once the next hole is the last parameter, another needs a local that none passes. */
  private boolean strandsAVariable(Pattern pattern, Rows rows, int row) {
    if (!space.hasVariables()) {
      return false;
    }
    int column = rows.topColumn();
    long passed = outerVariables(rows, row, column, pattern.hole().position);
    for (int i = 0; i < pattern.parameters.length; i++) {
      passed |= outerVariables(rows, row, i, pattern.parameters[i].position());
    }
    for (Hole hole = pattern.hole().next; hole != null; hole = hole.next) {
      long needed = outerVariables(rows, row, --column, hole.position);
      if ((needed & ~passed) != 0 && !hole.position.continuesRun()) {
        return true;
      }
    }
    return false;
  }

  private long outerVariables(Rows rows, int row, int column, Position position) {
    return FreeVariables.outside(graph.witness(rows.classAt(row, column)).free(), position.depth());
  }
}
