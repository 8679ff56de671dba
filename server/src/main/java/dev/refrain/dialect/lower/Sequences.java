package dev.refrain.dialect.lower;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import java.util.List;

/**
 * Lowers statements. They become a chain of links, each holding one and the rest, so that any run
 * of them is a pattern that ends in a hole.
 */
final class Sequences {
  private static final Slot REST = new Slot(0, Slot.Timing.GUARDED, Slot.Opening.REST);
  private static final Op LINK = link(Slot.Opening.VALUES);

  /** For a statement that must not be wrapped in a function, such as a definition. */
  private static final Op FIXED_LINK = link(Slot.Opening.NONE);

  private static final Op END = Op.part("", 0, Effect.VALUE, List.of());

  private final Lowerer lowerer;

  Sequences(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  private static Op link(Slot.Opening statement) {
    return Op.part(
        "%e %e", 0, Effect.VALUE, List.of(new Slot(0, Slot.Timing.STRICT, statement), REST));
  }

  Expr lower(List<Node> forms) {
    int end = forms.get(forms.size() - 1).end();
    Expr chain = new Expr(END, end, end, List.of(), List.of());
    for (int i = forms.size() - 1; i >= 0; i--) {
      Node form = forms.get(i);
      List<Node> unread =
          i < forms.size() - 1 ? Statements.unreadUses(form, lowerer.names) : List.of();
      Expr statement = lowerer.expression(form);
      if (!unread.isEmpty() && !statement.op().isForeign()) {
        // What such a block holds must stay in this body too.
        Obstacle obstacle =
            new Obstacle(unread.get(0).head(), "may be a definition", Obstacle.Remedy.LIKE);
        statement = lowerer.opaque.foreign(List.of(form), obstacle);
      }
      Op link = (unread.isEmpty() && !lowerer.isFixed(statement)) ? LINK : FIXED_LINK;
      chain = new Expr(link, statement.start(), end, List.of(statement, chain), List.of());
    }
    return chain;
  }
}
