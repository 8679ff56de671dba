package dev.refrain.refactor.inline;

import dev.refrain.code.Code;
import dev.refrain.code.Trivia;
import dev.refrain.code.Unbinding;
import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.ValueCount;
import dev.refrain.rewrite.StatementChains;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.util.List;

/**
 * Inline variable: writes the value of a local at all its uses, and removes the binding. A {@code
 * let} that binds nothing else gives way to its body.
 *
 * <pre>
 * (let ((|area (* w h))) (+ area 1))   →   (+ (* w h) 1)
 * </pre>
 *
 * <p>It is refused if anything could tell that the value is computed later, more often or not at
 * all, or could tell two copies of it apart.
 */
public final class InlineVariable {
  private final Program program;
  private final LocalBinding binding;
  private final Entry entry;
  private final CodeReader reader;
  private final String name;

  private InlineVariable(Program program, LocalBinding binding) {
    this.program = program;
    this.binding = binding;
    entry = binding.entry();
    reader = new CodeReader(program, entry);
    name = "'" + binding.binder().text() + "'";
  }

  /**
   * Inlines the variable whose binder or use is at the cursor.
   *
   * @throws Refusal with the reason, if that cannot be done
   */
  public static Inline at(Program program, Location cursor) {
    Occurrence local =
        program
            .references()
            .at(cursor)
            .filter(Occurrence::isLocal)
            .orElseThrow(() -> new Refusal("there is no local variable here to inline"));
    return new InlineVariable(program, LocalBinding.of(program, local)).inline();
  }

  private Inline inline() {
    List<Occurrence> uses = binding.uses();
    if (uses.isEmpty()) {
      throw new Refusal(name + " is not used");
    }
    binding.requireFitAt(program, uses);
    requirePlain();
    uses.forEach(this::requireSameValueAt);
    Code form = rewrite(reader.form(), StatementChains.Position.OPERAND);
    Inlining inlining = new Inlining(program, List.of(), false);
    inlining.substitute(binding, form);
    return new Inline(binding.binder().text(), uses.size(), inlining.change());
  }

  /** Refuses if the binding may do more than its text shows. */
  private void requirePlain() {
    binding
        .value()
        .forEach(
            part -> {
              if (part.obstacle() != null) {
                throw new Refusal(
                    "the value of " + name + " cannot be seen into, as " + part.obstacle());
              }
            });
    for (Node leaf : Nodes.leaves(entry, binding.owner().span())) {
      if (program.lowering(entry).namesHiddenIn(leaf.text()).contains(binding.binder().text())) {
        throw new Refusal("'" + leaf.text() + "' is not hygienic, and may use " + name);
      }
    }
  }

  /** These are the things that the check of an edit does not see. */
  private void requireSameValueAt(Occurrence use) {
    Term value = program.dialect().desugared(binding.value().term());
    List<Expr> path = binding.owner().pathTo(use.span());
    boolean repeated = false;
    Slot slot = Slot.STRICT;
    for (int i = 0; i < path.size() - 1; i++) {
      Op op = path.get(i).op();
      slot = op.slot(path.get(i).children().indexOf(path.get(i + 1)));
      repeated |=
          slot.timing() == Slot.Timing.DELAYED
              || (i > 0 && slot.timing() == Slot.Timing.GUARDED && !runsPartsOnce(op));
    }
    // A literal is one object however often it is evaluated, but a function is not.
    boolean copied = binding.uses().size() > 1;
    boolean madeAnew = repeated && use.role() != Occurrence.Role.CALL;
    if (value.contains(
        part ->
            Inlinable.hasIdentity(program, part.op())
                && (copied || (madeAnew && !part.op().role().isLiteral())))) {
      throw Inlinable.notTheOriginal(binding.binder().text());
    }
    if (slot.opening() != Slot.Opening.ANY && !ValueCount.isOne(program, value)) {
      throw new Refusal("the value of " + name + " may give several values or none");
    }
  }

  private static boolean runsPartsOnce(Op op) {
    return op.isLink()
        || LocalBinding.isLet(op)
        || op.role() == Role.DEFINITION
        || op.role().isConditional()
        || op.role() == Role.AND
        || op.role() == Role.OR;
  }

  private Code rewrite(Code code, StatementChains.Position position) {
    Expr owner = binding.owner();
    if (!code.span().contains(owner.span())) {
      return code;
    }
    if (!code.span().equals(owner.span()) || !code.op().equals(owner.op())) {
      return code.map(i -> rewrite(code.child(i), StatementChains.position(code, i)));
    }
    Code value = code.child(binding.child());
    Code used = code;
    for (Occurrence use : binding.uses()) {
      // The value's comments are said once.
      Code copy = used.equals(code) ? value : Trivia.without(value, comment -> true);
      used = used.replacing(use.span(), variable -> copy.inPlaceOf(use.span(), List.of()));
    }
    Code rest =
        owner.binders().size() > 1
            ? Unbinding.of(
                used, binding.owner().binders().indexOf(binding.binder()), binding.child())
            : body(used, position);
    return reader.replace(owner.span(), rest, comment -> false);
  }

  private Code body(Code let, StatementChains.Position position) {
    if (LocalBinding.definesLocals(binding.owner())) {
      return let.lastChild();
    }
    Code body =
        StatementChains.inPlaceOfCall(program.dialect().builder(), let.lastChild(), position);
    // In Emacs Lisp, a let that binds nothing does not end the scope of a declaration.
    if (body.span().isEmpty()
        && body.op().role() == Role.LET
        && binding.owner().term().contains(part -> part.op().role() == Role.IN_FRAME)) {
      throw new Refusal("the scope of " + name + " may be that of a declaration too");
    }
    return body;
  }
}
