package dev.refrain.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.ide.Completion.Choice;
import dev.refrain.ide.Completion.Kind;
import dev.refrain.testing.Fixture;
import dev.refrain.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Completion and signature help, mostly in forms that are not finished. */
class TypingTest {
  private static void assertOffers(String text, Kind kind, String... names) {
    Fixture.each(
        text,
        fixture ->
            assertThat(Completion.at(fixture.program(), fixture.cursor()).choices())
                .filteredOn(choice -> choice.kind() == kind)
                .map(Choice::name)
                .containsExactly(names));
  }

  private static void assertParameter(String text, String expected) {
    Fixture.each(
        "(define (polygon n size) 1)\n" + text,
        fixture ->
            assertThat(
                    Signature.at(fixture.program(), fixture.cursor())
                        .map(
                            it -> it.parameterSpans().get(it.argument()).of(it.function().header()))
                        .orElse("none"))
                .as(text)
                .isEqualTo(expected));
  }

  @Test
  void offersTheLocalsInScopeInnermostFirst() {
    assertOffers("(define (f a) (g (lambda (b) b) (let ((c 1)) $0c)))", Kind.LOCAL, "c", "a");
    assertOffers("(lambda (a) (let ((b $0)) b))", Kind.LOCAL, "a");
    assertOffers("(lambda (a) a) $0", Kind.LOCAL);
  }

  @Test
  void offersLocalsInAFormBeingTyped() {
    assertOffers("(define (f r)\n  (let ((d 2))\n    (* $0\n(next)", Kind.LOCAL, "d", "r");
    assertOffers("(define (f r) $0)", Kind.LOCAL, "r");
    assertOffers("(define (f r) (let* ((a 1) (b (+ $0", Kind.LOCAL, "a", "r");
    assertOffers("(define (f r) (let* ((a 1) (b ($0)))))", Kind.LOCAL, "a", "r");
    assertOffers("(define (f r) ; note)\n $0", Kind.LOCAL, "r");
  }

  @Test
  void offersGlobalsPrimitivesAndKeywords() {
    String text = "-- forms: when lazy --\n(define k (T 1 \"s\"))\n(define (f) 'q)\n(C po$0";
    assertOffers(text, Kind.FUNCTION, "f");
    assertOffers(text, Kind.CONSTANT, "k");
    assertOffers(text, Kind.PRIMITIVE, "C", "T");
    assertOffers(
        text,
        Kind.KEYWORD,
        "and",
        "cond",
        "define",
        "else",
        "if",
        "lambda",
        "let",
        "let*",
        "or",
        "quote",
        "when");
  }

  @Test
  void replacesTheWholeWord() {
    Fixture fixture = Fixture.of("(f unit-$0sq)");
    assertThat(Completion.at(fixture.program(), fixture.cursor()).word())
        .isEqualTo(new Span(3, 10));
  }

  @Test
  void offersNothingInTextOrData() {
    for (String text : List.of("(f ; a$0\n)", "(f \"a$0\")", "#| $0 |#", "(f '(a $0))")) {
      assertOffers(text, Kind.KEYWORD);
    }
  }

  @Test
  void signatureHelpFollowsTheArgument() {
    assertParameter("(polygon $0", "n");
    assertParameter("(polygon 6$0 2)", "n");
    assertParameter("(polygon 6 $02)", "size");
    assertParameter("(polygon (+ 1 2) $0\n(next)", "size");
    assertParameter("(C (polygon 6 (* 2 $0", "size");
    assertParameter("(polygon (polygon 1 2)$0 3)", "n");
  }

  @Test
  void signatureHelpIsOnlyForCallsOfDefinitions() {
    assertParameter("(polygon 6 2)$0", "none");
    assertParameter("(C (polygon 6 2) $0", "none");
    assertParameter("(lambda (polygon) (polygon $0", "none");
    assertParameter("'(polygon $0)", "none");
  }
}
