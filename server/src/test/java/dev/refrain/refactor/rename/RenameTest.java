package dev.refrain.refactor.rename;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.rewrite.Change;
import dev.refrain.testing.Fixture;
import dev.refrain.text.Span;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RenameTest {
  private static Function<Fixture, Change> to(String name) {
    return fixture -> Rename.to(fixture.program(), fixture.cursor(), name);
  }

  @Test
  void renamesADefinitionInEveryFile() {
    Fixture.applies(
        to("größe"),
        """
        -- a.rfn --
        (define (f x) (if x (f #f) 'f)) ; f
        -- b.rfn --
        (map $0f (let ((f f)) f) "f" #;f '(f 1))
        """,
        """
        -- a.rfn --
        (define (größe x) (if x (größe #f) 'f)) ; f
        -- b.rfn --
        (map größe (let ((f größe)) f) "f" #;f '(f 1))
        """);
  }

  @Test
  void renamesOneLocalAmongOthersOfItsName() {
    Fixture.applies(
        to("c"), "(let* ((a$0 1) (b a) (a (+ a 1))) a)", "(let* ((c 1) (b c) (a (+ c 1))) a)");
    Fixture.applies(
        to("minus"), "(+ (let ((+ -)) ($0+ a b)))", "(+ (let ((minus -)) (minus a b)))");
  }

  @Test
  void aLocalMayShadowWhatItsScopeDoesNotUse() {
    Fixture.applies(
        to("x"), "(lambda (x) (g x (lambda ($0y) y)))", "(lambda (x) (g x (lambda (x) x)))");
  }

  @Test
  void refusesCapture() {
    Fixture.declines(
        to("x"),
        "(lambda ($0z)\n (lambda (x) z))",
        "the 'z' at main.rfn:2 would be captured by another binding of 'x'");
    Fixture.declines(
        to("car"),
        "(lambda ($0z) (car z))",
        "the 'car' at main.rfn:1 would be captured by the new binding of 'car'");
    Fixture.declines(to("x"), "(define $0k 1) (lambda (x) k)", "captured");
    Fixture.declines(to("x"), "(lambda ($0z) (lambda (x . rest) x))", "captured");
  }

  @Test
  void refusesATakenName() {
    Fixture.declines(
        to("g"), "(define ($0f) 1)\n-- b.rfn --\n(define g 2)", "already defined at b.rfn:1");
    Fixture.declines(to("T"), "(define ($0f) 1)\n(T c)", "'T' is already in use at main.rfn:2");
    Fixture.declines(to("b"), "(lambda ($0a b) 1)", "'b' is bound twice");
  }

  @Test
  void refusesWhatIsNotAName() {
    for (String name :
        List.of("", "1", "-2.5", "a b", " a", "(a)", "'a", "\"a\"", "#t", ".", "a;b", "a)")) {
      Fixture.declines(to(name), "(lambda ($0x) x)", "is not a name");
    }
    Fixture.declines(to("if"), "(lambda ($0x) x)", "'if' is a special form");
    Fixture.declines(to("when"), "-- forms: when lazy --\n(lambda ($0x) x)", "special form");
  }

  @Test
  void refusesWhatTheProjectDoesNotOwn() {
    Fixture.declines(to("a"), "($0T c)", "'T' is a primitive");
    for (String text : List.of("($0if a b)", "(define k 1) '($0k)", "(f $012)", "; $0f\n")) {
      Fixture.declines(to("a"), text, "no variable or definition here");
    }
  }

  @Test
  void refusesANameThatAnOpaqueFormMentions() {
    String opaque = "-- forms: for opaque --\n";
    Fixture.declines(to("a"), opaque + "(define $0k 1)\n(for k)", "mentioned at main.rfn:2");
    Fixture.declines(to("a"), opaque + "(lambda ($0x) (for x))", "cannot be seen into");
    Fixture.declines(to("a"), "(define $0k 1) (define (f . k) k)", "cannot be seen into");
  }

  @Test
  void neverEditsABrokenForm() {
    Fixture.declines(to("a"), "(define $0k 1)\n(g k\n", "main.rfn:2, in a form that has an error");
    Fixture.declines(to("a"), "(define $0k 1)\n(g \"oops k)\n", "has an error");
    Fixture.applies(to("a"), "(define $0k 1)\n(g j\n(h k)\n", "(define a 1)\n(g j\n(h a)\n");
  }

  @Test
  void prepareGivesTheNameOrTheReason() {
    Fixture fixture = Fixture.of("(lambda (size) si$0ze)");
    assertThat(Rename.prepare(fixture.program(), fixture.cursor())).isEqualTo(new Span(15, 19));
    Fixture.declines(it -> Rename.prepare(it.program(), it.cursor()), "($0T c)", "primitive");
  }
}
