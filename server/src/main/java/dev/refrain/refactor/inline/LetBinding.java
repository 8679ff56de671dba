package dev.refrain.refactor.inline;

import static java.util.Objects.requireNonNull;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Variable;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.print.Page;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A variable that a {@code let} binds to the value of one expression.
 *
 * @param index of the variable among the binders, and of its value among the children
 */
record LetBinding(Entry entry, Expr let, int index, List<Occurrence> uses) {
  /** Refuses unless an occurrence is of such a variable. */
  static LetBinding of(Program program, Occurrence local) {
    Node binder = requireNonNull(local.binder());
    Expr let =
        local.entry().expr().pathTo(binder.span()).stream()
            .filter(it -> isLet(it.op()) && it.binders().contains(binder))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "'" + local.name() + "' is a local variable that no plain let binds"));
    List<Occurrence> uses =
        program.references().like(local).stream().filter(Occurrence::isUse).toList();
    return new LetBinding(local.entry(), let, let.binders().indexOf(binder), uses);
  }

  static boolean isLet(Op op) {
    return op.role() == Role.LET || op.role() == Role.LET_IN_ORDER;
  }

  Node binder() {
    return let.binders().get(index);
  }

  Expr value() {
    return let.child(index);
  }

  /** Refuses unless the value may be written in the place of a use, as far as that place goes. */
  void requireFitAt(Program program, Occurrence use) {
    uses.forEach(Inlinable::requireUnassigned);
    Op value = value().op();
    if (use.role() == Occurrence.Role.CALL
        && !Inlinable.canHeadCall(Page.of(program, entry), value)) {
      throw new Refusal("the value of '" + use.name() + "' may not be a function");
    }
    List<Expr> path = let.pathTo(use.span());
    Expr parent = path.get(path.size() - 2);
    Slot slot = parent.op().slot(parent.children().indexOf(path.get(path.size() - 1)));
    if (slot.opening() == Slot.Opening.NONE && value.kind() != Op.Kind.VARIABLE) {
      throw new Refusal("at " + use.place() + " only a name can stand for '" + use.name() + "'");
    }
  }

  /** The code of the {@code let} without this binding, which must not be its only one. */
  Code removedFrom(Code code) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < code.children().size(); i++) {
      Slot slot = code.op().slot(i);
      slots.add(slot.binding(slot.binds() - (slot.binds() > index ? 1 : 0)));
    }
    List<Code> children = new ArrayList<>(code.children());
    List<Variable> binders = new ArrayList<>(code.binders());
    slots.remove(index);
    children.remove(index);
    binders.remove(index);
    Op op = Op.form("", code.op().effect(), slots).withRole(code.op().role());
    return new Code(op, code.span(), tokensWithout(code.tokens()), children, binders);
  }

  /** A comment on the binding's line goes with it. */
  private List<Token> tokensWithout(List<Token> all) {
    Span binding = extent();
    int value = all.indexOf(new Token.Child(index));
    int start = value;
    int end = value + 1;
    while (binding.contains(all.get(start - 1).span())) {
      start--;
    }
    while (binding.contains(all.get(end).span())) {
      end++;
    }
    boolean last = index == let.binders().size() - 1;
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

  /** The name and the value, with their brackets if they have some of their own. */
  private Span extent() {
    Span both = new Span(binder().start(), value().end());
    Node around = Nodes.covering(entry, both);
    return around.size() == 2 ? around.span() : both;
  }
}
