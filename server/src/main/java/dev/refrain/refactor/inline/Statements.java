package dev.refrain.refactor.inline;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.text.Span;
import java.util.List;

/** Bodies of several statements, which are chains of links that each hold one and the rest. */
final class Statements {
  private static final Op BEGIN =
      Op.form(
          "(begin %e)", Effect.PURE, List.of(new Slot(0, Slot.Timing.STRICT, Slot.Opening.NONE)));

  private Statements() {}

  /** Whether an operator's child is one of a body's statements. */
  static boolean isStatement(Op parent, int child) {
    return child == 0 && parent.isLink();
  }

  /** A body as it must be written in the place of a call, which may be a statement itself. */
  static Code inPlaceOfCall(Code body, boolean statement) {
    if (body.op().kind() != Op.Kind.PART) {
      return body;
    }
    if (body.op().isLink() && body.child(1).children().isEmpty()) {
      return inPlaceOfCall(body.child(0), statement);
    }
    if (mayDefine(body)) {
      return Code.let(List.of(), List.of(), body);
    }
    List<Piece> pieces =
        List.of(
            new Piece.Text("(begin"), new Piece.Break(2), new Piece.Child(0), new Piece.Text(")"));
    Code.Writing begin = new Code.Writing(BEGIN, Span.at(0), pieces, List.of());
    return statement ? body : new Code(begin, List.of(body), List.of(), List.of());
  }

  private static boolean mayDefine(Code body) {
    Code rest = body;
    while (rest.op().isLink() && rest.op().slot(0).opening() != Slot.Opening.NONE) {
      rest = rest.child(1);
    }
    return !rest.children().isEmpty();
  }
}
