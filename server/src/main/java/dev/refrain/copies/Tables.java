package dev.refrain.copies;

import dev.refrain.program.Program;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Recognises code that is read as a list of facts: data, rows and declarations. */
final class Tables {
  /** A declaration this long is worth sharing like any other code. */
  private static final int LONG_DECLARATION = 50;

  private static final int MIN_LINES = 3;
  private static final int MIN_FIELDS = 3;

  private Tables() {}

  /** Whether a function would cut written-out data or text into pieces. */
  static boolean wouldBeCutUp(Family family) {
    Term body = family.function().pattern();
    return (body.op().role() == Role.TEMPLATE && family.differences() >= MIN_FIELDS)
        || (2 * atoms(body, Role::isLiteral) > body.atoms() && body.contains(Tables::takesAnItem));
  }

  /** One line of a text, or one row or cell of a table, has no name that a parameter could take. */
  private static boolean takesAnItem(Term term) {
    if (term.op().role() == Role.TEMPLATE) {
      return term.children().stream()
              .anyMatch(row -> row.op().role() == Role.TEMPLATE && hasUnkeyedHole(row))
          || (hasUnkeyedHole(term)
              && term.children().stream().anyMatch(row -> row.op().role() == Role.TEMPLATE));
    }
    List<Term> lines =
        term.op().kind() == Op.Kind.CALL ? term.children().subList(1, term.arity()) : List.of();
    return lines.size() >= MIN_LINES
        && term.hasParameter()
        && lines.stream().allMatch(it -> it.op().isParameter() || it.op().role() == Role.STRING)
        && lines.stream().anyMatch(it -> it.op().role() == Role.STRING);
  }

  private static boolean hasUnkeyedHole(Term data) {
    return IntStream.range(0, data.arity())
        .anyMatch(
            i ->
                data.child(i).op().isParameter()
                    && (i % 2 == 0 || data.child(i - 1).op().role() != Role.CONSTANT));
  }

  /** Whether a family is a few calls that do little but spell out literals. */
  static boolean areDeclarations(Family family) {
    Term body = family.function().pattern();
    return family.shared() < LONG_DECLARATION
        && atoms(body, Tables::isWord) * 3 >= family.shared()
        && !body.contains(
            part ->
                part.op().kind() == Op.Kind.FORM
                    && !part.op().role().isFunction()
                    && part.op().role() != Role.TEMPLATE
                    && !part.op().isLink());
  }

  /** How many atoms of some code have a role. */
  private static int atoms(Term code, Predicate<Role> wanted) {
    int own = wanted.test(code.op().role()) ? code.op().atoms() : 0;
    return own + code.children().stream().mapToInt(child -> atoms(child, wanted)).sum();
  }

  /** Numbers are as common in a formula as in a declaration. */
  private static boolean isWord(Role role) {
    return role.isLiteral() && role != Role.NUMBER;
  }

  /** Whether code only puts literals and its parameters together. */
  static boolean isData(Program program, Term term) {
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
  static boolean areRows(Family family) {
    Spot first = family.sites().get(0).spot();
    if (family.statements() > 1) {
      List<Term> statements = family.function().pattern().statements();
      if (statements.stream().filter(Fixtures::isPrinted).count() > 1) {
        return !Fixtures.paysItsWay(family);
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
        items(holder.term()).stream().filter(item -> head(item).equals(head(first.term()))).count();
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

  private static List<Term> items(Term holder) {
    return holder.op().isLink() ? holder.statements() : holder.children();
  }
}
