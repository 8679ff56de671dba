package dev.refrain.learn.topdown;

import dev.refrain.egraph.Graph;
import org.jspecify.annotations.Nullable;

/** One way to fill a hole, with a tally of the matches that would survive it. */
final class Branch {
  /** What the hole becomes. */
  enum Kind {
    OPERATOR,
    BY_VALUE,
    DEFERRED,
    IN_PLACE,
    /** An earlier parameter again. */
    REPEAT
  }

  final Kind kind;

  /** The operator's id, or the earlier parameter's number. */
  final int index;

  /** The pattern's variables that the argument may mention. */
  final long variables;

  /** For an operator: a list, in the cells of {@link Rows}, of rows, each with its node. */
  int matches = Rows.END;

  /** The next best branch of the same hole. */
  @Nullable Branch next;

  /** The sum over roots of their uses times the most that one use could save. */
  long bound;

  private int uses;
  private boolean anchored;
  private int lastRoot = Graph.NONE;
  private int lastHope;

  Branch(Kind kind, int index, long variables) {
    this.kind = kind;
    this.index = index;
    this.variables = variables;
  }

  /** Counts a match. Those of one root come together, and only the best of them counts. */
  void count(int root, int weight, int hope, boolean isAnchored) {
    anchored |= isAnchored;
    if (root != lastRoot) {
      lastRoot = root;
      lastHope = 0;
      uses += weight;
    }
    if (hope > lastHope) {
      bound += (long) weight * (hope - lastHope);
      lastHope = hope;
    }
  }

  boolean isViable(int minUses) {
    return anchored && uses >= minUses;
  }

  /** Joins another list to the end of the one that starts here. */
  Branch followedBy(@Nullable Branch others) {
    next = next == null ? others : next.followedBy(others);
    return this;
  }

  /** Puts this branch into a list that is ordered by bound, and returns the list. */
  Branch insertInto(@Nullable Branch list) {
    if (list == null || bound > list.bound) {
      next = list;
      return this;
    }
    Branch before = list;
    while (before.next != null && before.next.bound >= bound) {
      before = before.next;
    }
    next = before.next;
    before.next = this;
    return list;
  }
}
