package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import dev.refrain.term.Template;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the expression for a special form from left to right, and its template along with it. */
public final class Shape {
  /** Sizes leave out this word at the head of a list, as the research on library learning does. */
  static final String UNCOUNTED = "define";

  private final StringBuilder template = new StringBuilder();
  private final List<Slot> slots = new ArrayList<>();
  private final List<Expr> children = new ArrayList<>();
  private final List<Node> binders = new ArrayList<>();
  private final List<String> keys = new ArrayList<>();
  private int atoms;
  private @Nullable Guess guess;

  /** Whether the next token follows without a space. */
  private boolean opening = true;

  /** The size of a node that is not looked into. */
  public static int atoms(Node node) {
    return node.atoms() - (node.head().equals(UNCOUNTED) ? 1 : 0);
  }

  /** A top-level form that is neither looked into nor ever a site. */
  public static Expr sealed(Node form) {
    Op op = Op.part(Template.word(form.flat()), atoms(form), Effect.WRITES, List.of());
    return Expr.of(op, form, List.of());
  }

  /** A word that no function may hold or wrap, and so neither any code that it is the head of. */
  public static Expr unmovable(Node word, Obstacle obstacle) {
    Op op = Op.opaque(word.text(), 1, 0, Effect.WRITES).withRole(Role.IN_FRAME);
    return Expr.of(op, word, List.of()).blockedBy(obstacle);
  }

  /** The operator of a node that is data. */
  public static Op quoted(Node node, boolean symbol) {
    return Op.opaque(node.flat(), atoms(node), 0, Effect.VALUE)
        .withRole(symbol ? Role.QUOTED_SYMBOL : Role.QUOTED_DATA);
  }

  /** The kind of a literal, by the marks that the Lisps have in common. */
  public static Role role(Node literal) {
    String text = literal.text();
    if (literal.isString()) {
      return Role.STRING;
    }
    if (!text.startsWith("#") || text.length() < 2) {
      return text.equals(".") ? Role.CONSTANT : Role.NUMBER;
    }
    return switch (Character.toLowerCase(text.charAt(1))) {
      case '\\' -> Role.CHARACTER;
      case 't', 'f' -> Role.BOOLEAN;
      case 'b', 'o', 'd', 'x', 'e', 'i' -> Role.NUMBER;
      default -> Role.CONSTANT;
    };
  }

  /** Adds the bracket or the prefix of a node. All lists get the same brackets. */
  public void open(Node node) {
    append(node.isList() ? "(" : Template.word(node.text()), node.kind() == Node.Kind.PREFIXED);
    opening = true;
  }

  public void close(Node node) {
    template.append(node.isList() ? ")" : node.closer());
    opening = false;
  }

  public void word(Node word) {
    append(Template.word(word.text()), !(opening && word.isAtom(UNCOUNTED)));
  }

  /** A key is a binder whose spelling means something too. */
  public void binder(Node name, boolean key) {
    binders.add(name);
    if (key) {
      keys.add(name.text());
    }
    if (!name.isImplied()) {
      append(Template.BINDER, true);
    }
  }

  public void restOn(@Nullable Guess head) {
    guess = head;
  }

  /** A word of a call that names the parameter which the next argument goes to. */
  public void key(Node word, String parameter) {
    keys.add(parameter);
    word(word);
  }

  public void child(Slot slot, Expr child) {
    slots.add(slot);
    children.add(child);
    append(Template.CHILD, false);
  }

  /** What has been built, as an expression. */
  public Expr form(Node node, Effect effect, Role role, @Nullable Symbol keyword) {
    Op op =
        Op.special(Op.Kind.FORM, template.toString(), atoms, effect, slots, role, keyword, keys);
    return new Expr(op.withGuess(guess), node.start(), node.end(), children, binders);
  }

  /** What has been built, as a call of its first child. */
  public Expr call(Node node, Effect effect) {
    Op op =
        Op.special(Op.Kind.CALL, template.toString(), atoms, effect, slots, Role.NONE, null, keys);
    return new Expr(op, node.start(), node.end(), children, binders);
  }

  /** What has been built, as a part. */
  public Expr part(Node node, Effect effect, Role role) {
    return fragment(node.start(), node.end(), effect, role);
  }

  /** What has been built, as a part that is only a stretch of some form. */
  public Expr fragment(int start, int end, Effect effect, Role role) {
    Op op = Op.special(Op.Kind.PART, template.toString(), atoms, effect, slots, role, null, keys);
    return new Expr(op.withGuess(guess), start, end, children, binders);
  }

  private void append(String token, boolean counts) {
    template.append(opening ? "" : " ").append(token);
    atoms += counts ? 1 : 0;
    opening = false;
  }
}
