package dev.refrain.refactor.inline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Change;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import dev.refrain.text.Location;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(NoRejections.class)
class InlineTest {

  private static Change one(Fixture fixture) {
    return Inline.one(fixture.program(), fixture.cursor()).change();
  }

  private static Change all(Fixture fixture) {
    return Inline.all(fixture.program(), fixture.cursor()).change();
  }

  /** Inlines one use of a definition that stands in another file. */
  private static void inlines(String definition, String before, String after) {
    Fixture.applies(InlineTest::one, before + "\n-- library.rfn --\n" + definition, after + "\n");
  }

  @Test
  void inlinesOneCallFromItsNameOrItsBracket() {
    String scale = "(define (scale n shape) (T shape (M n 0 0 0)))";
    inlines(scale, "(C (sca$0le 2 c) (scale 3 l))", "(C (T c (M 2 0 0 0)) (scale 3 l))");
    inlines(scale, "(C $0(scale 2 (scale 3 l))$0)", "(C (T (scale 3 l) (M 2 0 0 0)))");
  }

  @Test
  void inlinesAConstantAndAFunctionUsedAsAValue() {
    inlines("(define unit (polygon 4 1))", "(C $0unit unit)", "(C (polygon 4 1) unit)");
    inlines("(define (f a b) (g b a))", "(fold $0f xs)", "(fold (lambda (a b) (g b a)) xs)");
    inlines("(define f (lambda (a) (g a a)))", "($0f 1)", "(g 1 1)");
  }

  @Test
  void anArgumentThatTheBodyMightSkipIsStillEvaluated() {
    String choose = "(define (choose test yes) (if test yes 0))";
    inlines(choose, "($0choose (ok? a) (car a))", "(let ((yes (car a))) (if (ok? a) yes 0))");
    inlines(choose, "($0choose (ok? a) '(1))", "(if (ok? a) '(1) 0)");
    inlines("(define (f x) 1)", "($0f (car a))", "(let ((x (car a))) 1)");
    inlines("(define (f x) (lambda () x))", "($0f (car a))", "(let ((x (car a))) (lambda () x))");
    inlines("(define (f x) (and x (g x)))", "($0f (car a))", "(and (car a) (g (car a)))");
  }

  @Test
  void aLambdaThatIsOnlyCalledIsOpened() {
    inlines(
        "(define (each p xs) (map (lambda (x) (p x)) xs))",
        "($0each (lambda (y) (* y 2)) ys)",
        "(map (lambda (x) (* x 2)) ys)");
    inlines("(define (f c p) (if c (p) 0))", "($0f a (lambda () (car a)))", "(if a (car a) 0)");
    inlines("(define (f p) (p (car a)))", "($0f (lambda (x) 1))", "(let ((x (car a))) 1)");
    inlines(
        "(define (f p) (p p))",
        "($0f (lambda (x) (x x)))",
        "((lambda (x) (x x)) (lambda (x) (x x)))");
    inlines("(define (f p) (p 1 2))", "($0f (lambda (x) x))", "((lambda (x) x) 1 2)");
  }

  @Test
  void aBinderThatWouldCaptureIsRenamed() {
    inlines(
        "(define (adder n) (lambda (x) (+ x n x2)))",
        "(lambda (x) ($0adder x))",
        "(lambda (x) (lambda (x3) (+ x3 x x2)))");
    inlines(
        "(define (inc n) (+ n 1))",
        "(let ((+ -)) (+ ($0inc (+ a b)) (+ c)))",
        "(let ((+_2 -)) (+_2 (+ (+_2 a b) 1) (+_2 c)))");
    inlines("(define (f x y) (if y x y))", "($0f (g) x)", "(let ((x2 (g))) (if x x2 x))");
  }

  @Test
  void inlinesAVariableThatALetBinds() {
    Fixture.applies(
        InlineTest::one,
        "(let* ((a 1) (b a) (a 2)) (h $0b b))",
        "(let* ((a 1) (b a) (a2 2)) (h a b))");
    Fixture.applies(
        InlineTest::one, "(let ((x (g x))) (h $0x x))", "(let ((x2 (g x))) (h (g x) x2))");
  }

  @Test
  void removesADefinitionThatSharesItsLine() {
    Fixture.applies(InlineTest::all, "a(define $0k 1)b\n", "a b\n");
    Fixture.applies(InlineTest::all, "  (define $0k 1)  k\n", "  1\n");
    Fixture.applies(InlineTest::all, "k (define $0k 1) \nb", "1\nb");
  }

  @Test
  void whatIsInlinedDoesNotRunIntoANameThatEndsLikeAPrefix() {
    inlines("(define (f a) a)", "g@($0f b)", "g@ b");
    inlines("(define (f a) a)", "($0f b,)c", "b, c");
    inlines("(define (f a) a)", "(list g@($0f b,)c)", "(list g@ b, c)");
  }

  @Test
  void quotedDataAndOpaqueFormsAreNotRewritten() {
    inlines("(define (f a) (g a '(+ a 1)))", "($0f 2)", "(g 2 '(+ a 1))");
    inlines("(define (f a) (lambda args a))", "($0f 2)", "(let ((a 2)) (lambda args a))");
    Fixture.declines(
        InlineTest::one,
        "(define (f) (g 1))\n(lambda (g) (h (lambda args g) ($0f)))",
        "cannot be renamed");
    Fixture.declines(
        InlineTest::all, "(define ($0f) 1)\n(lambda args (f))", "mentioned at main.rfn:2");
  }

  @Test
  void anArgumentThatWouldReadAsAKeywordIsBound() {
    inlines("(define (f g) (g 1 2 3))", "($0f if)", "(let ((g if)) (g 1 2 3))");
  }

  @Test
  void noCommentIsLost() {
    inlines(
        "(define (f a b) (g #| body |# a))",
        "(h ($0f ; why\n    (k #;old 1) '(#| unused |#)))",
        "(h ; why\n #| unused |# (g #| body |# (k #;old 1)))");
    Fixture.applies(
        InlineTest::all,
        "; above\n(define ($0f a) ; header\n  (g #| body |# a))\n(f 1)\n",
        "; above\n; header\n(g #| body |# 1)\n");
    Fixture.applies(InlineTest::all, "(define ($0f) (g ; unused\n 1)) (h)\n", "; unused\n(h)\n");
  }

  @Test
  void newTextIsIndentedLikeItsSurroundings() {
    String pair = "(define (pair a b)\n  (C a\n     b))";
    inlines(
        pair, "(top\n  ($0pair (T l\n           m) r))", "(top\n  (C (T l\n        m)\n     r))");
    inlines("(define k\n  (C a\n\n     b))", "(top $0k)", "(top (C a\n\n        b))");
    inlines(pair, "(top\n\t($0pair l r))", "(top\n\t(C l\n\t   r))");
    inlines(
        "(define (f a)\n  (if c\n      a))",
        "(g ($0f (h)))",
        "(g (let ((a (h)))\n     (if c\n         a)))");
  }

  @Test
  void newTextTakesTheFilesLineEndingExceptInStrings() {
    Fixture fixture = Fixture.of("($0f)\r\n-- b.rfn --\n(define (f)\n  (g \"a\n b\"\n     1))");
    assertThat(one(fixture).text(fixture.program(), fixture.cursor().path()))
        .isEqualTo("(g \"a\n b\"\r\n   1)\r\n");
  }

  @Test
  void tokensDoNotRunTogether() {
    Fixture.applies(
        InlineTest::all,
        "(define ($0id x) x)\n(g(id a)b (id c)#|d|#)(id 1)(id 2)",
        "(g a b c #|d|#)1 2");
  }

  @Test
  void inlinesEverywhereAndRemovesTheDefinition() {
    Fixture.applies(
        InlineTest::all,
        """
        -- a.rfn --
        (first)

        (define (twice x)
          (C x x))

        (define (other twice) (twice 1))
        -- b.rfn --
        ($0twice (twice l))
        (map twice '(twice))""",
        """
        -- a.rfn --
        (first)

        (define (other twice) (twice 1))
        -- b.rfn --
        (C (C l l) (C l l))
        (map (lambda (x) (C x x)) '(twice))""");
  }

  @Test
  void inlinesOneOfTwoFunctionsThatCallEachOther() {
    Fixture.applies(
        InlineTest::all,
        "(define ($0f n) (g (- n 1)))\n(define (g n) (f n))",
        "(define (g n) (g (- n 1)))");
  }

  @Test
  void refusesWithTheReason() {
    Fixture.declines(InlineTest::one, "(define (f x) (f x)) ($0f 1)", "'f' is recursive");
    Fixture.declines(InlineTest::all, "(define ($0f) (map f xs))", "'f' is recursive");
    Fixture.declines(
        InlineTest::one,
        "(define (f x) x)\n($0f 1 2)",
        "main.rfn:2 has the wrong number of arguments");
    Fixture.declines(InlineTest::one, "(define k 1) (define k 2) $0k", "defined more than once");
    Fixture.declines(InlineTest::one, "(define (f . xs) xs) ($0f)", "cannot be seen into");
    Fixture.declines(InlineTest::one, "(define ($0f) 1)", "not a use");
    Fixture.declines(InlineTest::one, "($0T c)", "'T' is a primitive");
    Fixture.declines(InlineTest::one, "(lambda (b) $0b)", "no plain let");
    Fixture.declines(InlineTest::one, "(define k 1) '$0k", "no call or constant here");
  }

  @Test
  void aReadOnlyFileLendsItsDefinitionsButIsNotEdited() {
    Fixture fixture = Fixture.of("($0f 1)\n-- z.rfn --\n(define (f x) (g x))");
    Source closed = fixture.program().sources().get(1);
    Program program =
        fixture
            .program()
            .with(List.of(fixture.source(), new Source(closed.path(), closed.tree().readOnly())));
    Location cursor = fixture.cursor();
    assertThat(Inline.one(program, cursor).change().text(program, cursor.path()))
        .isEqualTo("(g 1)\n");
    assertThatThrownBy(() -> Inline.all(program, cursor))
        .hasMessageContaining("z.rfn:1, in a file that is generated, vendored or outside");
  }

  @Test
  void neverEditsABrokenForm() {
    Fixture.declines(InlineTest::one, "(define k 1)\n(g $0k\n", "has an error");
    Fixture.declines(InlineTest::all, "(define $0k 1)\n(g k\n", "has an error");
    Fixture.declines(
        InlineTest::one, "(define k (g 1)\n(h $0k)\n", "the definition of 'k' has an error");
    Fixture.applies(
        InlineTest::one, "(define k 1)\n(g k\n(h $0k)\n", "(define k 1)\n(g k\n(h 1)\n");
  }
}
