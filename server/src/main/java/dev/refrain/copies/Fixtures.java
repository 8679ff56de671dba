package dev.refrain.copies;

import dev.refrain.program.Entry;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the copies that are a test's examples, which their author wants to read in one piece. */
final class Fixtures {
  private static final int MIN_LINES = 3;
  private static final int MIN_FIELDS = 3;

  /** Two tests are easier to read with what they share than with a helper that hides it. */
  private static final int MIN_SHARING_TESTS = 3;

  private static final Pattern TEST_FILE = Pattern.compile("(^|[-_])tests?[-_.]");

  private Fixtures() {}

  /** Whether a function would cut written-out data into pieces, or only put a label on a check. */
  static boolean areExamples(Family family) {
    Term body = family.function().pattern();
    return (body.op().role() == Role.TEMPLATE && family.differences() >= MIN_FIELDS)
        || (2 * literals(body) > body.atoms() && body.contains(Fixtures::takesAnItem))
        || onlyLabels(family)
        || (family.sites().stream().allMatch(Fixtures::isInTest) && hidesTheCase(family));
  }

  /** What differs between tests is what they are about, so a helper takes many to pay its way. */
  private static boolean hidesTheCase(Family family) {
    int sites = family.sites().size();
    return sites < Math.max(MIN_SHARING_TESTS, family.differences() + 2);
  }

  /** An assertion in a function is part of the program, and no test. */
  private static boolean isInTest(Family.Copy site) {
    Entry entry = site.spot().entry();
    return entry.item().definitions().stream()
            .noneMatch(it -> it.function() != null && !it.function().binders().isEmpty())
        && (TEST_FILE.matcher(site.spot().file().getFileName().toString()).find()
            || hasCheck(entry.expr().term()));
  }

  private static boolean hasCheck(Term code) {
    return code.contains(
        part -> part.op().role() == Role.REPORT && part.op().kind() == Op.Kind.FORM);
  }

  private static int literals(Term term) {
    int own = term.op().role().isLiteral() ? term.op().atoms() : 0;
    return own + term.children().stream().mapToInt(Fixtures::literals).sum();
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

  /** A context with a string of its own around one call or check, as in a described test. */
  private static boolean onlyLabels(Family family) {
    Term body = family.function().pattern();
    if (body.op().role() != Role.DYNAMIC_CONTEXT
        || body.arity() != 2
        || !body.child(0).op().isParameter()
        || !body.child(1).op().isLink()) {
      return false;
    }
    Op statement = body.child(1).child(0).op();
    return family.sites().get(0).arguments().get(0).op().role() == Role.STRING
        && (family.differences() == 1
            || (!body.child(1).child(1).op().isLink()
                && (statement.kind() == Op.Kind.CALL || statement.role() == Role.REPORT)));
  }
}
