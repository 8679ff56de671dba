package dev.refrain.program;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the definitions that lead back to themselves, by Tarjan's strongly connected components.
 */
final class Cycles {
  /** The order of a definition whose component is complete. */
  private static final int DONE = Integer.MAX_VALUE;

  private final Function<Global, List<Global>> uses;
  private final Map<Global, Integer> order = new HashMap<>();
  private final Deque<Global> unfinished = new ArrayDeque<>();
  private final Set<Global> recursive = new HashSet<>();

  Cycles(Function<Global, List<Global>> uses) {
    this.uses = uses;
  }

  Set<Global> among(Collection<Global> globals) {
    globals.forEach(this::visit);
    return recursive;
  }

  /** Returns the earliest unfinished definition that this one reaches. */
  private int visit(Global global) {
    Integer known = order.get(global);
    if (known != null) {
      return known;
    }
    int own = order.size();
    order.put(global, own);
    unfinished.push(global);
    int earliest = DONE;
    for (Global used : uses.apply(global)) {
      earliest = Math.min(earliest, visit(used));
    }
    if (earliest <= own) {
      recursive.add(global);
    }
    if (earliest < own) {
      return earliest;
    }
    Global member;
    do {
      member = unfinished.pop();
      order.put(member, DONE);
    } while (!member.equals(global));
    return DONE;
  }
}
