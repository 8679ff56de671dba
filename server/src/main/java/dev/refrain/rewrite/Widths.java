package dev.refrain.rewrite;

import dev.refrain.dialect.Expr;
import dev.refrain.rewrite.Piece.Kind;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Parameter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Estimates how wide the pieces of one form will be once they are written. */
final class Widths {
  private static final int MANY_LINES = 1 << 20;

  private final FormText source;
  private final Map<Abstraction, Callee> callees;
  private final Map<Piece, Integer> known = new HashMap<>();

  Widths(FormText source, Map<Abstraction, Callee> callees) {
    this.source = source;
    this.callees = callees;
  }

  /** On one line; very wide if it cannot be on one. */
  int of(Piece piece) {
    Integer width = known.get(piece);
    if (width == null) {
      width = Math.min(MANY_LINES, measure(piece));
      known.put(piece, width);
    }
    return width;
  }

  /** The call alone, without the comments that stay before it. */
  int ofCall(Piece call) {
    Callee callee = Objects.requireNonNull(callees.get(call.op().abstraction()));
    int width = callee.name().length() + 2;
    for (int hole : callee.holes()) {
      width += 1 + of(call.children.get(hole)) + wrapping(call, hole);
    }
    return width;
  }

  /** How far right of its start the longest line of any argument reaches. */
  int ofWidestArgument(Piece call) {
    int widest = 0;
    for (int hole = 0; hole < call.op().abstraction().arity(); hole++) {
      Piece argument = call.children.get(hole);
      int width =
          of(argument) < MANY_LINES || argument.source == null
              ? of(argument)
              : source.reach(argument.source.span());
      widest = Math.max(widest, width + Math.min(2, wrapping(call, hole)));
    }
    return widest;
  }

  private static int wrapping(Piece call, int hole) {
    Parameter parameter = call.op().abstraction().parameters().get(hole);
    return parameter.passing() == Parameter.Passing.DEFERRED
        ? 12 + 4 * Long.bitCount(parameter.variables())
        : 0;
  }

  private int measure(Piece piece) {
    Expr expr = piece.source;
    if (expr == null || piece.kind == Kind.FRESH) {
      return 4 * piece.term.atoms();
    }
    if (piece.kind == Kind.CALL || piece.kind == Kind.LIFTED) {
      int comments = source.commentsLeftBy(piece).isEmpty() ? 0 : MANY_LINES;
      return comments + (piece.kind == Kind.CALL ? ofCall(piece) : of(piece.children.get(0)));
    }
    int width = 0;
    int from = expr.start();
    for (int i = 0; i < piece.children.size() && width < MANY_LINES; i++) {
      width += gap(from, expr.child(i).start()) + of(piece.children.get(i));
      from = expr.child(i).end();
    }
    return width >= MANY_LINES ? width : width + gap(from, expr.end());
  }

  private int gap(int start, int end) {
    return source.isOneLine(start, end) ? Math.min(end - start, MANY_LINES) : MANY_LINES;
  }
}
