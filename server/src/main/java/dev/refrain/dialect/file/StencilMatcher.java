package dev.refrain.dialect.file;

import dev.refrain.dialect.file.Stencil.Bracket;
import dev.refrain.dialect.file.Stencil.Hole;
import dev.refrain.dialect.file.Stencil.Item;
import dev.refrain.dialect.file.Stencil.Literal;
import dev.refrain.dialect.file.Stencil.Repeat;
import dev.refrain.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits a form to a shape. A repeat takes as much as it can while the rest of its list still fits.
 */
final class StencilMatcher {
  private static final int MISFIT = -1;

  private final List<Fit.Step> steps = new ArrayList<>();

  private StencilMatcher() {}

  static @Nullable Fit fit(Stencil stencil, Node node) {
    if (!stencil.keyword().isEmpty() && !stencil.keyword().equals(node.head())) {
      return null;
    }
    StencilMatcher matcher = new StencilMatcher();
    return matcher.one(stencil.root(), node, false) ? new Fit(stencil, matcher.steps) : null;
  }

  /** The same for the children of a list, whatever the first is. The steps leave that out. */
  static @Nullable Fit fitOperands(Stencil stencil, List<Node> children) {
    StencilMatcher matcher = new StencilMatcher();
    return matcher.rest(((Bracket) stencil.root()).items(), 1, children, 1)
        ? new Fit(stencil, matcher.steps)
        : null;
  }

  private boolean one(Item item, Node node, boolean repeatsAlone) {
    steps.add(new Fit.Step(item, node, false, repeatsAlone));
    if (item instanceof Bracket bracket) {
      // Where [ ] make a list too, as in Scheme, ( ) stand for either.
      boolean opens =
          bracket.opener().equals("(") ? node.isList() : node.text().equals(bracket.opener());
      return opens
          && rest(bracket.items(), 0, node.children(), 0)
          && steps.add(new Fit.Step(item, node, true, false));
    }
    return item instanceof Hole hole
        ? hole.fits(node)
        : node.isLeaf() && node.text().equals(((Literal) item).text());
  }

  /** Whether the items from an index on are all the nodes from another. */
  private boolean rest(List<Item> items, int from, List<Node> nodes, int start) {
    int at = start;
    for (int i = from; i < items.size() && at != MISFIT; i++) {
      if (items.get(i) instanceof Repeat repeat) {
        return repeated(repeat, items, i + 1, nodes, at);
      }
      at = next(items.get(i), nodes, at, false);
    }
    return at == nodes.size();
  }

  private int next(Item item, List<Node> nodes, int at, boolean repeatsAlone) {
    if (item instanceof Stencil.Break || at == MISFIT) {
      return at;
    }
    return at < nodes.size() && one(item, nodes.get(at), repeatsAlone) ? at + 1 : MISFIT;
  }

  private boolean repeated(
      Repeat repeat, List<Item> items, int after, List<Node> nodes, int start) {
    // After each number of repetitions: the next node, and how many steps there are.
    Deque<int[]> stops = new ArrayDeque<>();
    for (int at = start; at != MISFIT && !(repeat.optional() && stops.size() == 2); ) {
      stops.push(new int[] {at, steps.size()});
      for (Item item : repeat.items()) {
        at = next(item, nodes, at, !repeat.optional() && repeat.items().size() == 1);
      }
    }
    for (int[] stop : stops) {
      steps.subList(stop[1], steps.size()).clear();
      if (rest(items, after, nodes, stop[0])) {
        return true;
      }
    }
    return false;
  }
}
