package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Program;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
  private static final int MIN_SAVING = 6;
  private static final int SHARED_PER_DIFFERENCE = 2;
  private static final int SHARED_PER_FUNCTION_ARGUMENT = 18;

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
            + SHARED_PER_FUNCTION_ARGUMENT * family.deferred();
    if (isData(program, body) || areRows(family)) {
      return Optional.of("they are rows of a table");
    }
    if (isTestCase(body)) {
      return Optional.of("they are test cases, each of which should read whole");
    }
    if (family.statements() == 1 || family.shared() < MIN_SHARED) {
      return Optional.of("what they share is a short idiom");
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
    if (body.op().role() == Role.LET
        && body.children().stream().filter(it -> !it.op().isParameter()).count() == 1
        && body.arity() > 1) {
      return Optional.of("a function would only give its arguments other names");
    }
    if (isGlue(family)) {
      return Optional.of("a function would mostly run code that it is handed");
    }
    return family.sites().stream().anyMatch(Taste::passesItsOwnLoop)
        ? Optional.of("each is part of a loop that a function would have to be handed")
        : Optional.empty();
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

  /** Whether the shared code only strings together procedures that each site has to supply. */
  private static boolean isGlue(Family family) {
    Term body = family.function().pattern();
    Family.Copy site = family.sites().get(0);
    int localProcedures = 0;
    for (int hole = 0; hole < family.function().arity(); hole++) {
      Parameter parameter = family.function().parameters().get(hole);
      int index = hole;
      if (parameter.passing() == Parameter.Passing.DEFERRED) {
        boolean larger =
            family.sites().stream()
                .anyMatch(it -> it.arguments().get(index).term().atoms() > family.shared());
        if (body.op().isLink() || larger || Long.bitCount(parameter.variables()) > 2) {
          return true;
        }
      } else if (site.arguments().get(hole).op().kind() == Op.Kind.VARIABLE) {
        localProcedures +=
            body.contains(
                    it ->
                        it.op().kind() == Op.Kind.CALL
                            && it.child(0).op().equals(Op.parameter(index)))
                ? 1
                : 0;
      }
    }
    return localProcedures > 1 && family.shared() < SHARED_PER_FUNCTION_ARGUMENT * localProcedures;
  }

  /** Whether code ends in a check that a test prints. */
  private static boolean isTestCase(Term term) {
    if (term.op().isLink()) {
      return isTestCase(term.child(term.child(1).op().isLink() ? 1 : 0));
    }
    return isCheck(term)
        || ((term.op().role() == Role.LET || term.op().role() == Role.LET_IN_ORDER)
            && isTestCase(term.child(term.arity() - 1)));
  }

  private static boolean isCheck(Term term) {
    return term.op().role() == Role.REPORT
        || term.children().stream().anyMatch(operand -> operand.op().role() == Role.REPORT);
  }

  private static int lists(Term term) {
    int lists = term.op().arity() > 0 && term.op().kind() != Op.Kind.PART ? 1 : 0;
    for (Term child : term.children()) {
      lists += lists(child);
    }
    return lists;
  }

  /** Whether code only puts literals and its parameters together. */
  private static boolean isData(Program program, Term term) {
    Op op = term.op();
    boolean builds =
        op.kind() == Op.Kind.CALL
            ? op.effect() == Effect.ALLOCATES
                || program.setup().translators().contains(term.child(0).op().name())
            : op.arity() == 0 || op.role() == Role.TEMPLATE;
    return builds && term.children().stream().allMatch(child -> isData(program, child));
  }

  /**
   * Whether the sites are some of many like items in a row, or a stretch of tests or like calls.
   */
  private static boolean areRows(Family family) {
    Spot first = family.sites().get(0).spot();
    if (family.statements() > 1) {
      List<Term> statements = new ArrayList<>();
      for (Term link = family.function().pattern(); link.op().isLink(); link = link.child(1)) {
        statements.add(link.child(0));
      }
      if (statements.stream().filter(Taste::isCheck).count() > 1) {
        return true;
      }
      String head = head(statements.get(0));
      boolean oneKind =
          !head.isEmpty() && statements.stream().allMatch(it -> head(it).equals(head));
      return oneKind
          && (family.differences() >= statements.size()
              || family.sites().stream()
                  .allMatch(site -> holder(site.spot()).equals(holder(first))));
    }
    Spot holder = holder(first);
    long inHolder =
        family.sites().stream().filter(site -> holder(site.spot()).equals(holder)).count();
    long rows =
        items(holder.expr()).stream()
            .filter(item -> head(item.term()).equals(head(first.term())))
            .count();
    return !head(first.term()).isEmpty()
        && inHolder * 2 > family.sites().size()
        && rows > 2 * inHolder;
  }

  private static String head(Term term) {
    return term.op().kind() == Op.Kind.CALL ? term.child(0).op().name() : "";
  }

  /** The call or the whole sequence that a spot is an item of. */
  private static Spot holder(Spot spot) {
    Spot holder = spot.parent() == null || spot.expr().op().isLink() ? spot : spot.parent();
    while (holder.expr().op().isLink()
        && holder.parent() != null
        && holder.parent().expr().op().isLink()) {
      holder = holder.parent();
    }
    return holder;
  }

  private static List<Expr> items(Expr holder) {
    List<Expr> items = new ArrayList<>();
    for (Expr link = holder; link.op().isLink(); link = link.child(1)) {
      items.add(link.child(0));
    }
    return items.isEmpty() ? holder.children() : items;
  }

  /** Whether a site calls the local function or the named loop that it stands in. */
  private static boolean passesItsOwnLoop(Family.Copy site) {
    for (Expr argument : site.arguments()) {
      if (argument.op().kind() == Op.Kind.VARIABLE && Recursion.standsIn(site.spot(), argument)) {
        return true;
      }
    }
    return false;
  }
}
