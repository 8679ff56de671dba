package dev.refrain.copies;

import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import java.util.List;

/** Recognises shared code that mostly strings together procedures that each site has to supply. */
final class Glue {
  static final int SHARED_PER_FUNCTION_ARGUMENT = 18;

  private static final int MIN_SITES_WITH_THUNK = 3;
  private static final int MAX_PROCEDURES = 2;

  /** An indirect call costs its reader something, which the saving has to make up for. */
  private static final int MIN_SAVING = 12;

  /** To hand a caller's own helper to code that has left the caller takes this much more. */
  private static final int MIN_SAVING_WITH_HELPER = 30;

  private Glue() {}

  static boolean mostlyRunsItsArguments(Family family) {
    Term body = family.function().pattern();
    int procedures = 0;
    int locals = 0;
    for (int hole = 0; hole < family.function().arity(); hole++) {
      int index = hole;
      if (family.function().parameters().get(hole).passing() == Parameter.Passing.DEFERRED) {
        if (defersTooMuch(family, hole)) {
          return true;
        }
      } else if (!isItself(family, hole)
          && body.contains(
              it ->
                  it.op().kind() == Op.Kind.CALL && it.child(0).op().equals(Op.parameter(index)))) {
        procedures++;
        locals +=
            family.sites().get(0).arguments().get(hole).op().kind() == Op.Kind.VARIABLE ? 1 : 0;
        if (family.saving() < (isHelper(family, hole) ? MIN_SAVING_WITH_HELPER : MIN_SAVING)) {
          return true;
        }
      }
    }
    procedures +=
        (int)
            family.sites().get(0).arguments().stream()
                .filter(it -> it.op().role().isFunction())
                .count();
    return body.contains(Glue::onlyForwards)
        || procedures > MAX_PROCEDURES
        || (locals > 1 && family.shared() < SHARED_PER_FUNCTION_ARGUMENT * locals);
  }

  /**
   * Whether a local function would only hand its arguments to a parameter. Its callers alone are
   * the copy.
   */
  private static boolean onlyForwards(Term function) {
    int last = function.arity() - 1;
    if (function.op().kind() != Op.Kind.PART
        || last < 0
        || function.op().slot(last).timing() != Slot.Timing.DELAYED) {
      return false;
    }
    Term body = function.child(last);
    List<Term> statements = body.op().isLink() ? body.statements() : List.of(body);
    return statements.size() == 1
        && statements.get(0).op().kind() == Op.Kind.DEFERRED_PARAMETER
        && statements.get(0).children().stream()
            .allMatch(it -> it.op().index() < function.op().slot(last).binds());
  }

  private static boolean defersTooMuch(Family family, int hole) {
    boolean thunk = family.function().parameters().get(hole).variables() == 0;
    return family.function().pattern().op().isLink()
        || (thunk && family.sites().size() < MIN_SITES_WITH_THUNK)
        || Long.bitCount(family.function().parameters().get(hole).variables()) > 2
        || family.sites().stream()
            .anyMatch(it -> it.arguments().get(hole).term().atoms() > family.shared());
  }

  /** Such a parameter goes, as the new function comes to call itself. */
  private static boolean isItself(Family family, int hole) {
    Family.Copy site = family.sites().get(0);
    return LocalFunctions.functionOf(site, site.arguments().get(hole)) != null;
  }

  private static boolean isHelper(Family family, int hole) {
    return family.sites().stream()
        .allMatch(
            site ->
                site.arguments().get(hole).op().kind() == Op.Kind.VARIABLE
                    && LocalFunctions.isLocalFunction(site.spot(), site.arguments().get(hole)));
  }
}
