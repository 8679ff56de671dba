package dev.refrain.rewrite;

import dev.refrain.code.Code;
import dev.refrain.dialect.CodeBuilder;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.List;

/** Bodies of several statements, which are chains of links that each hold one and the rest. */
public final class StatementChains {
  /** Where an expression stands. */
  public enum Position {
    OPERAND,
    LAST_STATEMENT,
    EARLIER_STATEMENT
  }

  private StatementChains() {}

  public static Position position(Code parent, int child) {
    if (child > 0 || !parent.op().isLink()) {
      return Position.OPERAND;
    }
    return parent.child(1).op().isLink() ? Position.EARLIER_STATEMENT : Position.LAST_STATEMENT;
  }

  /** A body as it must be written in the place of a call. */
  public static Code inPlaceOfCall(CodeBuilder builder, Code body, Position position) {
    if (body.op().kind() != Op.Kind.PART && !body.op().isForeign()) {
      return body;
    }
    if (mayDefine(body) || (position == Position.EARLIER_STATEMENT && endsUnread(body))) {
      return builder.let(List.of(), List.of(), body);
    }
    Code run = body;
    while (!run.child(1).op().isLink() && run.child(0).op().isLink()) {
      run = run.child(0);
    }
    if (!run.child(1).op().isLink()) {
      return run.child(0);
    }
    return position == Position.OPERAND ? builder.block(run) : run;
  }

  /** A macro use that other statements come to follow could be taken for a definition. */
  private static boolean endsUnread(Code code) {
    if (code.op().isLink()) {
      return endsUnread(code.child(code.child(1).op().isLink() ? 1 : 0));
    }
    return code.op().role() == Role.BLOCK ? endsUnread(code.child(0)) : code.op().isForeign();
  }

  private static boolean mayDefine(Code body) {
    Code rest = body;
    while (rest.op().isLink()
        && !(rest.op().slot(0).opening() == Slot.Opening.NONE && rest.child(0).op().isForeign())) {
      rest = rest.child(1);
    }
    return !rest.tokens().isEmpty();
  }
}
