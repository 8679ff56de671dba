package dev.refrain.refactor.inline;

import static java.util.Objects.requireNonNull;

import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.syntax.Node;
import dev.refrain.text.Span;
import java.util.List;
import java.util.Set;

/**
 * Puts the value of a {@code let}'s variable in the place of one use. The binding stays, so the
 * value is still computed where it was.
 */
final class LetBinding {
  private LetBinding() {}

  /** Where the value is written, in the form. Refuses unless it may be written at the use too. */
  static Span valueOf(Program program, Occurrence use) {
    Node binder = requireNonNull(use.binder());
    List<Node> path = Nodes.around(use.entry().datum(), binder.span());
    Node form = path.get(Math.max(0, path.size() - 4));
    boolean bound =
        path.size() >= 4
            && Set.of("let", "let*").contains(form.head())
            && form.child(1).equals(path.get(path.size() - 3));
    if (!bound) {
      throw new Refusal("'" + use.name() + "' is a local variable that no let binds");
    }
    Span value = path.get(path.size() - 2).child(1).span();
    Inlinable.requireUnassigned(use);
    Inlinable.requireRepeatable(program, use.name(), Nodes.expression(use.entry(), value).term());
    return value;
  }

  /** The code with one of its parts in the place of another. */
  static Code substitute(Code code, Span place, Code value) {
    Span span = code.writing().span();
    if (!span.contains(place)) {
      return code;
    }
    return code.children().isEmpty()
        ? value
        : code.withChildren(
            code.mapChildren((child, statement) -> substitute(child, place, value)));
  }

  /** The part of some code that was read from a span. */
  static Code find(Code code, Span span) {
    for (Code child : code.children()) {
      if (child.writing().span().contains(span)) {
        return find(child, span);
      }
    }
    return code;
  }
}
