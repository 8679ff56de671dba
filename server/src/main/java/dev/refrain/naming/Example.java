package dev.refrain.naming;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.rewrite.Alignment;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A site of a new function, from which names are taken.
 *
 * @param replaced the text that the call replaces, which for a run of statements is less than the
 *     site
 * @param arguments by hole, but for those that an equation gave
 */
public record Example(Entry entry, Expr site, Span replaced, Map<Integer, Expr> arguments) {
  public static Example of(Entry entry, Alignment call) {
    Map<Integer, Expr> arguments = new HashMap<>();
    for (int hole = 0; hole < call.op().abstraction().arity(); hole++) {
      Expr source = call.children.get(hole).source;
      if (source != null) {
        arguments.put(hole, source);
      }
    }
    return new Example(entry, Objects.requireNonNull(call.source), call.replaced(), arguments);
  }

  /** The name of the local variable that is passed for a hole, if one is. */
  Optional<String> variable(int hole) {
    return Optional.ofNullable(arguments.get(hole))
        .filter(argument -> argument.op().kind() == Op.Kind.VARIABLE)
        .map(argument -> entry.text(argument.span()));
  }

  /** Whether the site is the test of a conditional. */
  boolean isCondition() {
    return entry.expr().pathTo(site.span()).stream()
        .anyMatch(
            it ->
                it.op().role().isConditional()
                    && !it.children().isEmpty()
                    && it.child(0).equals(site));
  }

  /** The names of the top-level definitions that hold some sites, each once. */
  public static List<String> callers(List<Example> examples) {
    return examples.stream()
        .flatMap(example -> Holder.around(example).stream())
        .filter(Holder::isGlobal)
        .map(Holder::name)
        .distinct()
        .toList();
  }

  /** The atoms and strings of the code that the call replaces, but for those that it passes. */
  List<Node> sharedLeaves() {
    return Nodes.leaves(entry, replaced).stream()
        .filter(
            leaf -> arguments.values().stream().noneMatch(it -> it.span().contains(leaf.span())))
        .toList();
  }

  /** The atoms that the call replaces. */
  int atoms() {
    Expr rest = site;
    while (rest.op().isLink() && rest.start() < replaced.end()) {
      rest = rest.child(1);
    }
    return site.term().atoms() - (rest.start() < replaced.end() ? 0 : rest.term().atoms());
  }
}
