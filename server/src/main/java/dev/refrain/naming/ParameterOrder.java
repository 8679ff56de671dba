package dev.refrain.naming;

import dev.refrain.syntax.Node;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders a new function's parameters: the sites' locals as the code around binds them, then what
 * differs between the sites, then code that is passed as a function.
 */
public final class ParameterOrder {
  private ParameterOrder() {}

  /** The holes, in the order in which a call should pass them. */
  public static List<Integer> of(Abstraction function, List<Example> examples) {
    Example model = examples.get(0);
    List<Integer> holes = IntStream.range(0, function.arity()).boxed().toList();
    List<Integer> order = new ArrayList<>(holes);
    order.removeIf(
        hole ->
            isDeferred(function, hole)
                || !examples.stream().allMatch(it -> it.variable(hole).isPresent()));
    order.sort(Comparator.comparingInt(hole -> boundAt(model, model.variable(hole).orElseThrow())));
    List<Integer> differences =
        holes.stream()
            .filter(hole -> !order.contains(hole) && !isDeferred(function, hole))
            .toList();
    order.addAll(differences);
    holes.stream().filter(hole -> isDeferred(function, hole)).forEach(order::add);
    return order;
  }

  private static boolean isDeferred(Abstraction function, int hole) {
    return function.parameters().get(hole).passing() == Parameter.Passing.DEFERRED;
  }

  /** Where the innermost binder of a name around a site stands. */
  private static int boundAt(Example example, String name) {
    return example.entry().expr().pathTo(example.site().span()).stream()
        .takeWhile(around -> !around.equals(example.site()))
        .flatMap(around -> around.binders().stream())
        .filter(binder -> binder.text().equals(name))
        .reduce((outer, inner) -> inner)
        .map(Node::start)
        .orElse(Integer.MAX_VALUE);
  }
}
