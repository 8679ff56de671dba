package dev.refrain.copies;

import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the copies that are a test's examples, which their author wants to read in one piece. */
final class Fixtures {
  /** A few tests are easier to read with what they share than with a helper that hides it. */
  private static final int MIN_SHARING_TESTS = 3;

  /** What a test expects is what its reader looks for, so it takes more to hide a check. */
  private static final int MIN_SHARING_CHECKS = 4;

  /**
   * Two are enough for a set-up, or a whole test, of so many atoms and more for each difference.
   */
  private static final int LONG_COPY = 20;

  private static final int PER_DIFFERENCE = 10;
  private static final int LONG_VALUE = 45;

  /** A helper that saves so much, and more for each difference, is worth what it hides. */
  private static final int SAVING = 12;

  /** The same for mere checks, and for those of only two tests. */
  private static final int SAVING_OF_CHECKS = 16;

  private static final int SAVING_OF_A_PAIR_OF_CHECKS = 40;
  private static final int SAVING_PER_DIFFERENCE = 3;
  private static final int MAX_PARAMETERS = 4;

  private static final Pattern TEST_FILE = Pattern.compile("(^|[-_])tests?[-_.]|_spec\\.");
  private static final Pattern TEST_HEAD =
      Pattern.compile("(.*[-/])?(deftest|testing|is|are|should(-.*)?)|test(-.*)?");

  private Fixtures() {}

  /** Whether a function would hide what some tests are about, or only put a label on a check. */
  static boolean areExamples(Program program, Family family) {
    return family.sites().stream().allMatch(site -> isAmongTests(site.spot().entry()))
        && !paysItsWay(family)
        && (isTestCase(family.function().pattern())
            || onlyLabels(family)
            || (family.sites().stream().allMatch(site -> isInTest(program, site))
                && hidesTheCase(program, family)));
  }

  /**
   * Whether a helper with few parameters would spare the tests' reader many lines. Checks that two
   * tests have in common often are so by chance, unless they come with the code that they check.
   */
  static boolean paysItsWay(Family family) {
    Term body = family.function().pattern();
    boolean pair = family.sites().size() == 2;
    boolean onlyChecks =
        (body.op().isLink() ? body.statements() : List.of(body))
            .stream().allMatch(Fixtures::isPrinted);
    int needed =
        (!onlyChecks ? SAVING : pair ? SAVING_OF_A_PAIR_OF_CHECKS : SAVING_OF_CHECKS)
            + SAVING_PER_DIFFERENCE * family.differences();
    return family.deferred() == 0
        && family.function().arity() <= MAX_PARAMETERS
        && family.saving() >= needed
        && !isLabelled(body)
        && !leavesTheCallUnderTest(family);
  }

  /** What differs between tests is what they are about, so a helper takes many to pay its way. */
  private static boolean hidesTheCase(Program program, Family family) {
    Term body = family.function().pattern();
    boolean checks = body.contains(program.dialect().naming()::isCheck);
    int needed =
        Math.max(checks ? MIN_SHARING_CHECKS : MIN_SHARING_TESTS, family.differences() + 2);
    boolean isCopied =
        family.deferred() == 0
            && body.op().role() != Role.TEMPLATE
            && (checks ? Taste.areWholeBodies(family) : !isLabelled(body))
            && family.shared() >= LONG_COPY + PER_DIFFERENCE * family.differences();
    return (family.sites().size() < needed && !isCopied) || leavesTheCallUnderTest(family);
  }

  /** Whether each site would still spell out a call of one function, only to hand on its result. */
  private static boolean leavesTheCallUnderTest(Family family) {
    return IntStream.range(0, family.function().arity())
        .mapToObj(
            hole -> family.sites().stream().map(it -> it.arguments().get(hole).term()).toList())
        .anyMatch(
            calls ->
                calls.stream()
                    .allMatch(
                        it ->
                            it.op().kind() == Op.Kind.CALL
                                && it.op().effect() == Effect.WRITES
                                && it.child(0).equals(calls.get(0).child(0))));
  }

  /** A label says what a test is for, and belongs where the test stands. */
  private static boolean isLabelled(Term body) {
    Term first = body.op().isLink() ? body.child(0) : body;
    return first.op().role() == Role.DYNAMIC_CONTEXT
        && first.arity() == 2
        && (first.child(0).op().role() == Role.STRING || first.child(0).op().isParameter());
  }

  /** Whether tests spell out one and the same long value. */
  static boolean areOneValue(Program program, Family family) {
    return family.function().arity() == 0
        && family.function().pattern().op().role() == Role.TEMPLATE
        && family.shared() >= LONG_VALUE
        && family.sites().size() >= MIN_SHARING_TESTS
        && family.sites().stream().allMatch(site -> isInTest(program, site));
  }

  /** An assertion alone makes no test: programs have them too. */
  private static boolean isAmongTests(Entry entry) {
    return isTestFile(entry) || entry.datum().any(it -> TEST_HEAD.matcher(it.head()).matches());
  }

  private static boolean isTestFile(Entry entry) {
    return TEST_FILE.matcher(entry.source().path().getFileName().toString()).find();
  }

  /** A function among tests is their helper. */
  private static boolean isInTest(Program program, Family.Copy site) {
    Entry entry = site.spot().entry();
    return entry.definesNoFunction()
        && (isTestFile(entry) || entry.expr().term().contains(program.dialect().naming()::isCheck));
  }

  /** Whether code ends in a check that a test prints. */
  private static boolean isTestCase(Term term) {
    if (term.op().isLink()) {
      return isTestCase(term.child(term.child(1).op().isLink() ? 1 : 0));
    }
    return isPrinted(term)
        || ((term.op().role() == Role.LET || term.op().role() == Role.LET_IN_ORDER)
            && isTestCase(term.child(term.arity() - 1)));
  }

  static boolean isPrinted(Term term) {
    return term.op().role() == Role.REPORT;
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
