package dev.refrain.refactor.inline;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrences;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.text.Lines;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the expressions of one form into {@link Code}. */
final class CodeReader {
  private final Entry entry;
  private final String text;
  private final Map<Node, Variable> variables = new HashMap<>();
  private final List<Variable> scope = new ArrayList<>();

  /** By offset: the binders met so far, the comments, and the leaves that run over a line. */
  private final Map<Integer, Node> binders = new HashMap<>();

  private final Map<Integer, Span> comments = new HashMap<>();
  private final Map<Integer, Span> longLeaves = new HashMap<>();

  /** The column of each offset; empty until a line break is met. */
  private int[] columns = {};

  CodeReader(Entry entry) {
    this.entry = entry;
    text = entry.form().text();
    entry.form().comments().forEach(comment -> comments.put(comment.start(), comment));
    entry
        .datum()
        .forEach(
            node -> {
              if (Lines.hasBreak(node.text())) {
                longLeaves.put(node.start(), node.span());
              }
            });
  }

  Variable variable(Node binder) {
    binders.put(binder.start(), binder);
    return variables.computeIfAbsent(binder, node -> new Variable(node.text()));
  }

  /** Reads an expression that stands under these binders. */
  Code read(Expr expr, List<Node> enclosing) {
    int depth = scope.size();
    enclosing.forEach(binder -> scope.add(variable(binder)));
    Code code = read(expr);
    scope.subList(depth, scope.size()).clear();
    return code;
  }

  private Code read(Expr expr) {
    Op op = expr.op();
    if (op.kind() == Op.Kind.VARIABLE) {
      return Code.use(scope.get(scope.size() - 1 - op.index()), op, expr.span());
    }
    List<Variable> bound = expr.binders().stream().map(this::variable).toList();
    List<Code> children = new ArrayList<>();
    List<Piece> pieces = new ArrayList<>();
    List<Variable> spells = new ArrayList<>();
    int from = expr.start();
    for (int i = 0; i < op.arity(); i++) {
      Expr child = expr.child(i);
      cut(expr, new Span(from, child.start()), pieces, spells);
      pieces.add(new Piece.Child(i));
      children.add(read(child, expr.bindersOf(i)));
      from = child.end();
    }
    cut(expr, new Span(from, expr.end()), pieces, spells);
    return new Code(
        new Code.Writing(op, expr.span(), pieces, globals(expr)), children, bound, spells);
  }

  private List<String> globals(Expr expr) {
    if (!Occurrences.isOpaque(expr.op())) {
      return expr.op().kind() == Op.Kind.ATOM ? List.of(expr.op().name()) : List.of();
    }
    Set<Span> locals = expr.children().stream().map(Expr::span).collect(Collectors.toSet());
    return Nodes.leaves(entry, expr.span()).stream()
        .filter(leaf -> !locals.contains(leaf.span()))
        .map(Node::text)
        .toList();
  }

  /** Cuts the text between two children into pieces. */
  private void cut(Expr expr, Span gap, List<Piece> pieces, List<Variable> spells) {
    int plain = gap.start();
    int at = plain;
    while (at < gap.end()) {
      Node binder = binders.get(at);
      Span comment = comments.get(at);
      Piece piece;
      int end;
      if (binder != null) {
        piece = new Piece.Name(spells.size());
        spells.add(variable(binder));
        end = binder.end();
      } else if (comment != null) {
        piece = Piece.Comment.of(entry, comment);
        end = comment.end();
      } else if (Lines.isBreak(text.charAt(at))) {
        end = Lines.next(text, at);
        end += Lines.indentation(text, end).length();
        piece =
            Lines.isBreak(text.charAt(end))
                ? new Piece.BlankLine()
                : new Piece.Break(indent(expr, end));
      } else {
        Span leaf = longLeaves.get(at);
        at = leaf == null ? at + 1 : leaf.end();
        continue;
      }
      addText(plain, at, pieces);
      pieces.add(piece);
      plain = end;
      at = end;
    }
    addText(plain, gap.end(), pieces);
  }

  /**
   * What hangs to the left of its own bracket would land anywhere once moved, so it is pulled in.
   */
  private int indent(Expr expr, int lineContent) {
    int indent = column(lineContent) - column(expr.start());
    if (expr.op().kind() != Op.Kind.PART) {
      return indent > 0 ? indent : 2;
    }
    // A part may start in the middle of its list, and has no bracket of its own.
    return expr.op().isLink() ? Math.max(0, indent) : indent;
  }

  private int column(int offset) {
    if (columns.length == 0) {
      columns = new int[text.length() + 1];
      columns[0] = Lines.column(entry.source().text(), entry.placed().offset());
      for (int i = 0; i < text.length(); i++) {
        columns[i + 1] = Lines.advance(columns[i], text.charAt(i));
      }
    }
    return columns[offset];
  }

  private void addText(int start, int end, List<Piece> pieces) {
    if (start < end) {
      pieces.add(new Piece.Text(text.substring(start, end)));
    }
  }
}
