package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Judges a function as the code's author would: a large shared body and few differences are worth a
 * name, while an idiom, a table or plumbing is not, however much it would save.
 */
public final class Taste {
  /** Less than this is an idiom, which reads faster than any name for it. */
  private static final int MIN_SHARED = 15;

  /** Each parameter must be outweighed by so many atoms of shared code. */
  private static final int SHARED_PER_PARAMETER = 3;

  private static final int MIN_SHARED_BY_FACTORY = 30;
  private static final int MIN_SHARED_ELSEWHERE = 50;
  private static final int MIN_SAVING = 6;
  private static final int SHARED_PER_DIFFERENCE = 2;

  private static final Pattern DIRECTIVE = Pattern.compile("%[sd]|~[aAsS]");

  private Taste() {}

  /** For ranking: the saving, less the burden that each call puts on its reader. */
  public static int worth(Family family) {
    int burden = family.differences() + 8 * family.deferred();
    int worth = family.saving() - family.sites().size() * burden;
    // The body of a shared lambda makes a plainer function than the lambda does.
    return family.function().pattern().op().role().isFunction() ? worth / 3 : worth;
  }

  /** Why an author would rather keep the copies, as a sentence without its full stop. */
  public static Optional<String> objection(Program program, Family family) {
    Term body = family.function().pattern();
    int needed =
        SHARED_PER_PARAMETER * family.function().arity()
            + SHARED_PER_DIFFERENCE * family.differences()
            + Glue.SHARED_PER_FUNCTION_ARGUMENT * family.deferred();
    if (Fixtures.areOneValue(program, family)) {
      return Optional.empty();
    }
    if (Tables.isData(program, body) || Tables.areRows(family)) {
      return Optional.of("they are rows of a table");
    }
    if (Fixtures.areExamples(program, family)) {
      return Optional.of("they are test cases, each of which should read whole");
    }
    if (family.statements() == 1 || family.shared() < MIN_SHARED) {
      return Optional.of("what they share is a short idiom");
    }
    if (Tables.areDeclarations(family)) {
      return Optional.of("they are declarations, which read best spelled out");
    }
    if (family.shared() < needed || family.saving() < MIN_SAVING) {
      return Optional.of(
          "a function would need "
              + family.function().arity()
              + " parameters for the little that they share");
    }
    if (body.op().role().isFunction()
        && (family.function().arity() == 0 || family.shared() < MIN_SHARED_BY_FACTORY)) {
      return Optional.of("a function would only return a procedure");
    }
    if (lists(body) < 3 && !body.contains(part -> part.op().kind() == Op.Kind.FORM)) {
      return Optional.of("a function would only hand its arguments on");
    }
    if ((body.op().role() == Role.LET || body.op().role() == Role.LET_IN_ORDER)
        && body.children().stream().filter(it -> !it.op().isParameter()).count() == 1
        && body.arity() > 1) {
      return Optional.of("a function would only give its arguments other names");
    }
    if (partsAFormatFromItsOperands(family)) {
      return Optional.of("a format string would be passed apart from what it formats");
    }
    if (onlyHandsBack(family)) {
      return Optional.of("a function would take an argument only to give it back");
    }
    if (strandsTranslatorsNote(family)) {
      return Optional.of("their comments differ, so a note to translators would lose its message");
    }
    return Glue.mostlyRunsItsArguments(family)
        ? Optional.of("a function would mostly run code that it is handed")
        : Optional.empty();
  }

  /** For a pair that is not worth the trouble of matching directives with operands elsewhere. */
  private static boolean partsAFormatFromItsOperands(Family family) {
    return family.sites().size() == 2
        && family.shared() < MIN_SHARED_ELSEWHERE
        && family.sites().get(0).arguments().stream()
            .anyMatch(
                it -> it.op().role() == Role.STRING && DIRECTIVE.matcher(it.op().name()).find());
  }

  /** Whether the last statement is a constant in which the sites differ, and that nothing uses. */
  private static boolean onlyHandsBack(Family family) {
    Term body = family.function().pattern();
    Term code = body.op().role() == Role.BLOCK ? body.child(0) : body;
    List<Term> statements = code.op().isLink() ? code.statements() : List.of(code);
    Op last = statements.get(statements.size() - 1).op();
    return last.kind() == Op.Kind.PARAMETER
        && family.sites().stream()
            .allMatch(site -> site.arguments().get(last.index()).op().role().isLiteral());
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

  /**
   * Comments that the sites do not share stay with the calls, where xgettext would not see them.
   */
  private static boolean strandsTranslatorsNote(Family family) {
    List<List<String>> comments =
        family.sites().stream()
            .map(Family.Copy::comments)
            .filter(it -> !it.isEmpty())
            .distinct()
            .toList();
    return comments.size() > 1
        && comments.stream()
            .flatMap(List::stream)
            .anyMatch(it -> it.toLowerCase(Locale.ROOT).contains("translators:"));
  }

  private static int lists(Term term) {
    int lists = term.op().arity() > 0 && term.op().kind() != Op.Kind.PART ? 1 : 0;
    for (Term child : term.children()) {
      lists += lists(child);
    }
    return lists;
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
