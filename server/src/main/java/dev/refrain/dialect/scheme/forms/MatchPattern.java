package dev.refrain.dialect.scheme.forms;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a pattern of Wright's and Shinn's {@code match}, as far as all versions of it agree. */
final class MatchPattern {

  private final Reading to;
  private final Part.Binding binding;
  private final Set<String> bound = new HashSet<>();

  /** The variables of the alternative that is being read, bound by it or before it. */
  private Set<String> named = new HashSet<>();

  private MatchPattern(Reading to, Part.Binding binding) {
    this.to = to;
    this.binding = binding;
  }

  static boolean read(Node pattern, Part.Binding binding, Reading to) {
    // A pattern reads what it matches, and an ellipsis makes lists.
    to.does(Effect.ALLOCATES);
    return new MatchPattern(to, binding).pattern(pattern);
  }

  private boolean pattern(Node node) {
    if (node.isLeaf()) {
      return leaf(node);
    }
    if (node.kind() == Node.Kind.PREFIXED) {
      return node.text().equals("'")
          ? datum(node)
          : node.text().equals("`") && to.enter(node, Piece.one((it, same) -> quasi(it)));
    }
    return SCHEME.has("match-operators", Names.spelling(node.head()))
        ? to.isUnclaimed(node.child(0)) && to.enter(node, this::operation)
        : (node.isList() || node.text().equals("#("))
            && to.enter(node, Piece.each((it, same) -> pattern(it)));
  }

  private boolean leaf(Node node) {
    String word = Names.spelling(node.text());
    if (SCHEME.has("match-words", word)) {
      return to.isUnclaimed(node) && to.word(node);
    }
    if (!to.names().semantics().isName(node)) {
      return datum(node);
    }
    if (SCHEME.has("match-operators", word) || word.startsWith("..") || word.startsWith("__")) {
      return false;
    }
    named.add(node.text());
    // A second occurrence is compared with the first, or stands for it in another alternative.
    return bound.add(node.text())
        ? to.bind(node, binding)
        : to.operand(Part.Kind.EXPRESSION, node, Slot.FIXED);
  }

  private boolean datum(Node node) {
    return to.operand(Part.Kind.DATUM, node, Slot.CLOSED);
  }

  private int operation(List<Node> nodes, int at, Reading same) {
    to.word(nodes.get(0));
    List<Node> operands = nodes.subList(1, nodes.size());
    boolean fits =
        switch (Names.spelling(nodes.get(0).text())) {
          case "quote" -> operands.size() == 1 && datum(operands.get(0));
          case "and" -> all(operands);
          case "or" -> alternatives(operands, null);
          case "not" -> alternatives(operands, Set.of());
          case "?", "=" -> applied(operands, Slot.GUARDED);
          case "$" -> applied(operands, Slot.FIXED);
          default -> false;
        };
    return fits ? nodes.size() : Piece.MISFIT;
  }

  private boolean all(List<Node> patterns) {
    return patterns.stream().allMatch(this::pattern);
  }

  /** Each must name the same variables, or else the body might see an outer one. */
  private boolean alternatives(List<Node> patterns, @Nullable Set<String> required) {
    Set<String> around = named;
    Set<String> expected = required;
    for (Node alternative : patterns) {
      named = new HashSet<>();
      if (!pattern(alternative) || (expected != null && !expected.equals(named))) {
        return false;
      }
      expected = named;
      around.addAll(named);
    }
    named = around;
    return true;
  }

  /** A predicate, an accessor or a record type, and then patterns. */
  private boolean applied(List<Node> operands, Slot slot) {
    if (operands.isEmpty()
        || (slot.equals(Slot.GUARDED) && !SchemeTable.isOperator(operands.get(0), to))) {
      return false;
    }
    to.does(slot.equals(Slot.GUARDED) ? Effect.WRITES : Effect.READS);
    Part code =
        new Part.Operand(
            Part.Kind.EXPRESSION, operands.subList(0, 1), slot.binding(Reading.EITHER));
    return to.add(code) && all(operands.subList(1, operands.size()));
  }

  private boolean quasi(Node node) {
    if (node.isLeaf()) {
      String word = Names.spelling(node.text());
      return (node.isAtom(".") || to.names().semantics().isName(node))
          ? !word.startsWith("unquote") && !word.equals("quasiquote") && to.word(node)
          : datum(node);
    }
    return switch (node.text()) {
      case ",", ",@" -> to.enter(node, Piece.one((it, same) -> pattern(it)));
      case "(", "[", "#(", "'" -> to.enter(node, Piece.each((it, same) -> quasi(it)));
      default -> false;
    };
  }
}
