package dev.refrain.rewrite;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.program.Program;
import dev.refrain.program.Rejection;
import dev.refrain.testing.Fixture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Edits given as text, right and wrong. */
class VerifierTest {
  private static final String TIMING = "would run at another time";
  private static final String OTHER_CODE = "would compute something else";

  /** Judges the extraction of a function {@code f} from the body of a function of a, b and p. */
  private static void extract(String file, String before, String definition, String after) {
    String user = "(define (user a b p) %s)";
    Program program = Fixture.of("-- " + file + " --\n" + user.formatted(before)).program();
    Verifier verifier = new Verifier(program, Set.of("f"), List.of());
    verifier.define(Path.of(file), 0, definition);
    verifier.check(program.entries().get(0), user.formatted(after));
  }

  private static void accepts(String before, String definition, String after) {
    extract("a.scm", before, definition, after);
  }

  private static void rejects(String before, String definition, String after, String fault) {
    assertThatThrownBy(() -> accepts(before, definition, after))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining(fault);
  }

  /** Judges the inlining of a function {@code f}. */
  private static void inline(String definition, String before, String after) {
    String user = "(define (user a b) %s)";
    Program program = Fixture.of("-- a.scm --\n" + definition + user.formatted(before)).program();
    Verifier verifier = new Verifier(program);
    verifier.know(requireNonNull(program.global(Path.of("a.scm"), "f")));
    verifier.check(program.entries().get(1), user.formatted(after));
  }

  @Test
  void anArgumentIsNotHoistedOutOfAGuard() {
    String before = "(if (pair? a) (car a) 0)";
    accepts(before, "(define (f x y) (if (pair? x) (y) 0))", "(f a (lambda () (car a)))");
    rejects(before, "(define (f x y) (if (pair? x) y 0))", "(f a (car a))", TIMING);
  }

  @Test
  void norIsOneThatCanOnlyFail() {
    String before = "(if (= a 0) 0 (/ 1 a))";
    String definition = "(define (f x y) (if (= x 0) 0 y))";
    assertThatThrownBy(() -> extract("a.rfn", before, definition, "(f a (/ 1 a))"))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining(TIMING);
    // Here it has run anyway.
    extract(
        "a.rfn", "(if (= (/ 1 a) 0) 0 (/ 1 a))", "(define (f y) (if (= y 0) 0 y))", "(f (/ 1 a))");
  }

  @Test
  void anArgumentIsNotHoistedOutOfAFunctionOrALoop() {
    rejects("(lambda () (car a))", "(define (f x) (lambda () x))", "(f (car a))", TIMING);
    String loop = "(do ((i 0 (+ i 1))) ((> i %1$s)) (display %1$s) (set-car! %2$s i))";
    rejects(
        loop.formatted("(car a)", "a"),
        "(define (f x y) " + loop.formatted("x", "y") + ")",
        "(f (car a) a)",
        TIMING);
  }

  @Test
  void anArgumentRunsAsOftenAsItDid() {
    rejects("(list (read) (read))", "(define (f x) (list x x))", "(f (read))", TIMING);
    rejects("(eq? (cons a b) (cons a b))", "(define (f x) (eq? x x))", "(f (cons a b))", TIMING);
    accepts("(+ (car a) (car a))", "(define (f x) (+ x x))", "(f (car a))");
    String twice = "(define (f x) (list x x))";
    inline(twice, "(f (read))", "(let ((x (read))) (list x x))");
    assertThatThrownBy(() -> inline(twice, "(f (read))", "(list (read) (read))"))
        .hasMessageContaining(TIMING);
    assertThatThrownBy(() -> inline("(define (f x) 1)", "(f (car a))", "1"))
        .hasMessageContaining(TIMING);
  }

  @Test
  void aCopyStandsInForAVariableUntilItIsAssigned() {
    String definition = "(define (f x g) (g) (display x))";
    String loop = "(do () (b) %s (set! a (cdr a)))";
    accepts(loop.formatted("(newline) (display a)"), definition, loop.formatted("(f a newline)"));
    String closure = "(let ((step (lambda () (set! a 1)))) %s)";
    rejects(
        closure.formatted("(step) (display a)"),
        definition,
        closure.formatted("(f a step)"),
        TIMING);
    rejects(
        "(set! a 1) (display a) (set! a 2)",
        "(define (f x) x)",
        "(let ((old (f a))) (set! a 1) (display old) (set! a 2))",
        TIMING);
    rejects(
        "(p (lambda () a)) (set! a 2)",
        "(define (f x) (lambda () x))",
        "(p (f a)) (set! a 2)",
        TIMING);
  }

  @Test
  void argumentsRunInTheirOrder() {
    String before = "(list (write a) (write b))";
    accepts(before, "(define (f x y) (list x y))", "(f (write a) (write b))");
    rejects(before, "(define (f y x) (list x y))", "(f (write b) (write a))", TIMING);
    rejects(
        "(begin (newline) (display (read)))",
        "(define (f x) (newline) (display x))",
        "(f (read))",
        TIMING);
  }

  @Test
  void whereTheOrderIsOpenEitherMustGiveTheSame() {
    // From left to right nothing would change.
    rejects(
        "(list (read) (read-char))", "(define (f x) (list x (read-char)))", "(f (read))", TIMING);
  }

  @Test
  void aReadIsNotReusedAfterAWrite() {
    rejects(
        "(begin (display (car a)) (set-car! a 1) (car a))",
        "(define (f x y) (display x) (set-car! y 1) x)",
        "(f (car a) a)",
        TIMING);
    rejects(
        "(begin (set! a 1) (+ a 1))",
        "(define (f g x) (g) (+ x 1))",
        "(f (lambda () (set! a 1)) a)",
        "could change what the program means");
  }

  @Test
  void anArgumentStaysInItsDynamicContext() {
    String before = "(parameterize ((p 1)) (list (p)))";
    String definition = "(define (f q x) (parameterize ((q 1)) (list %s)))";
    accepts(before, definition.formatted("(x)"), "(f p (lambda () (p)))");
    rejects(before, definition.formatted("x"), "(f p (p))", TIMING);
    rejects(
        "(guard (e (#t 0)) (/ 1 a))", "(define (f x) (guard (e (#t 0)) x))", "(f (/ 1 a))", TIMING);
  }

  @Test
  void nothingIsCaptured() {
    rejects("(let ((y 1)) (+ y a))", "(define (f x) (let ((x 1)) (+ x x)))", "(f a)", OTHER_CODE);
    rejects(
        "(let ((f car)) (+ a 1))", "(define (f x) (+ x 1))", "(let ((f car)) (f a))", OTHER_CODE);
    String adder = "(define (f n) (lambda (a) (+ a n)))";
    inline(adder, "(f a)", "(lambda (a2) (+ a2 a))");
    assertThatThrownBy(() -> inline(adder, "(f a)", "(lambda (a) (+ a a))"))
        .hasMessageContaining(OTHER_CODE);
  }

  @Test
  void anAssignedVariableIsNotTakenForACopyOfIt() {
    rejects("(begin (set! a 1) a)", "(define (f x) (set! x 1))", "(begin (f a) a)", OTHER_CODE);
  }

  @Test
  void aCommentIsNeitherLostNorDoubled() {
    String before = "(+ a #| why |# 1)";
    accepts(before, "(define (f x) (+ x #| why |# 1))", "(f a)");
    accepts(before, "(define (f x) (+ x 1))", "#| why |# (f a)");
    rejects(before, "(define (f x) (+ x 1))", "(f a)", "a comment would be lost");
    rejects(before, "(define (f x) (+ x 1))", "#| why |# (f #| why |# a)", "would be doubled");
  }

  @Test
  void textThatIsNotOneFormIsRejected() {
    rejects("(+ a 1)", "(define (f x) (+ x 1))", "(f a", "does not read back");
    rejects("(+ a 1)", "(define (g x) (+ x 1))", "(f a)", "does not read back");
  }

  @Test
  void aFunctionThatIsAppliedToItselfIsNotFollowedForEver() {
    String omega = "((lambda (g) (g g)) (lambda (g) (+ (g g) (g g))))";
    accepts("(list " + omega + " (+ a 1))", "(define (f x) (+ x 1))", "(list " + omega + " (f a))");
  }

  @Test
  void everyRejectionCanBeObserved() {
    List<Rejection> seen = new ArrayList<>();
    Runnable stop = Rejection.observe(seen::add);
    rejects("(+ a 1)", "(define (f x) (+ x 2))", "(f a)", OTHER_CODE);
    stop.run();
    assertThat(seen).singleElement().extracting(Rejection::evidence).asString().contains("(f a)");
  }
}
