package dev.refrain.program;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Source;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor or a selection in a sound form.
 *
 * @param span within the form, without the white space at a selection's edges
 * @param enclosing the expressions around it that could be sites, outermost first
 */
public record Cursor(Entry entry, Span span, List<Expr> enclosing) {
  public static @Nullable Cursor of(Program program, Location location) {
    Source source = program.source(location.path());
    if (source == null) {
      return null;
    }
    int end = Math.min(location.span().end(), source.text().length());
    int start = Math.min(location.span().start(), end);
    String selected = source.text().substring(start, end);
    start += selected.isBlank() ? 0 : selected.length() - selected.stripLeading().length();
    end = start + selected.strip().length();
    Entry entry = program.entryAt(location.path(), start);
    if (entry == null || !entry.isSound()) {
      return null;
    }
    Span span =
        new Span(start, Math.min(end, entry.placed().end())).shift(-entry.placed().offset());
    List<Expr> enclosing = new ArrayList<>();
    for (Expr expr = entry.expr(); expr != null; expr = childAround(expr, span)) {
      if (expr.op().canBeSite()) {
        enclosing.add(expr);
      }
    }
    return new Cursor(entry, span, enclosing);
  }

  /** Between two children, a cursor belongs to the one it starts. */
  private static @Nullable Expr childAround(Expr parent, Span span) {
    Expr around = null;
    for (Expr child : parent.children()) {
      around = child.span().contains(span) && !child.span().isEmpty() ? child : around;
    }
    return around;
  }

  /** The enclosing expressions that a selection picks out: those that start where it does. */
  public List<Expr> selected() {
    return enclosing.stream()
        .filter(expr -> !span.isEmpty() && expr.start() == span.start())
        .toList();
  }

  public boolean isIn(Location site) {
    Location here = entry.locate(span);
    return site.path().equals(here.path()) && site.span().touches(here.span().start());
  }
}
