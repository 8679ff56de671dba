package dev.refrain.dialect.elisp;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Spells out what Emacs Lisp abbreviates, for the check of an edit. */
final class Shorthands {
  private static final Term NIL = Term.of(Op.literal("nil", Role.BOOLEAN));

  private Shorthands() {}

  /**
   * Without {@code funcall} and {@code #'}, which only bridge the two namespaces, and with a value
   * for each variable of a {@code let}.
   */
  static Term spelledOut(Term term) {
    Op op = term.op();
    if (op.kind() == Op.Kind.FORM && ElispSemantics.isFunctionQuote(op)) {
      return spelledOut(term.child(0));
    }
    if (op.kind() == Op.Kind.CALL
        && op.arity() > 1
        && term.child(0).op().name().equals("funcall")) {
      return Term.of(Op.call(op.arity() - 2, Effect.WRITES), i -> spelledOut(term.child(i + 1)));
    }
    Term plain = op.arity() == 0 ? term : term.map(i -> spelledOut(term.child(i)));
    boolean let = op.role() == Role.BINDING && Template.keyword(op.name()).matches("let\\*?");
    return let && op.name().endsWith(") %e)") ? withValues(plain) : plain;
  }

  private static Term withValues(Term let) {
    Op op = let.op();
    int body = op.arity() - 1;
    List<Term> children = new ArrayList<>();
    Template.write(
        op.name(),
        new StringBuilder(),
        child -> {
          if (child < body) {
            children.set(children.size() - 1, let.child(child));
          }
        },
        binder -> children.add(NIL));
    boolean inOrder = Template.keyword(op.name()).endsWith("*");
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      slots.add(Slot.STRICT.binding(inOrder ? i : 0).pin(op.slot(body).pinned()));
    }
    slots.add(op.slot(body));
    children.add(let.child(body));
    Role role = inOrder ? Role.LET_IN_ORDER : Role.LET;
    return Term.of(Op.form("", op.effect(), slots).withRole(role), children::get);
  }
}
