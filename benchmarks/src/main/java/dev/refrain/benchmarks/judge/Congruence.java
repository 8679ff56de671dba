package dev.refrain.benchmarks.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Classes of code that equations have shown to be equal: an e-graph, kept as plain as can be. */
final class Congruence {
  private record Operator(Code.Kind kind, String label, int number, int arity) {
    static Operator of(Code code) {
      return new Operator(code.kind(), code.label(), code.number(), code.parts().size());
    }
  }

  private record Node(Operator operator, List<Integer> children) {}

  /** The class that each hole of an equation stands for. */
  private record Holes(String name, int id, @Nullable Holes others) {
    static final Holes NONE = new Holes("", -1, null);

    int get(String hole) {
      return name.equals(hole) || others == null ? id : others.get(hole);
    }
  }

  private final List<Integer> leaders = new ArrayList<>();
  private Map<Node, Integer> classOfNode = new LinkedHashMap<>();
  private Map<Integer, List<Node>> members = Map.of();

  int add(Code code) {
    return add(code, Holes.NONE);
  }

  private int add(Code code, Holes holes) {
    if (Equation.isHole(code) && holes.get(code.label()) >= 0) {
      return leader(holes.get(code.label()));
    }
    List<Integer> children = code.parts().stream().map(part -> add(part, holes)).toList();
    int id =
        classOfNode.computeIfAbsent(new Node(Operator.of(code), children), n -> leaders.size());
    if (id == leaders.size()) {
      leaders.add(id);
    }
    return leader(id);
  }

  boolean areEqual(int one, int other) {
    return leader(one) == leader(other);
  }

  /** Applies each equation once wherever it fits. False if that is all that there will be. */
  boolean grow(List<Equation> equations, int maxNodes) {
    int before = leaders.size();
    members = new LinkedHashMap<>();
    classOfNode.forEach(
        (node, id) -> members.computeIfAbsent(leader(id), key -> new ArrayList<>()).add(node));
    // The classes stay as they are while they are searched.
    List<int[]> equal = new ArrayList<>();
    for (Equation equation : equations) {
      for (int id : members.keySet()) {
        if (classOfNode.size() < maxNodes) {
          match(
              equation.from(),
              id,
              Holes.NONE,
              holes -> equal.add(new int[] {id, add(equation.to(), holes)}));
        }
      }
    }
    boolean changed = leaders.size() > before;
    for (int[] pair : equal) {
      changed |= merge(pair[0], pair[1]);
    }
    closeUnderCongruence();
    return changed && classOfNode.size() < maxNodes;
  }

  private void match(Code pattern, int id, Holes holes, Consumer<Holes> found) {
    if (Equation.isHole(pattern)) {
      int bound = holes.get(pattern.label());
      if (bound < 0 || bound == id) {
        found.accept(new Holes(pattern.label(), id, holes));
      }
      return;
    }
    Operator wanted = Operator.of(pattern);
    for (Node node : members.getOrDefault(id, List.of())) {
      if (node.operator.equals(wanted)) {
        matchFrom(0, pattern, node, holes, found);
      }
    }
  }

  private void matchFrom(int index, Code pattern, Node node, Holes holes, Consumer<Holes> found) {
    if (index == node.children.size()) {
      found.accept(holes);
    } else {
      match(
          pattern.parts().get(index),
          node.children.get(index),
          holes,
          more -> matchFrom(index + 1, pattern, node, more, found));
    }
  }

  private void closeUnderCongruence() {
    for (boolean merged = true; merged; ) {
      merged = false;
      Map<Node, Integer> next = new LinkedHashMap<>();
      for (Map.Entry<Node, Integer> entry : classOfNode.entrySet()) {
        Node node = entry.getKey();
        Node now = new Node(node.operator, node.children.stream().map(this::leader).toList());
        Integer twin = next.putIfAbsent(now, entry.getValue());
        merged |= twin != null && merge(twin, entry.getValue());
      }
      classOfNode = next;
    }
  }

  private boolean merge(int one, int other) {
    int kept = leader(one);
    int joined = leader(other);
    leaders.set(Math.max(kept, joined), Math.min(kept, joined));
    return kept != joined;
  }

  private int leader(int id) {
    int at = id;
    while (leaders.get(at) != at) {
      leaders.set(at, leaders.get(leaders.get(at)));
      at = leaders.get(at);
    }
    return at;
  }
}
