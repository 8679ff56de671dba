package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Paraphrases;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Puts the code of some sites into the words of one of them, the model, so that they compare. */
final class Rewording {
  private final Paraphrases paraphrases;
  private final int model;

  /** Parts of reworded code that no site has written, and so none can pass. */
  private final Set<Expr> unwritten = new HashSet<>();

  /**
   * A function's whole body is the model if there is one, as the other sites may come to call it.
   */
  Rewording(Paraphrases paraphrases, List<Spot> sites) {
    this.paraphrases = paraphrases;
    model = Math.max(0, sites.stream().map(Spot::isWholeBody).toList().indexOf(true));
  }

  /** The sites' code at one place, with the outermost part of each worded as the model's is. */
  List<Expr> of(List<Expr> exprs) {
    List<Expr> all = exprs;
    for (int i = 0; i < exprs.size(); i++) {
      Paraphrases.Reworded other = paraphrases.after(exprs.get(model).term(), exprs.get(i).term());
      if (other != null) {
        all = new ArrayList<>(all);
        all.set(i, rebuilt(other.term(), exprs.get(i), parts(exprs.get(i), other.term())));
      }
    }
    return all;
  }

  boolean isWritten(Expr expr) {
    return !unwritten.contains(expr);
  }

  /** The parts of some code that may be operands of the same code in other words. */
  private static List<Expr> parts(Expr code, Term reworded) {
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < code.children().size(); i++) {
      Expr child = code.child(i);
      if (reworded.contains(child.term()::equals)) {
        parts.add(child);
      } else if (code.op().slot(i).binds() == 0) {
        parts.addAll(parts(child, reworded));
      }
    }
    return parts;
  }

  private Expr rebuilt(Term term, Expr whole, List<Expr> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).term().equals(term)) {
        return parts.remove(i);
      }
    }
    List<Expr> children = term.children().stream().map(it -> rebuilt(it, whole, parts)).toList();
    Expr made = new Expr(term.op(), whole.start(), whole.end(), children, List.of());
    unwritten.add(made);
    return made;
  }
}
