package dev.refrain.dialect.elisp.forms;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Slot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the common clauses of {@code cl-loop}. A loop with any other does not fit. */
final class LoopClauses {

  private final List<Node> nodes;
  private final Reading to;
  private int at;
  private final Set<String> accumulators = new HashSet<>();

  private LoopClauses(List<Node> nodes, int at, Reading to) {
    this.nodes = nodes;
    this.at = at;
    this.to = to;
  }

  static int read(List<Node> nodes, int at, Reading to) {
    LoopClauses loop = new LoopClauses(nodes, at, to);
    // Each round assigns the same variables, which a closure can tell.
    to.step();
    if (to.names().scope().binds("it")) {
      return Piece.MISFIT;
    }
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
      return at == start || statements(nodes.subList(start, at));
    }
    if (EMACS_LISP.has("loop-accumulating", word)) {
      return expression(to.binders().size())
          && (!next().equals("into") || (word() && accumulator()));
    }
    return EMACS_LISP.has("loop-joining", word)
        || (EMACS_LISP.has("loop-expression", word) && expression(to.binders().size()));
  }

  private boolean statements(List<Node> run) {
    return to.operand(
        run.stream().anyMatch(LoopClauses::hasIt) ? Part.Kind.FOREIGN : Part.Kind.SEQUENCE,
        run,
        Slot.FIXED);
  }

  /** The loop puts the value of its last test in the place of that word, wherever it stands. */
  private static boolean hasIt(Node code) {
    return code.count("it") > 0;
  }

  private boolean word() {
    return at < nodes.size() && to.word(nodes.get(at++));
  }

  /** The first {@code into} binds it for the whole loop. */
  private boolean accumulator() {
    String name = next();
    if (name.isEmpty()) {
      return false;
    }
    return accumulators.add(name)
        ? to.binders().stream().noneMatch(it -> it.isAtom(name))
            && ElispBinders.any(nodes.get(at++), Part.Binding.HIDING, to)
        : to.operand(Part.Kind.TARGET, nodes.get(at++), Slot.CLOSED);
  }

  /** Reads {@code being the hash-keys of table using (hash-values v)} and its like. */
  private boolean being(int earlier) {
    return word()
        && next().matches("the|each")
        && word()
        && EMACS_LISP.has("loop-kinds", next())
        && word()
        && next().matches("of|in")
        && word()
        && expression(earlier)
        && (!next().equals("using")
            || (word()
                && at < nodes.size()
                && nodes.get(at).size() == 2
                && to.enter(nodes.get(at++), Piece.afterWord((it, same) -> names(it)))));
  }

  private boolean variable() {
    int earlier = to.binders().size();
    boolean fits = at < nodes.size() && names(nodes.get(at++));
    if (fits && next().equals("being")) {
      return being(earlier);
    }
    while (fits && EMACS_LISP.has("loop-stepping", next())) {
      boolean seesItself = next().equals("then");
      fits = to.word(nodes.get(at++)) && expression(seesItself ? to.binders().size() : earlier);
    }
    return fits;
  }

  private boolean names(Node node) {
    return !node.isAtom("it")
        && (node.isList()
            ? to.enter(node, Piece.each((it, same) -> names(it)))
            : (node.isAtom(".") || node.isAtom("nil"))
                ? to.word(node)
                : ElispBinders.any(node, Part.Binding.HIDING, to));
  }

  private boolean expression(int seen) {
    return at < nodes.size()
        && to.add(
            new Part.Operand(
                hasIt(nodes.get(at)) ? Part.Kind.FOREIGN : Part.Kind.EXPRESSION,
                List.of(nodes.get(at++)),
                Slot.BRANCH.binding(seen)));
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
