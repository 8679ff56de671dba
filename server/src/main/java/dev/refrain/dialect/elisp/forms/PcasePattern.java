package dev.refrain.dialect.elisp.forms;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a pattern of {@code pcase}. One that a library or {@code rx} defines does not fit. */
final class PcasePattern {
  private final Part.@Nullable Binding binding;
  private final Reading to;

  /** Without a binding, as in one of several alternatives, the pattern must bind nothing. */
  private PcasePattern(Part.@Nullable Binding binding, Reading to) {
    this.binding = binding;
    this.to = to;
  }

  static boolean read(Node pattern, Part.Binding binding, Reading to) {
    return new PcasePattern(binding, to).pattern(pattern);
  }

  private boolean pattern(Node node) {
    if (node.isLeaf()) {
      return (node.isAtom("_") || !to.names().semantics().isName(node))
          ? to.word(node)
          : variable(node);
    }
    if (node.isPrefix("'")) {
      return to.operand(Part.Kind.DATUM, node, Slot.CLOSED);
    }
    if (node.isPrefix("`")) {
      return template(node);
    }
    return switch (node.head()) {
      case "and" -> operands(node, this::pattern);
      case "or" -> operands(node, new PcasePattern(null, to)::pattern);
      case "guard" -> operands(node, it -> to.operand(Part.Kind.EXPRESSION, it, Slot.FIXED));
      case "pred" -> operands(node, this::predicate);
      default -> false;
    };
  }

  /** Twice in one pattern, a name is a test of equality. */
  private boolean variable(Node name) {
    return binding != null
        && to.binders().stream().noneMatch(it -> it.isAtom(name.text()))
        && ElispBinders.any(name, binding, to);
  }

  private boolean predicate(Node name) {
    if (!ElispTable.function(name, to)) {
      return false;
    }
    boolean known = !to.names().isLocal(name.text());
    to.does(
        known && to.names().meaning(name.text()) instanceof Meaning.Value it
            ? it.calling()
            : Effect.WRITES);
    return true;
  }

  private boolean template(Node node) {
    if (node.isLeaf()) {
      return to.word(node);
    }
    Predicate<Node> inside = node.isPrefix(",") ? this::pattern : this::template;
    return !node.isPrefix(",@") && to.enter(node, Piece.each((it, same) -> inside.test(it)));
  }

  private boolean operands(Node list, Predicate<Node> operand) {
    return to.enter(list, Piece.afterWord((it, same) -> operand.test(it)));
  }
}
