package dev.refrain.dialect.elisp.forms;

import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import dev.refrain.text.WordList;
import java.util.List;
import java.util.Set;

/** Reads the common clauses of {@code cl-loop}. A loop with any other does not fit. */
final class LoopClauses {
  private static final Set<String> BINDING = Set.of("for", "as", "with");
  private static final Set<String> STEPPING =
      WordList.setOf("in on across from upfrom downfrom to upto downto below above by = then");
  private static final Set<String> WITH_EXPRESSION =
      WordList.setOf(
          """
          repeat while until always never thereis if when unless return collect collecting append
          appending nconc nconcing concat vconcat sum summing count counting maximize minimize
          """);
  private static final Set<String> WITH_STATEMENTS = Set.of("do", "doing", "initially", "finally");
  private static final Set<String> JOINING = Set.of("else", "end", "and");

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
    if (BINDING.contains(word)) {
      return variable() && !next().equals("and");
    }
    if (WITH_STATEMENTS.contains(word)) {
      int start = at;
      while (at < nodes.size() && nodes.get(at).isList()) {
        at++;
      }
      return at == start || to.operand(Part.Kind.SEQUENCE, nodes.subList(start, at), Slot.FIXED);
    }
    return JOINING.contains(word)
        || (WITH_EXPRESSION.contains(word) && expression(to.binders().size()));
  }

  private boolean variable() {
    int earlier = to.binders().size();
    boolean fits = at < nodes.size() && names(nodes.get(at++));
    while (fits && STEPPING.contains(next())) {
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
            : Binders.any(node, Part.Binding.HIDING, to);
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
