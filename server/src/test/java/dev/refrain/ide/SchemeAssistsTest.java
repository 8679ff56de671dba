package dev.refrain.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.rewrite.Change;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What effects, statements and macros ask of the assists. */
@ExtendWith(NoRejections.class)
class SchemeAssistsTest {
  private static final String FILE = "-- a.scm --\n";
  private static final String MACRO = "(define-macro (show) '(display x))\n";

  private static Change one(Fixture fixture) {
    return Inline.one(fixture.program(), fixture.cursor()).change();
  }

  private static Change all(Fixture fixture) {
    return Inline.all(fixture.program(), fixture.cursor()).change();
  }

  private static Function<Fixture, Change> renameTo(String name) {
    return fixture -> Rename.to(fixture.program(), fixture.cursor(), name);
  }

  /** The call stands in a function of {@code a} and {@code b}. */
  private static void inlines(String definition, String call, String result) {
    String text = FILE + definition + "\n(define (user a b)\n  %s)";
    Fixture.applies(SchemeAssistsTest::one, text.formatted(call), text.formatted(result));
  }

  @Test
  void anEffectHappensOnceAndInItsTurn() {
    inlines("(define (f x) (list x 1))", "($0f (read))", "(list (read) 1)");
    inlines("(define (f x) (list x x))", "($0f (read))", "(let ((x (read))) (list x x))");
    inlines("(define (f x p) (+ (car p) x))", "($0f (read) a)", "(let ((x (read))) (+ (car a) x))");
    inlines(
        "(define (f x y) (+ y x))",
        "($0f (read) (car a))",
        "(let ((x (read)) (y (car a))) (+ y x))");
  }

  @Test
  void aReadDoesNotMovePastAWrite() {
    inlines("(define (f x) (+ x x))", "($0f (car a))", "(+ (car a) (car a))");
    inlines("(define (f x) (+ (read) x))", "($0f global)", "(let ((x global)) (+ (read) x))");
    inlines("(define (f x) (set! x 1) x)", "($0f a)", "(let ((x a)) (set! x 1) x)");
  }

  @Test
  void anObjectIsMadeOnce() {
    inlines("(define (f x) (eq? x x))", "($0f (cons 1 2))", "(let ((x (cons 1 2))) (eq? x x))");
    inlines("(define (f x) (eq? x x))", "($0f '(1))", "(let ((x '(1))) (eq? x x))");
  }

  @Test
  void statementsJoinABodyOrAreWrapped() {
    String greet = "(define (f x)\n  (display x)\n  (newline))";
    inlines(greet, "($0f a)\n  b", "(display a)\n  (newline)\n  b");
    inlines(greet, "(if b ($0f a))", "(if b (begin\n          (display a)\n          (newline)))");
    inlines(
        "(define (f p) (newline) (p))",
        "($0f (lambda () (write a) (write b)))",
        "(newline) (write a) (write b)");
    inlines(
        "(define (f x)\n  (define (b y)\n    (+ x y))\n  (b 1))",
        "($0f a)",
        "(let ()\n    (define (b y)\n      (+ a y))\n    (b 1))");
    inlines("(define (f x) (define (b) x) (b))", "($0f b)", "(let () (define (b2) b) (b2))");
  }

  @Test
  void aMacroUseKeepsItsVariables() {
    inlines("(define (f x) (with-it x))", "($0f 1)", "(let ((x 1)) (with-it x))");
    inlines("(define (f x) `(1 ,@x))", "($0f a)", "`(1 ,@a)");
    inlines("(define (f x) (let ((y x)) y))", "($0f a)", "(let ((y a)) y)");
  }

  @Test
  void codeIsNotInlinedWhereItCouldNoLongerBeRead() {
    Fixture.declines(
        SchemeAssistsTest::one,
        FILE
            + "(use-modules (absent))\n(define (h) 1) (define (f) (h))\n(define (g) (setup h) ($0f))",
        "in doubt");
    Fixture.declines(
        SchemeAssistsTest::one,
        FILE + "(define (f) (let ((v (read))) v))\n(define (g) (define v ($0f)) v)",
        "unclear when a local definition has its value");
  }

  @Test
  void inlinesInsideALibrary() {
    String library =
        FILE + "(define-library (l)\n  (export g)\n  (begin\n%s    (define (g) %s)))\n";
    Fixture.applies(
        SchemeAssistsTest::all,
        library.formatted("    (define (f x) (+ x 1))\n", "($0f 2)"),
        library.formatted("", "(+ 2 1)"));
  }

  @Test
  void inliningRefusesWhatACopyCannotStandFor() {
    Map.of(
            "(let ((x (car a))) (list $0x x))",
            "could give another value",
            "(let ((x '(1))) (list $0x x))",
            "told from the original",
            "(define (f) 1) (list $0f)",
            "told from the original",
            "(let ((x 1)) (set! x 2) (list $0x x))",
            "may be assigned",
            MACRO + "(define (f x) (show)) ($0f 1)",
            "not hygienic")
        .forEach((text, reason) -> Fixture.declines(SchemeAssistsTest::one, FILE + text, reason));
    Fixture.declines(SchemeAssistsTest::all, FILE + "(define-public ($0f) 1)", "'f'");
    Fixture.declines(SchemeAssistsTest::all, FILE + "(export f) (define ($0f) 1)", "is exported");
  }

  @Test
  void renamesThroughSchemesBindingForms() {
    String text =
        FILE + "(define (f) (define (%s n) (let loop ((i n)) (set! %s i) (loop i))) (%s 1))";
    Fixture.applies(
        renameTo("step"), text.formatted("g", "g", "$0g"), text.formatted("step", "step", "step"));
  }

  @Test
  void renamingRefusesStandardNamesAndWhatAMacroMayUse() {
    Fixture.declines(
        renameTo("spot"),
        FILE + "(define-structure $0point x) (make-point 1)",
        "cannot be seen into");
    Fixture.declines(renameTo("list"), FILE + "(define ($0f) 1)", "a standard name");
    Fixture.declines(renameTo("y"), FILE + MACRO + "(lambda ($0x) (show))", "not hygienic");
    Fixture.declines(renameTo("x"), FILE + MACRO + "(lambda ($0y) (show))", "not hygienic");
  }

  @Test
  void aNameThatUnseenCodeMayUseIsNeitherRenamedNorRemoved() {
    Map.of(
            "(define-public ($0f) 1)", "is exported",
            "(define-module (m) #:export (f)) (define ($0f) 1)", "is exported",
            "(define-library (l) (export (rename f g)) (begin (define ($0f) 1)))", "is exported",
            "(define ($0f) 1) (eval '(f) (interaction-environment))", "evaluates data",
            "#!/usr/bin/guile \\\n-e f -s\n!#\n(define ($0f args) 1)", "script's header")
        .forEach(
            (text, reason) -> {
              Fixture.declines(renameTo("h"), FILE + text, reason);
              Fixture.declines(SchemeAssistsTest::all, FILE + text, reason);
            });
  }

  @Test
  void aKeywordParameterKeepsItsName() {
    Fixture.declines(
        renameTo("h"), FILE + "(define* (f #:key size) (list $0size))", "means something too");
  }

  @Test
  void aBodyIsNotInlinedAboveAMacroThatItUses() {
    String macro = "(define-syntax m (syntax-rules () ((_) 1)))";
    Fixture.declines(
        SchemeAssistsTest::one,
        FILE + "(define (g) ($0f)) " + macro + " (define (f) (m))",
        "may not be defined yet");
    inlines(macro + " (define (f) \"Documented.\" (m))", "($0f)", "(m)");
  }

  @Test
  void theNamesOfDefineValuesAreNoHeader() {
    Fixture fixture = Fixture.of(FILE + "(define-values (q r) (floor/ 7 2))\n(define (f . xs) xs)");
    assertThat(Declaration.inFile(fixture.program(), fixture.cursor().path()))
        .extracting(Declaration::header)
        .containsExactly("q", "r", "(f . xs)");
  }

  @Test
  void markersInAParameterListAreNoParameters() {
    Map.of(
            "(define (f a . more) a) (f 1 2 3 $0)", "more",
            "(define* (f a #:optional (b 1) #:key c) a) (f 1 $0)", "(b 1)",
            "(define f (lambda all all)) (f 1 $0)", "all")
        .forEach(
            (text, parameter) -> {
              Fixture fixture = Fixture.of(FILE + text);
              Signature help = Signature.at(fixture.program(), fixture.cursor()).orElseThrow();
              assertThat(help.parameterSpans().get(help.argument()).of(help.function().header()))
                  .isEqualTo(parameter);
            });
  }
}
