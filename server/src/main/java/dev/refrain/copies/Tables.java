package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Program;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Recognises code that is read as a list of facts: data, rows, declarations and test cases. */
final class Tables {
  /** A declaration this long is worth sharing like any other code. */
  private static final int LONG_DECLARATION = 50;

  private Tables() {}

  /** Whether a family is a few calls that do little but spell out literals. */
  static boolean areDeclarations(Family family) {
    Term body = family.function().pattern();
    int[] literals = {0};
    body.forEach(part -> literals[0] += isWord(part.op().role()) ? part.atoms() : 0);
    return family.shared() < LONG_DECLARATION
        && literals[0] * 3 >= family.shared()
        && !body.contains(
            part ->
                part.op().kind() == Op.Kind.FORM
                    && !part.op().role().isFunction()
                    && part.op().role() != Role.TEMPLATE
                    && !part.op().isLink());
  }

  /** Numbers are as common in a formula as in a declaration. */
  private static boolean isWord(Role role) {
    return role.isLiteral() && role != Role.NUMBER;
  }

  /** Whether code ends in a check that a test prints. */
  static boolean isTestCase(Term term) {
    if (term.op().isLink()) {
      return isTestCase(term.child(term.child(1).op().isLink() ? 1 : 0));
    }
    return isCheck(term)
        || ((term.op().role() == Role.LET || term.op().role() == Role.LET_IN_ORDER)
            && isTestCase(term.child(term.arity() - 1)));
  }

  private static boolean isCheck(Term term) {
    return term.op().role() == Role.REPORT;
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
      List<Term> statements = new ArrayList<>();
      for (Term link = family.function().pattern(); link.op().isLink(); link = link.child(1)) {
        statements.add(link.child(0));
      }
      if (statements.stream().filter(Tables::isCheck).count() > 1) {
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
}
