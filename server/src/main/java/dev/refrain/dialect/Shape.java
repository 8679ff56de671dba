package dev.refrain.dialect;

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
    return Expr.of(
        Op.part(Template.word(form.flat()), form.atoms(), Effect.WRITES, List.of()),
        form,
        List.of());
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
    return new Expr(
        Op.form(close().template.toString(), effect, slots),
        node.start(),
        node.end(),
        children,
        binders);
  }

  /** Closes the form as a part. */
  public Expr part(Node node, Effect effect) {
    return close().fragment(node.start(), node.end(), effect);
  }

  /** What has been built, as a part that is only a stretch of some form. */
  public Expr fragment(int start, int end, Effect effect) {
    String text = template.toString();
    return new Expr(
        Op.part(text, Template.atoms(text), effect, slots), start, end, children, binders);
  }

  private Shape append(String token) {
    boolean first = template.isEmpty() || template.charAt(template.length() - 1) == '(';
    template.append(first ? "" : " ").append(token);
    return this;
  }
}
