package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import dev.refrain.text.ArrayView;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A term at the place where it is written. The children match the term's, and stand in text order.
 * Offsets count from the start of the form.
 */
public final class Expr {
  private static final Expr[] NONE = {};

  private final Term term;
  private final int start;
  private final int end;
  private final Expr[] children;
  private final List<Node> binders;
  private final @Nullable Obstacle obstacle;

  public Expr(Op op, int start, int end, List<Expr> children, List<Node> binders) {
    this.children = children.isEmpty() ? NONE : children.toArray(new Expr[children.size()]);
    Term[] terms = new Term[this.children.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = this.children[i].term;
    }
    term = Term.of(op, terms);
    this.start = start;
    this.end = end;
    this.binders = List.copyOf(binders);
    obstacle = null;
  }

  private Expr(Expr opaque, Obstacle obstacle) {
    term = opaque.term;
    start = opaque.start;
    end = opaque.end;
    children = opaque.children;
    binders = opaque.binders;
    this.obstacle = obstacle;
  }

  /** The same opaque or sealed code, with its cause. */
  public Expr blockedBy(Obstacle cause) {
    return new Expr(this, cause);
  }

  /**
   * Why this code is opaque or sealed; null if it is neither, or is opaque by nature, like data.
   */
  public @Nullable Obstacle obstacle() {
    return obstacle;
  }

  /** The same, or else what is guessed of its head. */
  public @Nullable Obstacle obstacleOrGuess() {
    return obstacle != null ? obstacle : Obstacle.guessed(op());
  }

  public static Expr of(Op op, Node node, List<Expr> children) {
    return new Expr(op, node.start(), node.end(), children, List.of());
  }

  public Term term() {
    return term;
  }

  public Op op() {
    return term.op();
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public Span span() {
    return new Span(start, end);
  }

  public List<Expr> children() {
    return ArrayView.of(children, 0);
  }

  public Expr child(int index) {
    return children[index];
  }

  /** The names that the operator binds. A child sees the first {@code slot.binds()} of them. */
  public List<Node> binders() {
    return binders;
  }

  /** The binders that one child sees, outermost first. */
  public List<Node> bindersOf(int child) {
    return binders.subList(0, op().slot(child).binds());
  }

  /** Whether this is a link whose statement cannot leave its place, as a jump to a loop's start. */
  public boolean anchorsStatement() {
    return op().isLink() && op().role() != Role.STEP && child(0).op().kind() == Op.Kind.PART;
  }

  /** This expression, and those below it that contain a span, outermost first. */
  public List<Expr> pathTo(Span span) {
    List<Expr> path = new ArrayList<>();
    for (Expr next = this; next != null; next = next.childAround(span)) {
      path.add(next);
    }
    return path;
  }

  private @Nullable Expr childAround(Span span) {
    for (Expr child : children) {
      if (child.start <= span.start() && span.end() <= child.end) {
        return child;
      }
    }
    return null;
  }

  /** Visits this expression and all below it, in text order. */
  public void forEach(Consumer<Expr> visitor) {
    visitor.accept(this);
    for (Expr child : children) {
      child.forEach(visitor);
    }
  }
}
