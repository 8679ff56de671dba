package dev.refrain.refactor.selection;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrences;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.syntax.Node;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The expression, or the run of statements, that a selection means. It may be off by brackets,
 * blanks and comments.
 *
 * @param path from the form down to the expression, or to the link of the first statement
 * @param statements how many the run has; 0 for an expression
 */
record Selected(Entry entry, List<Expr> path, int statements) {
  private static final String NO_EXPRESSION =
      "the selection is neither one expression nor a run of statements";

  /** Refuses, with the reason, unless a selection means code that can be seen into. */
  static Selected of(Program program, Location selection) {
    Span span = selection.span();
    if (span.isEmpty()) {
      throw new Refusal("no code is selected");
    }
    List<Entry> touched =
        program.entries(selection.path()).stream()
            .filter(it -> it.placed().span().overlaps(span) && !wordsIn(it, span).isEmpty())
            .toList();
    if (touched.size() != 1) {
      throw new Refusal(
          touched.isEmpty()
              ? "no code is selected"
              : "the selection spans several top-level forms");
    }
    Entry entry = touched.get(0);
    if (!entry.isSound()) {
      throw new Refusal("the selection is in a form that has an error, or may not be edited");
    }
    List<Span> words = wordsIn(entry, span);
    Span core = new Span(words.get(0).start(), words.get(words.size() - 1).end());
    List<Expr> around = entry.expr().pathTo(core);
    List<Selected> candidates = new ArrayList<>();
    for (int i = 0; i < around.size(); i++) {
      candidates.add(candidate(entry, around.subList(0, i + 1), core));
    }
    int start = span.start() - entry.placed().offset();
    int end = span.end() - entry.placed().offset();
    return candidates.stream()
        .filter(it -> it.statements != 1 && it.hasOnly(words))
        .min(
            Comparator.comparingInt(
                it -> Math.abs(it.span().start() - start) + Math.abs(it.span().end() - end)))
        .orElseThrow(() -> new Refusal(whyNot(around.get(around.size() - 1))))
        .requireExpression();
  }

  private static Selected candidate(Entry entry, List<Expr> path, Span core) {
    int statements = 0;
    for (Expr link = path.get(path.size() - 1);
        link.op().isLink() && link.start() < core.end();
        link = link.child(1)) {
      statements++;
    }
    return new Selected(entry, path, statements);
  }

  /** The atoms, strings and empty lists that a span of the file reaches into. */
  private static List<Span> wordsIn(Entry entry, Span inFile) {
    List<Span> words = new ArrayList<>();
    entry
        .datum()
        .forEach(
            node -> {
              if (node.size() == 0 && entry.placed().span(node).overlaps(inFile)) {
                words.add(node.span());
              }
            });
    return words;
  }

  private boolean hasOnly(List<Span> words) {
    Span span = span();
    Span first = words.get(0);
    Span last = words.get(words.size() - 1);
    return span.contains(first)
        && span.contains(last)
        && !hasWord(entry.datum(), new Span(span.start(), first.start()))
        && !hasWord(entry.datum(), new Span(last.end(), span.end()));
  }

  private static boolean hasWord(Node node, Span span) {
    return !span.isEmpty()
        && node.span().overlaps(span)
        && (node.size() == 0 || node.children().stream().anyMatch(it -> hasWord(it, span)));
  }

  private static String whyNot(Expr innermost) {
    Obstacle obstacle = innermost.obstacle();
    if (obstacle != null) {
      return "the selection is in code that cannot be seen into, as " + obstacle;
    }
    return Occurrences.isQuoted(innermost.op())
        ? "the selection is part of a quotation"
        : innermost.op().role() == Role.REPORT
            ? "the selection is part of code whose text is shown"
            : NO_EXPRESSION;
  }

  private Selected requireExpression() {
    for (Expr around : path.subList(0, path.size() - 1)) {
      if (around.op().kind() == Op.Kind.OPAQUE) {
        throw new Refusal(whyNot(around));
      }
    }
    Obstacle obstacle = expr().obstacle();
    if (obstacle != null) {
      throw new Refusal("the selection cannot be seen into, as " + obstacle);
    }
    Op op = expr().op();
    if (op.kind() == Op.Kind.VARIABLE || (op.kind() == Op.Kind.ATOM && !op.role().isLiteral())) {
      throw new Refusal("the selection is a name already");
    }
    Guess around = isGuessedOperand(path) ? path.get(path.size() - 2).op().guess() : null;
    if (around != null) {
      throw new Refusal("the selection may be no expression, as " + around);
    }
    if (statements == 0 && !isExpression(entry, path)) {
      throw new Refusal(
          op.role() == Role.DEFINITION || op.role().isFunction()
              ? "the selection is a definition"
              : op.kind() == Op.Kind.PART
                  ? NO_EXPRESSION
                  : "the selection must stay written where it is");
    }
    return this;
  }

  /** Whether any other expression could stand at the end of a path from a form. */
  static boolean isExpression(Entry entry, List<Expr> path) {
    Expr expr = path.get(path.size() - 1);
    Op op = expr.op();
    if (isGuessedOperand(path) || op.keepsItsShape()) {
      return false;
    }
    if (op.kind() == Op.Kind.PART) {
      // A body that opens with definitions is several data, and stands for its value.
      List<Node> nodes = Nodes.around(entry.datum(), expr.span());
      return op.role() == Role.DEFINITION
          && !nodes.get(nodes.size() - 1).span().equals(expr.span());
    }
    if (op.kind() == Op.Kind.CALL || op.kind() == Op.Kind.FORM) {
      return true;
    }
    return op.role() != Role.REPORT
        && !op.isForeign()
        && (path.size() == 1 || slot(path).opening() != Slot.Opening.NONE);
  }

  private static boolean isGuessedOperand(List<Expr> path) {
    return path.size() > 1 && path.get(path.size() - 2).op().isGuessedCall();
  }

  /** The place, in its parent, of the last expression of a path that has at least two. */
  static Slot slot(List<Expr> path) {
    Expr parent = path.get(path.size() - 2);
    return parent.op().slot(parent.children().indexOf(path.get(path.size() - 1)));
  }

  Expr expr() {
    return path.get(path.size() - 1);
  }

  /** In the form. */
  Span span() {
    return extent(expr(), statements);
  }

  /** The text of an expression, or of so many statements from a link on. */
  static Span extent(Expr first, int statements) {
    Expr last = first;
    for (int i = 1; i < statements; i++) {
      last = last.child(1);
    }
    return new Span(first.start(), (statements == 0 ? last : last.child(0)).end());
  }
}
