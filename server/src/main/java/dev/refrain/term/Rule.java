package dev.refrain.term;

import java.util.Collection;
import java.util.List;

/**
 * One direction of an equation. Its variables are parameters; the left side binds them all. Or a
 * law of an operator that takes any number of operands, and then both sides are that operator's
 * name.
 */
public record Rule(String name, Term left, Term right, Law law) {
  /** What a rule says. */
  public enum Law {
    REWRITES,
    /** The operands may be grouped in any way. */
    ASSOCIATES,
    /** They may also stand in any order. */
    ASSOCIATES_AND_COMMUTES
  }

  public Rule(String name, Term left, Term right) {
    this(name, left, right, Law.REWRITES);
  }

  public boolean rewrites() {
    return law == Law.REWRITES;
  }

  /**
   * Whether it puts no variable under a guard, as of a short circuit, and takes none from under
   * one.
   */
  public boolean keepsTiming() {
    return guarded(left, false) == guarded(right, false);
  }

  private static long guarded(Term part, boolean underGuard) {
    long variables = part.op().isParameter() && underGuard ? 1L << part.op().index() : 0;
    for (int i = 0; i < part.arity(); i++) {
      variables |=
          guarded(part.child(i), underGuard || part.op().slot(i).timing() != Slot.Timing.STRICT);
    }
    return variables;
  }

  /** The names of the equations that these rules come from, sorted. */
  public static List<String> names(Collection<Rule> rules) {
    return rules.stream().map(Rule::name).distinct().sorted().toList();
  }
}
