package dev.refrain.dialect.elisp.forms;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import java.util.List;

/** Reads the common clauses of {@code cl-loop}. A loop with any other does not fit. */
final class LoopClauses {

  private final List<Node> nodes;
  private final Reading to;
  private int at;

  private LoopClauses(List<Node> nodes, int at, Reading to) {
    this.nodes = nodes;
    this.at = at;
    this.to = to;
  }

  static int read(List<Node> nodes, int at, Reading to) {
    LoopClauses loop = new LoopClauses(nodes, at, to);
    // Each round assigns the same variables, which a closure can tell.
    to.unsettle();
    while (loop.at < nodes.size()) {
      if (!loop.clause()) {
        return Piece.MISFIT;
      }
    }
    return loop.seesOnlyEarlierVariables() ? loop.at : Piece.MISFIT;
  }

  private boolean clause() {
    String word = next();
    if (word.isEmpty() || !to.word(nodes.get(at++))) {
      return false;
    }
    if (EMACS_LISP.has("loop-binding", word)) {
      return variable() && !next().equals("and");
    }
    if (EMACS_LISP.has("loop-statements", word)) {
      int start = at;
      while (at < nodes.size() && nodes.get(at).isList()) {
        at++;
      }
      return at == start || to.operand(Part.Kind.SEQUENCE, nodes.subList(start, at), Slot.FIXED);
    }
    return EMACS_LISP.has("loop-joining", word)
        || (EMACS_LISP.has("loop-expression", word) && expression(to.binders().size()));
  }

  private boolean variable() {
    int earlier = to.binders().size();
    boolean fits = at < nodes.size() && names(nodes.get(at++));
    while (fits && EMACS_LISP.has("loop-stepping", next())) {
      boolean seesItself = next().equals("then");
      fits = to.word(nodes.get(at++)) && expression(seesItself ? to.binders().size() : earlier);
    }
    return fits;
  }

  private boolean names(Node node) {
    return node.isList()
        ? to.enter(node, Piece.each((it, same) -> names(it)))
        : (node.isAtom(".") || node.isAtom("nil"))
            ? to.word(node)
            : ElispBinders.any(node, Part.Binding.HIDING, to);
  }

  private boolean expression(int seen) {
    return at < nodes.size()
        && to.add(
            new Part.Operand(
                Part.Kind.EXPRESSION, List.of(nodes.get(at++)), Slot.BRANCH.binding(seen)));
  }

  /** Whether a clause sees the variables of later ones depends on its kind, so none may try. */
  private boolean seesOnlyEarlierVariables() {
    for (Part part : to.parts()) {
      if (part instanceof Part.Operand operand) {
        for (Node later : to.binders().subList(operand.slot().binds(), to.binders().size())) {
          if (operand.nodes().stream().anyMatch(it -> it.count(later.text()) > 0)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private String next() {
    return at < nodes.size() && nodes.get(at).isAtom() ? nodes.get(at).text() : "";
  }
}
