package dev.refrain.corpus;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Numbers;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Slot;
import dev.refrain.text.Limits;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * The language of research corpora: curried calls, de Bruijn variables, and no meaning beyond
 * substitution, so every term is a value.
 */
final class Curried implements Lowering {
  static final Curried LOWERING = new Curried();
  static final Op APPLY = Op.call(1, Effect.VALUE);
  static final Op LAMBDA =
      Op.form(
          "(lambda %e)", Effect.VALUE, List.of(new Slot(1, Slot.Timing.DELAYED, Slot.Opening.ANY)));

  private Curried() {}

  static Pricing pricing(Measure measure) {
    return new Pricing(measure, true, Effect.VALUE, Integer.MAX_VALUE);
  }

  @Override
  public Item lower(Node form) {
    List<Problem> problems = new ArrayList<>();
    return new Item(expression(form, 0, problems), List.of(), problems);
  }

  @Override
  public boolean isKeyword(String name) {
    return name.equals("lambda") || name.equals("lam") || name.equals("@");
  }

  private Expr expression(Node node, int depth, List<Problem> problems) {
    if (!node.isList()) {
      return Expr.of(leaf(node, depth, problems), node, List.of());
    }
    boolean explicit = node.head().equals("@");
    if (isKeyword(node.head()) && !explicit) {
      if (node.size() != 2) {
        return malformed(node, node.head() + " takes one expression", problems);
      }
      return Expr.of(LAMBDA, node, List.of(expression(node.child(1), depth + 1, problems)));
    }
    List<Node> parts = node.from(explicit ? 1 : 0);
    if (parts.isEmpty()) {
      return malformed(node, "a call needs a function", problems);
    }
    if (parts.size() > Limits.MAX_NESTING) {
      return malformed(
          node,
          "a curried call nests one level an argument, past the limit of " + Limits.MAX_NESTING,
          problems);
    }
    Expr call = expression(parts.get(0), depth, problems);
    for (Node argument : parts.subList(1, parts.size())) {
      call = Expr.of(APPLY, node, List.of(call, expression(argument, depth, problems)));
    }
    return call;
  }

  private Op leaf(Node node, int depth, List<Problem> problems) {
    String text = node.isAtom() ? node.text() : node.flat();
    if (isIndexed(text, '$')) {
      int index = text.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(text.substring(1));
      if (index < depth) {
        return Op.variable(index, Effect.VALUE);
      }
      problems.add(new Problem(node.span(), text + " is not bound by a lambda"));
    } else if (isIndexed(text, '#') || isKeyword(text)) {
      problems.add(new Problem(node.span(), text + " is reserved, and cannot be a primitive"));
    }
    return Op.atom(Numbers.canonical(text), Effect.VALUE);
  }

  private static boolean isIndexed(String atom, char sigil) {
    return atom.length() > 1
        && atom.charAt(0) == sigil
        && atom.chars().skip(1).allMatch(c -> c >= '0' && c <= '9');
  }

  private static Expr malformed(Node node, String message, List<Problem> problems) {
    problems.add(new Problem(node.span(), message));
    return Expr.of(Op.atom("()", Effect.VALUE), node, List.of());
  }
}
