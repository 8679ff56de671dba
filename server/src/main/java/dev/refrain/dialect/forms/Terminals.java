package dev.refrain.dialect.forms;

import static java.util.Map.entry;

import dev.refrain.dialect.forms.Part.Binding;
import dev.refrain.dialect.forms.Part.Kind;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import dev.refrain.term.Slot.Opening;
import dev.refrain.term.Slot.Timing;
import java.util.List;
import java.util.Map;

/** The words that the patterns of every table may use. docs/dialect-files.md explains them. */
final class Terminals {
  static final Map<String, Piece> ALL =
      Map.ofEntries(
          entry("once", expression(Kind.EXPRESSION, Slot.STRICT)),
          entry("maybe", expression(Kind.EXPRESSION, Slot.GUARDED)),
          entry("tail", expression(Kind.EXPRESSION, slot(Timing.STRICT, Opening.VALUES))),
          entry("branch", expression(Kind.EXPRESSION, Slot.BRANCH)),
          entry("fixed", expression(Kind.EXPRESSION, Slot.FIXED)),
          entry("value", expression(Kind.VALUE, Slot.STRICT)),
          entry("recursive", Piece.one(Terminals::recursive)),
          entry("shown", expression(Kind.SHOWN, Slot.FIXED)),
          entry("block", rest(Kind.SEQUENCE, Slot.CLOSED)),
          entry("statements", rest(Kind.SEQUENCE, Slot.FIXED)),
          entry("body", rest(Kind.BODY, Slot.FIXED)),
          entry("name", binder(Binding.DISTINCT)),
          entry("name*", binder(Binding.HIDING)),
          entry("key", binder(Binding.SPELLED)),
          entry("defined", binder(Binding.DEFINED)),
          entry("target", Piece.one(Terminals::target)),
          entry("datum", Piece.one((node, to) -> to.operand(Kind.DATUM, node, Slot.CLOSED))),
          entry(
              "mentioned", Piece.one((node, to) -> to.operand(Kind.MENTIONED, node, Slot.CLOSED))),
          entry("foreign", Piece.one((node, to) -> to.operand(Kind.FOREIGN, node, Slot.CLOSED))),
          entry("word", Piece.one((node, to) -> node.isAtom() && to.word(node))),
          entry("atom", Piece.one((node, to) -> node.isAtom())),
          entry("string", Piece.one((node, to) -> node.isString())),
          entry("vector", Piece.one((node, to) -> node.kind() == Node.Kind.VECTOR)),
          entry("any", Piece.one((node, to) -> true)),
          entry("list", Piece.one((node, to) -> node.isList())));

  private Terminals() {}

  private static Slot slot(Timing timing, Opening opening) {
    return new Slot(0, timing, opening);
  }

  private static Piece expression(Kind kind, Slot slot) {
    return Piece.one((node, to) -> isExpression(node, to) && to.operand(kind, node, slot));
  }

  private static Piece rest(Kind kind, Slot slot) {
    return (nodes, at, to) -> {
      List<Node> rest = nodes.subList(at, nodes.size());
      for (Node node : rest) {
        if (!isExpression(node, to)) {
          return Piece.MISFIT;
        }
      }
      return !rest.isEmpty() && to.operand(kind, rest, slot) ? nodes.size() : Piece.MISFIT;
    };
  }

  private static boolean isExpression(Node node, Reading reading) {
    return !reading.names().semantics().isPunctuation(node, reading.names());
  }

  private static Piece binder(Binding binding) {
    return Piece.one((node, to) -> to.bind(node, binding));
  }

  private static boolean target(Node node, Reading to) {
    return to.names().semantics().isName(node) && to.operand(Kind.TARGET, node, Slot.CLOSED);
  }

  /** Any value but a function may read the variables before they have theirs. */
  private static boolean recursive(Node node, Reading to) {
    boolean function = to.names().role(node).isFunction();
    if (!function) {
      to.unsettle();
    }
    return isExpression(node, to)
        && to.operand(Kind.VALUE, node, function ? Slot.FIXED : Slot.GUARDED);
  }
}
