package dev.refrain.term;

import dev.refrain.term.Parameter.Passing;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides what may be passed for each hole of a pattern. An argument passed by value runs once,
 * before the body; that is allowed only where nothing can tell it from running in the hole.
 */
final class ParameterAnalysis {
  /** What is known of one parameter's occurrences. */
  private static final class Uses {
    Passing passing = Passing.BY_VALUE;
    int depth;
    long variables;
    int count;
    boolean delayed;

    /** Whether some occurrence is sure to be evaluated. */
    boolean strict;

    /** The most that the pattern may do before the first such occurrence. */
    Effect before = Effect.VALUE;
  }

  private final List<Uses> uses = new ArrayList<>();

  /** The parameters with a strict occurrence, in the order in which those stand. */
  private final List<Integer> strictOrder = new ArrayList<>();

  private ParameterAnalysis() {}

  static List<Parameter> of(Term pattern) {
    ParameterAnalysis analysis = new ParameterAnalysis();
    analysis.visit(pattern, Slot.STRICT, 0, Slot.Timing.STRICT, Effect.VALUE);
    List<Parameter> parameters = new ArrayList<>();
    for (Uses use : analysis.uses) {
      Effect tolerance = analysis.tolerance(use, pattern.effect());
      parameters.add(new Parameter(use.passing, use.depth, use.variables, tolerance));
    }
    return List.copyOf(parameters);
  }

  private void visit(Term part, Slot slot, int depth, Slot.Timing timing, Effect before) {
    Op op = part.op();
    if (op.isParameter()) {
      record(part, slot, depth, timing, before);
      return;
    }
    // Operands run in any order, so each may be preceded by the most that any other does.
    int loudest = -1;
    Effect most = Effect.VALUE;
    Effect secondMost = Effect.VALUE;
    for (int i = 0; i < part.arity(); i++) {
      Effect effect =
          op.slot(i).timing() == Slot.Timing.STRICT ? part.child(i).effect() : Effect.VALUE;
      secondMost = secondMost.max(most.min(effect));
      if (!effect.atMost(most)) {
        most = effect;
        loudest = i;
      }
    }
    for (int i = 0; i < part.arity(); i++) {
      Slot inner = op.slot(i);
      Slot.Timing later = inner.timing().compareTo(timing) > 0 ? inner.timing() : timing;
      Effect siblings = i == loudest ? secondMost : most;
      visit(part.child(i), inner, depth + inner.binds(), later, before.max(siblings));
    }
  }

  private void record(Term hole, Slot slot, int depth, Slot.Timing timing, Effect before) {
    int index = hole.op().index();
    while (uses.size() <= index) {
      uses.add(new Uses());
    }
    Uses use = uses.get(index);
    if (use.count++ == 0) {
      use.depth = depth;
      use.variables = hole.free();
      if (hole.op().kind() == Op.Kind.DEFERRED_PARAMETER) {
        use.passing = Passing.DEFERRED;
      } else if (slot.opening() == Slot.Opening.REST) {
        use.passing = Passing.IN_PLACE;
      }
    }
    use.delayed |= timing == Slot.Timing.DELAYED;
    if (use.passing == Passing.BY_VALUE
        && !use.strict
        && timing == Slot.Timing.STRICT
        && slot.opening() == Slot.Opening.ANY) {
      use.strict = true;
      use.before = before;
      strictOrder.add(index);
    }
  }

  private Effect tolerance(Uses use, Effect wholePattern) {
    if (use.passing != Passing.BY_VALUE) {
      return Effect.WRITES;
    }
    if (!use.strict || use.before == Effect.WRITES) {
      return Effect.VALUE;
    }
    if (use.count > 1) {
      return use.delayed || wholePattern == Effect.WRITES ? Effect.PURE : Effect.READS;
    }
    return use.before == Effect.VALUE && argumentsRunAsWritten() ? Effect.WRITES : Effect.ALLOCATES;
  }

  /** Whether the strict arguments each run once, and in the order in which a call lists them. */
  private boolean argumentsRunAsWritten() {
    int previous = -1;
    for (int index : strictOrder) {
      if (index < previous || uses.get(index).count > 1) {
        return false;
      }
      previous = index;
    }
    return true;
  }
}
