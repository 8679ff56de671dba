package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Node;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** Follows top-level forms as they load, and knows which names the code run so far may evaluate. */
final class Loading {
  /** The procedures and macros that nothing has run yet. */
  private final Map<String, Node> dormant = new HashMap<>();

  private final Set<String> reached = new HashSet<>();

  boolean hasReached(String name) {
    return reached.contains(name);
  }

  /** Passes a definition whose code runs only once something names it. */
  void define(String name, Node form) {
    Node earlier = dormant.put(name, form);
    if (earlier != null) {
      run(earlier);
    }
    if (reached.contains(name)) {
      run(form);
    }
  }

  void run(Node form) {
    Queue<Node> pending = new ArrayDeque<>(List.of(form));
    while (!pending.isEmpty()) {
      for (String name : SchemeAtoms.in(List.of(pending.remove()))) {
        Node definition = reached.add(name) ? dormant.remove(name) : null;
        if (definition != null) {
          pending.add(definition);
        }
      }
    }
  }
}
