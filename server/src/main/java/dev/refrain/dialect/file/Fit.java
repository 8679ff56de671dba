package dev.refrain.dialect.file;

import dev.refrain.dialect.file.Stencil.Item;
import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form that has a shape, taken apart in text order.
 *
 * @param steps a bracket gives two: one where it opens and one where it closes
 */
public record Fit(Stencil stencil, List<Step> steps) {
  /**
   * A node, and the item of the shape that it is.
   *
   * @param repeatsAlone whether the item is all of a repeat, as in {@code BODY ...}
   */
  public record Step(Item item, Node node, boolean closes, boolean repeatsAlone) {
    public boolean is(Placeholder kind) {
      return item instanceof Stencil.Hole hole && hole.kind() == kind;
    }
  }

  /** What stands for a placeholder. */
  public List<Node> all(Placeholder kind) {
    List<Node> nodes = new ArrayList<>();
    for (Step step : steps) {
      if (step.is(kind)) {
        nodes.add(step.node);
      }
    }
    return nodes;
  }

  /** What stands for a placeholder that the shape is known to have. */
  public Node first(Placeholder kind) {
    return all(kind).get(0);
  }

  /** How a node has the first of some shapes that it has; null if it has none. */
  public static @Nullable Fit of(List<Stencil> shapes, Node node) {
    for (Stencil shape : shapes) {
      Fit fit = shape.fit(node);
      if (fit != null) {
        return fit;
      }
    }
    return null;
  }
}
