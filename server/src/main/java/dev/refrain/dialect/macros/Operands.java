package dev.refrain.dialect.macros;

import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The nodes of one use of a macro, and what its expansion is found to do with each. */
public final class Operands {
  /**
   * One place where the expansion evaluates an operand, or a run of them.
   *
   * @param fixed whether the form around it needs it written out
   * @param visible the use's own binders that are in force there, by name
   */
  public record Place(
      Part.Kind kind, List<Node> nodes, Slot slot, boolean fixed, Map<String, Node> visible) {}

  final Names outside;
  private final Map<Node, Node> parents = new HashMap<>();
  private final Map<Node, List<Place>> places = new HashMap<>();
  private final Set<Node> binders = new HashSet<>();
  private final Set<Node> spelled = new HashSet<>();
  private final Set<Node> inspected = new HashSet<>();
  private final Set<Node> counted = new HashSet<>();
  private final Set<Node> quoted = new HashSet<>();
  private final Map<Node, Integer> lastStatements = new HashMap<>();

  public Operands(Node use, Names outside) {
    this.outside = outside;
    use.forEach(node -> node.children().forEach(child -> parents.put(child, node)));
  }

  /** Whether a node comes from the use, rather than from a template. */
  public boolean has(Node node) {
    return parents.containsKey(node);
  }

  public boolean isOuterLocal(Node name) {
    return has(name) && outside.isLocal(name.text());
  }

  void evaluate(Place place) {
    places.computeIfAbsent(place.nodes.get(0), first -> new ArrayList<>()).add(place);
  }

  void bind(Node name) {
    binders.add(name);
  }

  /** Notes that the text of a node, and of all in it, is data to the expansion. */
  public void spell(Node node) {
    show(node);
    node.forEach(quoted::add);
  }

  /** Notes that it may be printed. */
  void show(Node node) {
    node.forEach(spelled::add);
  }

  void noteStatement(Node statement, boolean last) {
    lastStatements.merge(statement, last ? 1 : 0, Integer::sum);
  }

  /** Whether a node is data, a word of some form or a name that is bound. */
  boolean isNoCode(Node node) {
    return quoted.contains(node) || binders.contains(node);
  }

  boolean onlyEndsStatements(Node node) {
    return lastStatements.getOrDefault(node, 0) == placesOf(node).size();
  }

  /** Notes that the choice of a rule depends on a node's shape. */
  public void inspect(Node node) {
    inspected.add(node);
  }

  /** Notes that the choice of a rule depends on a node's being there. */
  public void count(Node node) {
    counted.add(node);
  }

  /** The places of the operand, or of the run, that starts with a node. */
  public List<Place> placesOf(Node node) {
    return places.getOrDefault(node, List.of());
  }

  public boolean isBinder(Node node) {
    return binders.contains(node);
  }

  public boolean isSpelled(Node node) {
    return spelled.contains(node);
  }

  /** Whether an edit must leave a node as it is. */
  public boolean isFrozen(Node node) {
    return node.any(it -> spelled.contains(it) || inspected.contains(it));
  }

  /** Whether the expansion evaluates or binds anything in a node. */
  public boolean isUsedWithin(Node node) {
    return node.children().stream().anyMatch(this::isUsed);
  }

  public boolean isUsed(Node node) {
    return places.containsKey(node) || binders.contains(node) || isUsedWithin(node);
  }

  /**
   * How many statements from an index on are the last children of a list of the use, and could as
   * well be more or fewer. None, if the one at the index is not among such.
   */
  int runAt(List<Node> statements, int at) {
    Node parent = parents.get(statements.get(at));
    if (parent == null) {
      return 0;
    }
    List<Node> rest = parent.from(parent.children().indexOf(statements.get(at)));
    return at + rest.size() <= statements.size()
            && statements.subList(at, at + rest.size()).equals(rest)
            && rest.stream().noneMatch(node -> counted.contains(node) || inspected.contains(node))
        ? rest.size()
        : 0;
  }
}
