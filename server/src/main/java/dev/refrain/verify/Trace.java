package dev.refrain.verify;

import dev.refrain.term.Effect;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps of one stretch of code that runs as a whole: a form, a branch, a function's body. */
final class Trace {
  /**
   * @param time how many writes came before it
   * @param counts whether doing it again can be noticed
   * @param inner the stretches that it may run, or that it hands on as functions
   */
  private record Step(Term what, int time, boolean counts, List<Trace> inner) {}

  private static final int ANY_TIME = -1;

  private final @Nullable Trace outer;
  private final int depth;
  private final List<Step> steps = new ArrayList<>();
  private final List<Term> cells = new ArrayList<>();

  /** The last write, which holds all before it; or what is known of the state at the start. */
  private Value.Computed state;

  private int writes;

  /**
   * The state in which each steady variable was last assigned here, and that for all the others.
   */
  private Map<Value, Value.Computed> changes = Map.of();

  private Value.@Nullable Computed anyChange;

  private boolean counts;

  Trace(@Nullable Trace outer, int depth, Value.Computed state) {
    this.outer = outer;
    this.depth = depth;
    this.state = state;
  }

  /** How many binders enclose it. */
  int depth() {
    return depth;
  }

  Value.Computed state() {
    return state;
  }

  boolean writes() {
    return writes > 0;
  }

  /** Whether running it again can be noticed. */
  boolean counts() {
    return counts;
  }

  void add(Term what, Effect effect, List<Trace> inner) {
    boolean noticed = !effect.atMost(Effect.READS);
    steps.add(new Step(what, writes, noticed, inner));
    counts |= noticed;
    if (effect == Effect.WRITES) {
      state = new Value.Computed(what, depth);
      writes++;
    }
  }

  /** Notes that a steady variable may have been assigned just now. */
  void assign(Value place) {
    changes = new HashMap<>(changes);
    changes.put(place, state);
  }

  /** Notes that any may have been, as this stretch runs at some other time. */
  void forgetValues() {
    anyChange = state;
  }

  Value.Computed lastChange(Value place) {
    Value.Computed change = changes.getOrDefault(place, anyChange);
    return change != null
        ? change
        : outer == null ? Value.Computed.NOTHING : outer.lastChange(place);
  }

  /** Adds a step that nothing can tell the time of. */
  void addTimeless(Term what, List<Trace> inner) {
    steps.add(new Step(what, ANY_TIME, true, inner));
  }

  /** Numbers a variable that may be assigned, among those in sight that start alike. */
  int newCell(Term initialValue) {
    int number = 0;
    for (Trace trace = this; trace != null; trace = trace.outer) {
      number += Collections.frequency(trace.cells, initialValue);
    }
    cells.add(initialValue);
    return number;
  }

  /**
   * A hash of the steps that ignores their order between two writes, and any that only repeats one
   * which has been taken here or further out.
   */
  long fingerprint(Shifter shifter, Set<Value.Computed> taken) {
    List<Value.Computed> added = new ArrayList<>();
    Set<Step> repeats = Collections.newSetFromMap(new IdentityHashMap<>());
    long hash = 0;
    for (int start = 0, end; start < steps.size(); start = end) {
      end = afterNextWrite(start);
      for (Step step : steps.subList(start, end)) {
        Value.Computed key = step.counts ? null : shifter.outermost(step.what, depth);
        if (key != null && taken.add(key)) {
          added.add(key);
        } else if (key != null) {
          repeats.add(step);
        }
      }
      for (Step step : steps.subList(start, end)) {
        hash += repeats.contains(step) ? 0 : fingerprint(step, shifter, taken);
      }
    }
    added.forEach(taken::remove);
    return hash;
  }

  private static long fingerprint(Step step, Shifter shifter, Set<Value.Computed> taken) {
    long hash = Term.mix(step.what.fingerprint(), step.time);
    for (Trace inner : step.inner) {
      hash = Term.mix(hash, inner.fingerprint(shifter, taken));
    }
    return hash;
  }

  private int afterNextWrite(int start) {
    int time = ANY_TIME;
    int end = start;
    for (; end < steps.size(); end++) {
      int next = steps.get(end).time;
      if (time != ANY_TIME && next > time) {
        break;
      }
      time = Math.max(time, next);
    }
    return end;
  }
}
