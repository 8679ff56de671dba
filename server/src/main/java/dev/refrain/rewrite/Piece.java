package dev.refrain.rewrite;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A part of a rewritten term, paired with the written code that it takes the place of. */
public final class Piece {
  /** How the new term relates to the source. */
  enum Kind {
    /** They are the same. */
    UNCHANGED,
    /** They have the same operator; some child differs. */
    KEPT,
    /** The term is a learned call, and its children are the arguments. */
    CALL,
    /** An equation put a part of the source, the only child, in the place of the whole. */
    LIFTED,
    /** The term has to be written anew, and has no children here. */
    FRESH
  }

  final Kind kind;
  public final Term term;
  public final @Nullable Expr source;
  public final List<Piece> children;

  /** The names bound between the parent's source and this one's, outermost first. */
  final List<Node> binders;

  Piece(Kind kind, Term term, @Nullable Expr source, List<Piece> children, List<Node> binders) {
    this.kind = kind;
    this.term = term;
    this.source = source;
    this.children = children;
    this.binders = binders;
  }

  public Op op() {
    return term.op();
  }

  /** If this is the call of a run of statements, the statements after it. */
  public @Nullable Piece rest() {
    return kind == Kind.CALL && op().abstraction().isRun()
        ? children.get(children.size() - 1)
        : null;
  }

  /** The text that this replaces. A run ends with its last statement, before the rest. */
  Span replaced() {
    Expr expr = Objects.requireNonNull(source);
    Piece rest = rest();
    if (rest == null) {
      return expr.span();
    }
    Expr last = expr;
    while (!last.child(1).equals(rest.source)) {
      last = last.child(1);
    }
    return new Span(expr.start(), last.child(0).end());
  }

  public void forEachCall(Consumer<Piece> visitor) {
    if (kind == Kind.CALL) {
      visitor.accept(this);
    }
    children.forEach(child -> child.forEachCall(visitor));
  }
}
