package dev.refrain.code;

import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.List;

/** Takes one binding out of a form that has others. */
public final class Unbinding {
  private Unbinding() {}

  /** The form without one of its binders, and without the child that is that one's value. */
  public static Code of(Code form, int binder, int value) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < form.children().size(); i++) {
      Slot slot = form.op().slot(i);
      slots.add(slot.binding(slot.binds() - (slot.binds() > binder ? 1 : 0)));
    }
    List<Code> children = new ArrayList<>(form.children());
    List<Variable> binders = new ArrayList<>(form.binders());
    slots.remove(value);
    children.remove(value);
    Variable variable = binders.remove(binder);
    Op op = Op.form("", form.op().effect(), slots).withRole(form.op().role());
    return new Code(
        op, form.span(), tokensWithout(form.tokens(), variable, value), children, binders);
  }

  /** The comments on the binding's line are left for the caller to place. */
  private static List<Token> tokensWithout(List<Token> all, Variable variable, int value) {
    int end = all.indexOf(new Token.Child(value)) + 1;
    int start = end - 1;
    while (!(all.get(start) instanceof Token.Name name && name.variable().equals(variable))) {
      start--;
    }
    // A list that closes after the value and holds no other name is the binding's own.
    if (all.get(code(all, end)) instanceof Token.Close close) {
      int open = start;
      while (open > 0
          && !(all.get(open) instanceof Token.Open it && it.span().start() == close.opened())) {
        open--;
      }
      if (all.subList(open, start).stream().noneMatch(Token.Name.class::isInstance)) {
        start = open;
        end = code(all, end) + 1;
      }
    }
    boolean last = all.get(code(all, end)) instanceof Token.Close;
    while (all.get(end).isBlank() || all.get(end) instanceof Token.Comment) {
      if (all.get(end++) instanceof Token.Break && !last) {
        break;
      }
    }
    while (last && all.get(start - 1).isBlank()) {
      start--;
    }
    List<Token> kept = new ArrayList<>(all.subList(0, start));
    for (Token token : all.subList(end, all.size())) {
      kept.add(token instanceof Token.Child child ? new Token.Child(child.index() - 1) : token);
    }
    return kept;
  }

  /** The first token from an index on that is no blank and no comment. */
  private static int code(List<Token> all, int from) {
    return all.get(from).isBlank() || all.get(from) instanceof Token.Comment
        ? code(all, from + 1)
        : from;
  }
}
