package dev.refrain.program;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Bisection;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Finds syntax by position. Spans count from the start of the form. */
public final class Nodes {
  private Nodes() {}

  /** The nodes that contain a span, outermost first. */
  public static List<Node> around(Node root, Span span) {
    List<Node> path = new ArrayList<>();
    Node node = root;
    while (node.span().contains(span)) {
      path.add(node);
      int index = lastStartingBy(node, span.start());
      if (index < 0) {
        break;
      }
      node = node.child(index);
    }
    return path;
  }

  /** The smallest expression that contains a span. */
  public static Expr expression(Entry entry, Span span) {
    List<Expr> path = entry.expr().pathTo(span);
    return path.get(path.size() - 1);
  }

  /** The smallest node that contains a span. */
  public static Node covering(Entry entry, Span span) {
    List<Node> path = around(entry.datum(), span);
    return path.get(path.size() - 1);
  }

  /** The outermost nodes inside a span. */
  public static List<Node> within(Entry entry, Span span) {
    Node around = covering(entry, span);
    return around.span().equals(span)
        ? List.of(around)
        : around.children().stream().filter(child -> span.contains(child.span())).toList();
  }

  /** The atoms and strings inside a span. */
  public static List<Node> leaves(Entry entry, Span span) {
    List<Node> leaves = new ArrayList<>();
    covering(entry, span)
        .forEach(
            node -> {
              if (node.isLeaf() && span.contains(node.span())) {
                leaves.add(node);
              }
            });
    return leaves;
  }

  /**
   * The spans of a file that are much the same code as a site: itself, and the lists around and
   * inside it that are within a factor of two of its length.
   */
  public static List<Span> muchTheSame(SyntaxTree file, Span site) {
    List<Span> spans = new ArrayList<>(List.of(site));
    PlacedForm placed = file.formAt(site.start());
    Node node = placed == null ? null : placed.form().datum();
    while (placed != null && node != null) {
      Span span = placed.span(node);
      if (!span.equals(site) && 2 * span.overlap(site) >= span.length()) {
        spans.add(span);
      }
      node =
          node.children().stream()
              .filter(it -> 2 * placed.span(it).overlap(site) > site.length())
              .findFirst()
              .orElse(null);
    }
    return spans;
  }

  /** The index of the last child that starts at or before an offset; -1 if none does. */
  public static int lastStartingBy(Node parent, int offset) {
    return Bisection.firstFailing(0, parent.size(), i -> parent.child(i).start() <= offset) - 1;
  }

  /** The whole of a definition, which need not be the whole of its form. */
  public static Span extent(Global global) {
    Entry entry = global.entry();
    Node name = global.definition().name();
    List<Node> path = around(entry.datum(), name.span());
    int parent = Math.max(0, path.size() - 2);
    // Metadata on the name, as in (defn ^:private f …), is a part of the name.
    while (parent > 0 && path.get(parent).kind() == Node.Kind.PREFIXED) {
      name = path.get(parent--);
    }
    // A name that heads its list is in a header, one level further in.
    boolean inHeader = parent > 0 && path.get(parent).child(0).equals(name);
    return path.get(inHeader ? parent - 1 : parent).span();
  }
}
