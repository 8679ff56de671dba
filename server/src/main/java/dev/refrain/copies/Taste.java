package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.text.Nearest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Judges a function as the code's author would: a large shared body and few differences are worth a
 * name, while an idiom, a table or plumbing is not, however much it would save.
 */
public final class Taste {
  static final int MIN_SHARED_ELSEWHERE = 50;

  private Taste() {}

  /** For ranking: the saving, less the burden that each call puts on its reader. */
  public static int worth(Family family) {
    int burden = family.differences() + 8 * family.deferred();
    int worth = family.saving() - family.sites().size() * burden;
    // The body of a shared lambda makes a plainer function than the lambda does.
    return family.function().pattern().op().role().isFunction() ? worth / 3 : worth;
  }

  /**
   * The first rule by which an author would rather keep the copies.
   *
   * @param off the ids of the rules that the project has switched off
   */
  public static Optional<TasteRule> objection(Program program, Family family, Set<String> off) {
    if (Fixtures.areOneValue(program, family)) {
      return Optional.empty();
    }
    return Stream.of(TasteRule.values())
        .filter(rule -> rule.fires(program, family) && !off.contains(rule.id()))
        .findFirst();
  }

  /** Why an id cannot be switched off; empty if it can. */
  public static Optional<String> faultOf(String id) {
    List<String> ids = Stream.of(TasteRule.values()).map(Blocker::id).toList();
    if (ids.contains(id)) {
      return Optional.empty();
    }
    if (Stream.of(CopyObstacle.values()).anyMatch(it -> it.id().equals(id))) {
      return Optional.of(
          "'" + id + "' is an obstacle, and only a rule of taste can be switched off");
    }
    String hint = Nearest.hint(id, ids);
    return Optional.of(
        "'"
            + id
            + "' is not a rule of taste"
            + (hint.isEmpty() ? "; there are " + String.join(", ", ids) : hint));
  }

  /** Whether a family is enough of a unit to join the interface of a module that has no site. */
  public static boolean standsAlone(Family family) {
    return family.shared() >= MIN_SHARED_ELSEWHERE || areWholeBodies(family);
  }

  static boolean areWholeBodies(Family family) {
    return family.sites().stream().allMatch(Taste::isWholeBody);
  }

  private static boolean isWholeBody(Family.Copy site) {
    Expr owner = site.owner();
    Role role = owner == null ? Role.NONE : owner.op().role();
    return role.isFunction() || role == Role.DEFINED_FUNCTION || role == Role.DEFINITION;
  }

  /** Whether a parameter stands for a function. */
  public static boolean callsAParameter(Family family) {
    return family.deferred() > 0
        || family
            .function()
            .pattern()
            .contains(it -> it.op().kind() == Op.Kind.CALL && it.child(0).op().isParameter())
        || family.sites().stream()
            .flatMap(site -> site.arguments().stream())
            .anyMatch(it -> it.op().role().isFunction());
  }

  /** Whether a site calls the local function or the named loop that it stands in. */
  public static boolean passesItsOwnLoop(Family.Copy site) {
    for (Expr argument : site.arguments()) {
      if (argument.op().kind() == Op.Kind.VARIABLE
          && LocalFunctions.standsIn(site.spot(), argument)) {
        return true;
      }
    }
    return false;
  }
}
