package dev.refrain.rewrite;

import dev.refrain.code.Token;
import dev.refrain.dialect.Expr;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A part of a rewritten term, paired with the written code that it takes the place of. */
public final class Alignment {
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
    /** The term has to be written anew. It has children only if they keep text of the source. */
    FRESH
  }

  final Kind kind;
  public final Term term;
  public final @Nullable Expr source;
  public final List<Alignment> children;

  /** The names bound between the parent's source and this one's, outermost first. */
  final List<Node> binders;

  /**
   * Of a call that replaces only some operands of its source, the text from the first to the last.
   */
  private @Nullable Span operands;

  Alignment(
      Kind kind, Term term, @Nullable Expr source, List<Alignment> children, List<Node> binders) {
    this.kind = kind;
    this.term = term;
    this.source = source;
    this.children = children;
    this.binders = binders;
  }

  Alignment replacingOnly(Span some) {
    operands = some;
    return this;
  }

  boolean replacesSomeOperands() {
    return operands != null;
  }

  public Op op() {
    return term.op();
  }

  /** If this is the call of a run of statements, the statements after it. */
  public @Nullable Alignment rest() {
    return kind == Kind.CALL && op().abstraction().isRun()
        ? children.get(children.size() - 1)
        : null;
  }

  /** What stands for one of the term's children. */
  Alignment child(int index) {
    Term part = term.child(index);
    return switch (kind) {
      case KEPT, CALL -> children.get(index);
      case LIFTED -> children.get(0).child(index);
      case FRESH ->
          !children.isEmpty()
              ? children.get(index)
              : new Alignment(kind, part, null, List.of(), List.of());
      case UNCHANGED ->
          new Alignment(
              kind, part, Objects.requireNonNull(source).child(index), List.of(), List.of());
    };
  }

  /** The text that this replaces. A run ends with its last statement, before the rest. */
  public Span replaced() {
    if (operands != null) {
      return operands;
    }
    Expr expr = Objects.requireNonNull(source);
    return rest() == null ? expr.span() : new Span(expr.start(), lastLink().child(0).end());
  }

  /** Of the call of a run, the link that holds the last statement that it replaces. */
  Expr lastLink() {
    Expr last = Objects.requireNonNull(source);
    while (!last.child(1).equals(Objects.requireNonNull(rest()).source)) {
      last = last.child(1);
    }
    return last;
  }

  /** The comments in the text that this replaces, but for those that move with its children. */
  public List<Token.Comment> sharedComments(CodeReader form) {
    return form.commentsIn(replaced()).stream()
        .filter(comment -> operands == null)
        .filter(
            comment ->
                children.stream()
                    .noneMatch(
                        it -> it.source != null && it.source.span().contains(comment.span())))
        .toList();
  }

  /**
   * Where each call of the term stands. One that no text stands for is where the call around it is.
   */
  public void forEachPlace(Span around, Consumer<Span> visitor) {
    Span here = kind == Kind.CALL ? replaced() : around;
    if (children.isEmpty()) {
      if (term.hasLearnedCall()) {
        term.forEach(
            part -> {
              if (part.op().kind() == Op.Kind.LEARNED) {
                visitor.accept(here);
              }
            });
      }
    } else if (kind != Kind.LIFTED && op().kind() == Op.Kind.LEARNED) {
      visitor.accept(here);
    }
    children.forEach(child -> child.forEachPlace(here, visitor));
  }

  public void forEachCall(Consumer<Alignment> visitor) {
    if (kind == Kind.CALL) {
      visitor.accept(this);
    }
    children.forEach(child -> child.forEachCall(visitor));
  }
}
