package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import dev.refrain.text.Problem;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one top-level form means. Offsets count from the start of the form. */
public record Item(Expr expr, List<Definition> definitions, List<Problem> problems) {
  public Item {
    definitions = List.copyOf(definitions);
    problems = List.copyOf(problems);
  }

  /** A form that is left as it is, and is not known to define anything. */
  public static Item sealed(Node form, @Nullable Obstacle cause) {
    Expr text = Shape.sealed(form);
    return new Item(cause == null ? text : text.blockedBy(cause), List.of(), List.of());
  }

  /** A form that only groups other top-level forms, such as a library. */
  public static Item group(
      Node form, Role role, Slot slot, List<Node> members, Function<Node, Item> lowering) {
    List<Item> items = members.stream().map(lowering).toList();
    int frame = form.atoms() - members.stream().mapToInt(Node::atoms).sum();
    String template =
        "("
            + (form.isList() ? form.head() : form.text())
            + (" " + Template.CHILD).repeat(items.size())
            + ")";
    Op op = Op.part(template, frame, Effect.WRITES, Collections.nCopies(items.size(), slot));
    return new Item(
        Expr.of(op.withRole(role), form, items.stream().map(Item::expr).toList()),
        items.stream().flatMap(it -> it.definitions.stream()).toList(),
        List.of());
  }

  public Item defining(List<Definition> others) {
    return new Item(expr, others, problems);
  }
}
