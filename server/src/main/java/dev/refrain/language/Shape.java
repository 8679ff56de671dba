package dev.refrain.language;

import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import java.util.ArrayList;
import java.util.List;

/** Builds the expression for a special form from left to right, and its template along with it. */
public final class Shape {
  private final StringBuilder template = new StringBuilder();
  private final List<Slot> slots = new ArrayList<>();
  private final List<Expr> children = new ArrayList<>();
  private final List<Node> binders = new ArrayList<>();

  /** Starts with an opening bracket and a keyword. */
  public static Shape of(String keyword) {
    return new Shape().open().word(keyword);
  }

  /** A top-level form that is neither looked into nor ever a site. */
  public static Expr sealed(Node form) {
    int atoms = form.atoms() - (form.head().equals("define") ? 1 : 0);
    return Expr.of(
        Op.part(Template.word(form.flat()), atoms, Effect.WRITES, List.of()), form, List.of());
  }

  public Shape open() {
    return append("(");
  }

  public Shape close() {
    template.append(')');
    return this;
  }

  public Shape word(String word) {
    return append(Template.word(word));
  }

  public Shape binder(Node name) {
    binders.add(name);
    return append(Template.BINDER);
  }

  public Shape child(Slot slot, Expr child) {
    slots.add(slot);
    children.add(child);
    return append(Template.CHILD);
  }

  /** Closes the form as an expression. */
  public Expr form(Node node, Effect effect) {
    return build(Op.form(close().template.toString(), effect, slots), node);
  }

  /** Closes the form as a part. The word {@code define} is not counted in its size. */
  public Expr part(Node node, Effect effect) {
    String text = close().template.toString();
    int atoms = Template.atoms(text) - (text.startsWith("(define ") ? 1 : 0);
    return build(Op.part(text, atoms, effect, slots), node);
  }

  private Expr build(Op op, Node node) {
    return new Expr(op, node.start(), node.end(), children, binders);
  }

  private Shape append(String token) {
    boolean first = template.isEmpty() || template.charAt(template.length() - 1) == '(';
    template.append(first ? "" : " ").append(token);
    return this;
  }
}
