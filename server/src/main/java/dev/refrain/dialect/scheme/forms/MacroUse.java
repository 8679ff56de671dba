package dev.refrain.dialect.scheme.forms;

import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Part.Kind;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Use;
import dev.refrain.dialect.macros.ExpansionWalk;
import dev.refrain.dialect.macros.Operands;
import dev.refrain.dialect.macros.Operands.Place;
import dev.refrain.dialect.macros.Unreadable;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a use of a {@code syntax-rules} macro by what its expansion does with each operand. */
public final class MacroUse {
  private final Node use;
  private final Operands operands;
  private final Reading reading;

  /** In text order. */
  private final List<Node> binders;

  private MacroUse(Node use, Operands operands, Reading reading) {
    this.use = use;
    this.operands = operands;
    this.reading = reading;
    binders = use.all(operands::isBinder);
  }

  public static Use read(Node use, Names names) {
    Expander expander = new Expander(use, names);
    ExpansionWalk walk =
        new ExpansionWalk(use, expander.operands, expander.names, expander::expanded, true);
    String obstacle = walk.obstacle();
    if (obstacle != null) {
      return unread(use, obstacle);
    }
    try {
      MacroUse reader = new MacroUse(use, expander.operands, walk.reading());
      reader.reading.enter(
          use,
          (nodes, at, to) -> {
            to.operand(Kind.HEAD, nodes.get(0), Slot.CLOSED);
            return reader.children(nodes, 1);
          });
      return reader.reading;
    } catch (Unreadable e) {
      return unread(use, Objects.requireNonNull(e.getMessage()));
    }
  }

  private static Use unread(Node use, String reason) {
    return new Use.Opaque(new Obstacle(use.head(), reason, Obstacle.Remedy.LIKE));
  }

  private int children(List<Node> nodes, int from) {
    int at = from;
    while (at < nodes.size()) {
      at += child(nodes.get(at));
    }
    return at;
  }

  /** Returns how many nodes it has read. */
  private int child(Node node) {
    List<Place> places = operands.placesOf(node);
    if (operands.isBinder(node)) {
      binder(node, places);
    } else if (!places.isEmpty()) {
      return operand(places);
    } else if (operands.isUsedWithin(node)) {
      reading.enter(node, (nodes, at, same) -> children(nodes, at));
    } else if (node.isAtom(".")) {
      reading.word(node);
    } else {
      reading.add(
          new Part.Operand(Kind.MENTIONED, List.of(node), Slot.CLOSED.binding(Reading.ALL)));
    }
    return 1;
  }

  /** The template may use the variable, but no other of the same name. */
  private void binder(Node name, List<Place> places) {
    for (Place place : places) {
      require(name.equals(place.visible().get(name.text())) && place.nodes().size() == 1);
      if (place.kind() == Kind.TARGET) {
        reading.unsettle();
      }
    }
    require(
        reading.bind(name, operands.isSpelled(name) ? Part.Binding.SPELLED : Part.Binding.HIDING));
  }

  private int operand(List<Place> places) {
    Place first = places.get(0);
    List<Node> nodes = first.nodes();
    boolean assigned = places.stream().anyMatch(place -> place.kind() == Kind.TARGET);
    boolean frozen =
        nodes.stream()
            .anyMatch(node -> operands.isFrozen(node) || reading.names().staysWithHead(node, use));
    require(
        places.stream()
                .allMatch(
                    place ->
                        place.nodes().equals(nodes) && (assigned || place.kind() == first.kind()))
            && nodes.stream().noneMatch(operands::isUsedWithin)
            && nodes.stream().skip(1).noneMatch(operands::isUsed)
            && !(frozen && (assigned || first.kind() == Kind.BODY)));
    int sees = sees(nodes, places);
    if (frozen) {
      nodes.forEach(
          node ->
              reading.add(new Part.Operand(Kind.SHOWN, List.of(node), Slot.FIXED.binding(sees))));
    } else {
      Slot slot =
          assigned
              ? Slot.FIXED
              : places.size() > 1 && first.slot().equals(Slot.STRICT) ? Slot.BRANCH : first.slot();
      reading.add(
          new Part.Operand(assigned ? Kind.TARGET : first.kind(), nodes, slot.binding(sees)));
    }
    return nodes.size();
  }

  /**
   * A child sees a form's first so many binders. That may be more than it sees in truth, as long as
   * each name that it mentions comes out right.
   */
  private int sees(List<Node> nodes, List<Place> places) {
    int count = 0;
    for (Place place : places) {
      for (Node binder : place.visible().values()) {
        count = Math.max(count, binders.indexOf(binder) + 1);
      }
    }
    Map<String, Node> claimed = new HashMap<>();
    binders.subList(0, count).forEach(binder -> claimed.put(binder.text(), binder));
    for (Node node : count == 0 ? List.<Node>of() : nodes) {
      node.forEach(
          word ->
              require(
                  places.stream()
                      .allMatch(
                          it ->
                              Objects.equals(
                                  it.visible().get(word.text()), claimed.get(word.text())))));
    }
    return count;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new Unreadable("uses an operand in more than one way");
    }
  }
}
