package dev.refrain.egraph;

import com.carrotsearch.hppc.IntArrayList;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/** E-matching by backtracking. This is the one judge of whether a call may replace a term. */
public final class Matcher {
  /** Commutative rules give a root exponentially many matches; a few are enough. */
  private static final int MAX_ROWS_PER_ROOT = 64;

  private static final int MAX_BACKTRACKS_PER_ROOT = 4_000;

  /** One node of the pattern. Steps run in order, so a step's class is known when it is reached. */
  private static final class Step {
    final Op op;
    final int opId;
    final int depth;
    final int[] children;
    boolean repeated;
    boolean takesAnything;

    /** For a call of a function parameter, the steps of that and of each argument; else none. */
    int[] call = {};

    /** The positions of the children, the smallest first. */
    int[] smallestFirst = {};

    Step(Op op, int opId, int depth) {
      this.op = op;
      this.opId = opId;
      this.depth = depth;
      children = new int[op.isParameter() ? 0 : op.arity()];
    }
  }

  private final Graph graph;
  private final Parameter[] parameters;
  private final boolean mindEffects;
  private final boolean takesFunction;
  private final Step[] steps;
  private final int[] classes;
  private final int[] arguments;
  private final Matches matches;
  private boolean possible = true;
  private int rowsLeft;
  private int stepsLeft;

  private Matcher(Abstraction abstraction, Graph graph, boolean mindEffects) {
    this.graph = graph;
    this.mindEffects = mindEffects;
    takesFunction = abstraction.takesFunction();
    parameters = abstraction.parameters().toArray(new Parameter[0]);
    List<Step> compiled = new ArrayList<>();
    compile(abstraction.pattern(), 0, compiled, new boolean[parameters.length]);
    steps = compiled.toArray(new Step[0]);
    classes = new int[steps.length];
    arguments = new int[parameters.length];
    matches = new Matches(abstraction);
  }

  /** The places where a call of the abstraction would mean the same. */
  public static Matches calls(Abstraction abstraction, Graph graph) {
    return new Matcher(abstraction, graph, true).run();
  }

  /**
   * The instances of one side of an equation, whose variables may stand for any pure expression.
   */
  static Matches instances(Abstraction side, Graph graph) {
    return new Matcher(side, graph, false).run();
  }

  private int compile(Term part, int depth, List<Step> compiled, boolean[] bound) {
    Op op = part.op();
    Step step = new Step(op, graph.opIndex.getOrDefault(op, Graph.NONE), depth);
    int index = compiled.size();
    compiled.add(step);
    if (op.isParameter()) {
      step.repeated = bound[op.index()];
      step.takesAnything = parameters[op.index()].accepts(-1, Effect.WRITES);
      bound[op.index()] = true;
    } else if (step.opId == Graph.NONE && !(takesFunction && op.kind() == Op.Kind.CALL)) {
      possible = false;
    }
    for (int i = 0; possible && i < step.children.length; i++) {
      step.children[i] = compile(part.child(i), depth + op.slot(i).binds(), compiled, bound);
    }
    if (step.children.length > 0) {
      step.smallestFirst = smallestFirst(part);
    }
    if (takesFunction && possible && op.kind() == Op.Kind.CALL) {
      step.call = partsOfCall(step, compiled);
    }
    return index;
  }

  /** The callee and the arguments, curried or not, if this is a whole call of a parameter. */
  private static int[] partsOfCall(Step call, List<Step> compiled) {
    IntArrayList parts = new IntArrayList();
    Step head = call;
    int callee = 0;
    while (head.op.kind() == Op.Kind.CALL) {
      for (int i = head.children.length - 1; i > 0; i--) {
        parts.insert(0, head.children[i]);
      }
      callee = head.children[0];
      head = compiled.get(callee);
    }
    parts.insert(0, callee);
    return parts.size() > 1 && head.op.calledWith() == parts.size() - 1
        ? parts.toArray()
        : new int[0];
  }

  private Matches run() {
    for (int root = 0; possible && root < graph.classCount(); root++) {
      if (!mayMatch(steps[0], root)) {
        continue;
      }
      classes[0] = root;
      rowsLeft = MAX_ROWS_PER_ROOT;
      stepsLeft = steps.length + MAX_BACKTRACKS_PER_ROOT;
      match(0);
    }
    return matches;
  }

  private static int[] smallestFirst(Term part) {
    int[] order = new int[part.arity()];
    for (int i = 0; i < order.length; i++) {
      int place = i;
      for (; place > 0 && part.child(order[place - 1]).atoms() > part.child(i).atoms(); place--) {
        order[place] = order[place - 1];
      }
      order[place] = i;
    }
    return order;
  }

  /** A quick look at the operators, as far as classes have one node, that rejects most roots. */
  private boolean mayMatch(Step step, int eclass) {
    int node = graph.firstNode[eclass];
    if (step.op.isParameter() || graph.nextNode[node] != Graph.NONE) {
      return true;
    }
    if (graph.opIds[node] != step.opId) {
      return step.call.length > 0;
    }
    for (int i : step.smallestFirst) {
      if (!mayMatch(steps[step.children[i]], graph.child(node, i))) {
        return false;
      }
    }
    return true;
  }

  private void match(int index) {
    if (rowsLeft == 0 || stepsLeft-- < 0) {
      return;
    }
    if (index == steps.length) {
      matches.add(classes[0], arguments);
      rowsLeft--;
      return;
    }
    Step step = steps[index];
    int eclass = classes[index];
    if (step.op.isParameter()) {
      if (bind(step, eclass)) {
        match(index + 1);
      }
      return;
    }
    for (int node = graph.firstNode[eclass]; node != Graph.NONE; node = graph.nextNode[node]) {
      if (graph.opIds[node] == step.opId) {
        for (int i = 0; i < step.children.length; i++) {
          classes[step.children[i]] = graph.child(node, i);
        }
        match(index + 1);
      } else if (step.call.length > 0) {
        matchLearnedCall(step.call, node);
      }
    }
  }

  private void matchLearnedCall(int[] parts, int node) {
    int function = graph.passedFunction(graph.opIds[node]);
    if (function != Graph.NONE && graph.arity(node) == parts.length - 1) {
      classes[parts[0]] = function;
      for (int i = 1; i < parts.length; i++) {
        classes[parts[i]] = graph.child(node, i - 1);
      }
      match(parts[0]);
    }
  }

  private boolean bind(Step step, int eclass) {
    int hole = step.op.index();
    Parameter parameter = parameters[hole];
    if (step.repeated) {
      return graph.isShifted(arguments[hole], eclass, step.depth - parameter.depth());
    }
    arguments[hole] = eclass;
    Term witness = graph.witnesses[eclass];
    if (mindEffects) {
      return step.takesAnything || parameter.accepts(witness.free(), witness.effect());
    }
    return witness.op().kind() != Op.Kind.PART
        && witness.effect().atMost(Effect.PURE)
        && (parameter.depth() == 0 || parameter.accepts(witness.free(), Effect.VALUE));
  }
}
