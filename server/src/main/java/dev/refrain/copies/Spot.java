package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression at its place in a form. One that starts a run of statements stands for the run. */
public record Spot(Entry entry, Expr expr, @Nullable Spot parent) {
  public static final Comparator<Spot> IN_TEXT_ORDER =
      (one, other) -> {
        int files = one.entry.equals(other.entry) ? 0 : one.file().compareTo(other.file());
        return files != 0 ? files : Integer.compare(one.offset(), other.offset());
      };

  /** The spot of an expression that is part of a form. */
  public static Spot of(Entry entry, Expr expr) {
    Spot spot = new Spot(entry, entry.expr(), null);
    while (!spot.expr.equals(expr)) {
      List<Expr> children = spot.expr.children();
      spot =
          spot.child(
              children.stream()
                  .filter(it -> it.span().contains(expr.span()))
                  .findFirst()
                  .orElseThrow());
    }
    return spot;
  }

  public Spot child(Expr child) {
    return new Spot(entry, child, this);
  }

  public Term term() {
    return expr.term();
  }

  public Path file() {
    return entry.source().path();
  }

  private int offset() {
    return entry.placed().offset() + expr.start();
  }

  public Location location() {
    return entry.locate(expr.span());
  }

  /**
   * Whether a call could take its place. A body that starts with definitions can become one too.
   */
  public boolean canBeSite() {
    if (parent != null && parent.expr.op().isGuessedCall()) {
      return false;
    }
    if (parent == null || expr.op().role() != Role.DEFINITION) {
      return expr.op().canBeSite();
    }
    int last = parent.expr.children().size() - 1;
    return parent.expr.child(last).equals(expr)
        && parent.expr.op().slot(last).timing() != Slot.Timing.STRICT;
  }

  /** Whether this is all the body of a global function. */
  boolean isWholeBody() {
    return entry.item().definitions().stream()
        .anyMatch(it -> it.value() != null && it.value().span().equals(expr.span()));
  }

  /** The nearest spot around this one that could be a site; null if there is none. */
  @Nullable Spot enclosingSite() {
    Spot around = parent;
    while (around != null && !around.canBeSite()) {
      around = around.parent;
    }
    return around;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Spot spot && expr.equals(spot.expr) && entry.equals(spot.entry);
  }

  @Override
  public int hashCode() {
    return expr.hashCode();
  }
}
