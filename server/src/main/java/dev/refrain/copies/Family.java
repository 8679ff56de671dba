package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Parameter;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Places that one function could replace.
 *
 * @param sites in text order, none inside another
 * @param differences how many of the parameters stand for more than a local that the code uses
 * @param shared the atoms of the body, but for the differences
 */
public record Family(Abstraction function, List<Copy> sites, int differences, int shared) {
  /**
   * One site.
   *
   * @param arguments what stands in each hole; for a run, the last is the statements after it
   * @param span of the code that the call replaces, in its form
   */
  public record Copy(Spot spot, List<Expr> arguments, Span span) {
    public Location location() {
      return spot.entry().locate(span);
    }

    /** The function, or other code with one child, of which this is all the body; else null. */
    @Nullable Expr owner() {
      Spot body = spot;
      while (body.parent() != null && body.parent().expr().span().equals(span)) {
        body = body.parent();
      }
      Spot around = body.parent();
      return around != null
              && around.expr().children().size() == 1
              && body.expr().span().equals(span)
          ? around.expr()
          : null;
    }

    /** Those inside the code that the call replaces. */
    public List<String> comments() {
      return spot.entry().form().comments().stream()
          .filter(span::contains)
          .map(spot.entry()::text)
          .toList();
    }

    public boolean contains(Copy other) {
      return spot.entry().equals(other.spot.entry()) && span.contains(other.span);
    }

    public boolean overlaps(Copy other) {
      return spot.entry().equals(other.spot.entry()) && span.overlaps(other.span);
    }
  }

  /** Families are looked up after every edit, so this reads only the first site. */
  @Override
  public int hashCode() {
    return 31 * (31 * function.hashCode() + sites.get(0).spot.hashCode()) + sites.size();
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Family that
            && function.equals(that.function)
            && sites.equals(that.sites));
  }

  public List<Spot> spots() {
    return sites.stream().map(Copy::spot).toList();
  }

  public List<Location> locations() {
    return sites.stream().map(Copy::location).toList();
  }

  /** How many statements a site has; 0 if it is an expression. */
  public int statements() {
    return function.pattern().links().size();
  }

  /** How many arguments are passed as functions. */
  public int deferred() {
    return (int)
        function.parameters().stream()
            .filter(it -> it.passing() == Parameter.Passing.DEFERRED)
            .count();
  }

  /** About how many atoms fewer the program has once the function is defined and called. */
  public int saving() {
    int saving = -(1 + function.arity() + function.pattern().atoms() - (function.isRun() ? 1 : 0));
    for (Copy site : sites) {
      saving += site.spot.term().atoms() - 1 - 2 * deferred();
      for (Expr argument : site.arguments) {
        saving -= argument.term().atoms();
      }
    }
    return saving;
  }
}
