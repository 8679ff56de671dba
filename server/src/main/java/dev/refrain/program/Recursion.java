package dev.refrain.program;

import dev.refrain.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the definitions that lead back to themselves, by Tarjan's strongly connected components.
 */
public final class Recursion {
  /** The order of a name whose component is complete. */
  private static final int DONE = Integer.MAX_VALUE;

  private final Program program;
  private final Map<String, Integer> order = new HashMap<>();
  private final Deque<String> unfinished = new ArrayDeque<>();
  private final Set<String> recursive = new HashSet<>();

  /** The globals that each form names, by offset. */
  private final Map<Entry, NavigableMap<Integer, String>> named = new HashMap<>();

  public Recursion(Program program) {
    this.program = program;
  }

  public boolean isRecursive(String name) {
    visit(name);
    return recursive.contains(name);
  }

  /** Returns the earliest unfinished name that this one reaches. */
  private int visit(String name) {
    Global global = program.globals().get(name);
    Integer known = order.get(name);
    if (global == null || known != null) {
      return known == null ? DONE : known;
    }
    int own = order.size();
    order.put(name, own);
    unfinished.push(name);
    int earliest = DONE;
    Span extent = Nodes.extent(global);
    for (String used : namedIn(global.entry()).subMap(extent.start(), extent.end()).values()) {
      earliest = Math.min(earliest, visit(used));
    }
    if (earliest <= own) {
      recursive.add(name);
    }
    if (earliest < own) {
      return earliest;
    }
    String member;
    do {
      member = unfinished.pop();
      order.put(member, DONE);
    } while (!member.equals(name));
    return DONE;
  }

  private NavigableMap<Integer, String> namedIn(Entry entry) {
    return named.computeIfAbsent(
        entry,
        unseen -> {
          NavigableMap<Integer, String> names = new TreeMap<>();
          for (Occurrence occurrence : Occurrences.in(program, entry)) {
            if (!occurrence.isLocal() && occurrence.role() != Occurrence.Role.DECLARATION) {
              names.put(occurrence.span().start(), occurrence.name());
            }
          }
          return names;
        });
  }
}
