package dev.refrain.dialect.scheme.forms;

import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.Set;

/** Reads what a backquote applies to. One that nests, or spells a mark out, is not understood. */
public final class Quasiquotation {
  private static final Set<String> MARKS = Set.of("quasiquote", "unquote", "unquote-splicing");

  private Quasiquotation() {}

  /** A template that is one hole is just that expression, which may give any number of values. */
  public static boolean read(Node template, Reading to) {
    return !template.text().startsWith(",") && part(template, to);
  }

  private static boolean part(Node node, Reading to) {
    if (node.isLeaf()) {
      return (node.isAtom(".") || to.names().semantics().isName(node))
          ? !MARKS.contains(Names.spelling(node.text())) && to.word(node)
          : to.operand(Part.Kind.DATUM, node, Slot.CLOSED);
    }
    if (node.kind() != Node.Kind.PREFIXED) {
      return (node.isList() || node.text().equals("#("))
          && to.enter(node, Piece.each(Quasiquotation::part));
    }
    return switch (node.text()) {
      case "," -> unquoted(node, "unquote", to);
      case ",@" -> spliced(node, to);
      case "'" -> to.enter(node, Piece.each(Quasiquotation::part));
      default -> false;
    };
  }

  private static boolean unquoted(Node node, String mark, Reading to) {
    return !to.isLocal(mark)
        && to.enter(
            node, Piece.one((code, in) -> in.operand(Part.Kind.EXPRESSION, code, Slot.STRICT)));
  }

  /** The list is copied in between the other operands, as if by a call of its own. */
  private static boolean spliced(Node node, Reading to) {
    Reading copy = to.clause();
    copy.does(Effect.ALLOCATES);
    return unquoted(node, "unquote-splicing", copy)
        && to.add(new Part.Clause(node, copy, Slot.CLOSED));
  }
}
