package dev.refrain.rewrite;

import dev.refrain.dialect.SpecialForms;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Breaks new code into lines, as Lisp is usually written. */
final class Layout {
  static final int WIDTH = 80;

  /** Past this column more indentation only hurts, so deeper code stays on its line. */
  private static final int MAX_INDENT = 56;

  private static final int MAX_ALIGNED_HEAD = 16;

  /** Past this width a conditional reads better with a line for each branch. */
  private static final int MAX_FLAT_CONDITIONAL = 50;

  private final Pen pen;
  private final Map<Node, Integer> widths = new HashMap<>();

  private final Set<Node> bindingLists = new HashSet<>();

  private Layout(Pen pen) {
    this.pen = pen;
  }

  /** Writes code that has no comments. Several data go one below the other. */
  static void write(String flat, Lexicon lexicon, Pen pen) {
    SyntaxTree tree = SyntaxTree.parse(flat, lexicon);
    if (!tree.problems().isEmpty()) {
      pen.write(flat);
      return;
    }
    Layout layout = new Layout(pen);
    int column = pen.column();
    for (PlacedForm placed : tree.forms()) {
      Node datum = placed.form().datum();
      if (placed.offset() > 0) {
        pen.newLine(column);
      }
      if (datum != null) {
        layout.write(datum, 0);
      }
    }
  }

  /** So many closing brackets will follow on the same line. */
  private void write(Node node, int closers) {
    int start = pen.column();
    boolean fits = start + width(node) + closers <= WIDTH;
    if (node.size() == 0 || start > MAX_INDENT || (fits && !needsBreak(node))) {
      pen.write(node.flat());
      return;
    }
    pen.write(node.text());
    int onFirstLine = onFirstLine(node);
    if (hasBody(node) && (node.head().startsWith("let") || node.head().equals("do"))) {
      bindingLists.add(node.child(onFirstLine - 1));
    }
    int indent = pen.column();
    boolean atoms = node.children().stream().allMatch(Node::isLeaf);
    for (int i = 0; i < node.size(); i++) {
      Node child = node.child(i);
      int after = i == node.size() - 1 ? closers + node.closer().length() : 0;
      if (i == 1 && !node.head().isEmpty()) {
        indent = hasBody(node) || onFirstLine == 1 ? start + 2 : pen.column() + 1;
      }
      boolean fills = atoms && !hasBody(node) && pen.column() + 1 + width(child) + after <= WIDTH;
      if (i >= onFirstLine && !fills) {
        pen.newLine(i == 2 && node.head().equals("do") ? start + 4 : indent);
      } else if (i > 0) {
        pen.write(" ");
      }
      write(child, after);
    }
    pen.write(node.closer());
  }

  private static int onFirstLine(Node node) {
    if (hasBody(node)) {
      return node.head().equals("let") && node.child(1).isAtom() ? 3 : 2;
    }
    boolean aligned = !node.head().isEmpty() && node.head().length() <= MAX_ALIGNED_HEAD;
    return aligned && !node.head().equals("begin") ? 2 : 1;
  }

  /** Whether some operands come first, and then a body that is indented by two. */
  private static boolean hasBody(Node node) {
    return SpecialForms.leadingOperands(node) > 0 && node.size() > 2;
  }

  /** Functions, bindings, clauses and statements read best on lines of their own, even if short. */
  private boolean needsBreak(Node node) {
    if (bindingLists.contains(node)) {
      return node.size() > 1 && node.children().stream().anyMatch(it -> it.atoms() > 2);
    }
    return switch (node.head()) {
      case "if" ->
          width(node) > MAX_FLAT_CONDITIONAL || node.children().stream().anyMatch(this::needsBreak);
      case "define" -> node.size() > 2 && node.child(1).isList();
      case "let", "let*", "letrec", "letrec*", "do", "cond", "case", "begin" -> node.size() > 2;
      case "lambda", "when", "unless" ->
          node.size() > 3 || node.children().stream().anyMatch(this::needsBreak);
      default -> node.isList() && node.children().stream().anyMatch(this::needsBreak);
    };
  }

  private int width(Node node) {
    Integer known = widths.get(node);
    if (known == null) {
      int width = node.text().length() + node.closer().length() + Math.max(0, node.size() - 1);
      for (Node child : node.children()) {
        width += width(child);
      }
      known = width;
      widths.put(node, known);
    }
    return known;
  }
}
