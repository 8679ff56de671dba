package dev.refrain.refactor.inline;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Editable;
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
import java.util.List;

/**
 * A variable that a {@code let}, or a definition in a body, binds to the value of one expression.
 *
 * @param owner the {@code let} or the body
 * @param value one of the owner's children
 */
record LocalBinding(Entry entry, Expr owner, Node binder, Expr value, List<Occurrence> uses) {
  /** Refuses unless an occurrence is of such a variable. */
  static LocalBinding of(Program program, Occurrence local) {
    Node binder = requireNonNull(local.binder());
    Expr owner = Nodes.expression(local.entry(), binder.span());
    if (!owner.binders().contains(binder)
        || !(isLet(program.dialect().desugared(owner.term()).op()) || definesLocals(owner))) {
      throw noValue(local);
    }
    List<Node> path = Nodes.around(local.entry().datum(), binder.span());
    List<Node> siblings = path.get(path.size() - 2).children();
    // Words such as a type or an equals sign may stand between the name and the value.
    List<Span> following =
        siblings.stream()
            .skip(siblings.indexOf(binder) + 1L)
            .takeWhile(it -> !owner.binders().contains(it))
            .map(Node::span)
            .toList();
    Expr value =
        owner.children().stream()
            .filter(it -> following.contains(it.span()))
            .filter(it -> it.op().kind() != Op.Kind.PART)
            .findFirst()
            .orElseThrow(() -> noValue(local));
    List<Occurrence> uses =
        program.references().like(local).stream().filter(Occurrence::isUse).toList();
    return new LocalBinding(local.entry(), owner, binder, value, uses);
  }

  private static Refusal noValue(Occurrence local) {
    return new Refusal(
        "'" + local.name() + "' is a local that no plain let or definition gives a value");
  }

  /** Whether code is a body that opens with definitions, whose names its every child sees. */
  static boolean definesLocals(Expr code) {
    Op op = code.op();
    return op.role() == Role.DEFINITION && op.arity() > 1 && op.slot(0).binds() > 0;
  }

  static boolean isLet(Op op) {
    return op.role() == Role.LET || op.role() == Role.LET_IN_ORDER;
  }

  /** The place of the value among the owner's children. */
  int child() {
    return owner.children().indexOf(value);
  }

  /** Refuses unless the value may be written in the place of some uses, as far as those go. */
  void requireFitAt(Program program, List<Occurrence> chosen) {
    chosen.forEach(Editable::require);
    uses.forEach(Inlinable::requireUnassigned);
    chosen.forEach(use -> requirePlace(program, use));
  }

  private void requirePlace(Program program, Occurrence use) {
    if (use.role() == Occurrence.Role.CALL
        && !Inlinable.canHeadCall(Page.of(program, entry), value.op())) {
      throw new Refusal("the value of '" + use.name() + "' may not be a function");
    }
    List<Expr> path = owner.pathTo(use.span());
    Expr parent = path.get(path.size() - 2);
    Slot slot = parent.op().slot(parent.children().indexOf(path.get(path.size() - 1)));
    if (slot.opening() == Slot.Opening.NONE && value.op().kind() != Op.Kind.VARIABLE) {
      throw new Refusal("at " + use.place() + " only a name can stand for '" + use.name() + "'");
    }
  }
}
