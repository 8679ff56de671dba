package dev.refrain.refactor.edit;

import dev.refrain.language.Expr;
import dev.refrain.syntax.Node;
import java.util.Optional;

/** Reads off which name a binding form gives to a value. */
final class Bindings {
  private Bindings() {}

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
