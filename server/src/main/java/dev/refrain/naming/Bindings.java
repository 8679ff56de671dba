package dev.refrain.naming;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.rewrite.Alignment;
import dev.refrain.syntax.Node;
import java.util.List;
import java.util.Optional;

/** Reads off which name the code gives to a value. */
final class Bindings {
  private Bindings() {}

  /** The name of the innermost variable or function of which a site is all, or nearly all. */
  static Optional<String> nameOfSite(Example example) {
    Entry entry = example.entry();
    Expr site = example.site();
    Optional<String> name = Optional.empty();
    for (Definition definition : entry.item().definitions()) {
      Expr whole = definition.value() != null ? definition.value() : entry.expr();
      name = isMostOf(whole, example) ? Optional.of(definition.name().text()) : name;
    }
    List<Expr> path = entry.expr().pathTo(site.span());
    for (int i = 1; i < path.size() && !path.get(i - 1).equals(site); i++) {
      Optional<String> inner = nameOf(path.get(i - 1), path.get(i));
      name = inner.isPresent() && isMostOf(path.get(i), example) ? inner : name;
    }
    return name;
  }

  private static boolean isMostOf(Expr whole, Example example) {
    Alignment rest = example.call().rest();
    int atoms =
        example.site().term().atoms()
            - (rest == null || rest.source == null ? 0 : rest.source.term().atoms());
    return whole.span().contains(example.site().span()) && atoms * 4 >= whole.term().atoms() * 3;
  }

  /**
   * The binder that stands right before a child, as {@code x} does in {@code (let ((x child)) …)}.
   */
  static Optional<String> nameOf(Expr parent, Expr child) {
    int index = parent.binders().isEmpty() ? -1 : parent.children().indexOf(child);
    if (index < 0 || index == parent.children().size() - 1) {
      return Optional.empty();
    }
    int after = index == 0 ? parent.start() : parent.child(index - 1).end();
    return parent.binders().stream()
        .filter(binder -> binder.start() >= after && binder.end() <= child.start())
        .reduce((earlier, later) -> later)
        .map(Node::text);
  }
}
