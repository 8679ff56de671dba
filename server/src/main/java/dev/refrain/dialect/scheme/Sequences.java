package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Expr;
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

  /** A statement that may be a definition cannot be wrapped in a {@code lambda}. */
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
      boolean fixed = i < forms.size() - 1 && !macroUses(forms.get(i)).isEmpty();
      Expr statement = lowerer.expression(forms.get(i));
      if (fixed && !statement.op().isForeign()) {
        // What such a begin holds must stay in this body too.
        statement = lowerer.foreign(forms.get(i));
      }
      chain =
          new Expr(
              fixed ? FIXED_LINK : LINK,
              statement.start(),
              end,
              List.of(statement, chain),
              List.of());
    }
    return chain;
  }

  /** The statement itself if it may be a macro use, or those that a {@code begin} splices in. */
  List<Node> macroUses(Node form) {
    String head = form.head();
    if (head.equals("begin") && lowerer.isKeyword(head)) {
      return form.from(1).stream().flatMap(inner -> macroUses(inner).stream()).toList();
    }
    boolean understood =
        !Atoms.isName(head)
            || lowerer.isLocal(head)
            || lowerer.isKeyword(head)
            || lowerer.callEffect(form) != null
            || lowerer.environment.isLazy(head);
    return understood ? List.of() : List.of(form);
  }
}
