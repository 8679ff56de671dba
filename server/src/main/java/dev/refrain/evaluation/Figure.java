package dev.refrain.evaluation;

import java.util.ArrayList;
import java.util.List;

/** A drawing as it was put together. Parts are shared, so building one takes a single step. */
public sealed interface Figure {
  record Mark(Stroke stroke) implements Figure {}

  record Group(List<Figure> parts) implements Figure {}

  record Moved(Figure figure, Transform transform) implements Figure {}

  /** The figure as it is, then once more transformed for each further copy. */
  record Repeated(Figure figure, int copies, Transform step) implements Figure {}

  default List<Stroke> strokes(Budget budget) {
    List<Stroke> strokes = new ArrayList<>();
    trace(Transform.IDENTITY, 0, budget, strokes);
    return strokes;
  }

  private void trace(Transform outer, int depth, Budget budget, List<Stroke> out) {
    budget.step(depth);
    if (this instanceof Mark mark) {
      out.add(mark.stroke.under(outer));
    } else if (this instanceof Group group) {
      group.parts.forEach(part -> part.trace(outer, depth + 1, budget, out));
    } else if (this instanceof Moved moved) {
      moved.figure.trace(outer.after(moved.transform), depth + 1, budget, out);
    } else if (this instanceof Repeated repeated) {
      Transform transform = outer;
      for (int i = 0; i < repeated.copies; i++) {
        repeated.figure.trace(transform, depth + 1, budget, out);
        transform = transform.after(repeated.step);
      }
    }
  }
}
