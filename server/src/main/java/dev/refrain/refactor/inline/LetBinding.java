package dev.refrain.refactor.inline;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.print.Page;
import dev.refrain.syntax.Node;
import dev.refrain.term.Role;
import dev.refrain.text.Span;

/**
 * Puts the value of a {@code let}'s variable in the place of one use. The binding stays, so the
 * value is still computed where it was.
 */
final class LetBinding {
  private LetBinding() {}

  /** Where the value is written, in the form. Refuses unless it may be written at the use too. */
  static Span valueOf(Program program, Occurrence use) {
    Node binder = requireNonNull(use.binder());
    Expr value =
        use.entry().expr().pathTo(use.span()).stream()
            .filter(it -> it.op().role() == Role.LET || it.op().role() == Role.LET_IN_ORDER)
            .filter(it -> it.binders().contains(binder))
            .map(it -> it.child(it.binders().indexOf(binder)))
            .findFirst()
            .orElseThrow(
                () -> new Refusal("'" + use.name() + "' is a local variable that no let binds"));
    program.references().like(use).stream()
        .filter(other -> other.role() != Occurrence.Role.DECLARATION)
        .forEach(Inlinable::requireUnassigned);
    Inlinable.requireRepeatable(program, use.name(), value.term());
    if (use.role() == Occurrence.Role.CALL
        && !Inlinable.canHeadCall(Page.of(program, use.entry()), value.op())) {
      throw new Refusal("the value of '" + use.name() + "' may not be a function");
    }
    return value.span();
  }
}
