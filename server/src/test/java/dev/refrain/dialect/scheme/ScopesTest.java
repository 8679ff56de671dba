package dev.refrain.dialect.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.ide.Navigation;
import dev.refrain.program.Entry;
import dev.refrain.term.Term;
import dev.refrain.testing.Fixture;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScopesTest {
  /** Every variable is called x. A digit says which are the same one, and 0 is the global. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(list x0 (lambda (a x1) x1) (lambda (a . x2) x2) (lambda x3 x3))",
        "(define (f a . x1) x1)",
        "(case-lambda ((x1) x1) ((a . x2) x2) (() x0))",
        "(let ((x1 x0) (a x0)) x1)",
        "(let* ((a x0) (x1 x0) (x2 x1)) x2)",
        "(let x1 ((a x0)) (x1 a))",
        "(let loop ((x1 x0)) (loop x1))",
        "(list x0 (letrec ((a (lambda () x1)) (x1 (lambda () x1))) x1))",
        "(list x0 (letrec* ((x1 1) (a x1)) x1))",
        "(let-values (((x1 . a) x0) (b x0)) x1)",
        "(let*-values (((a x1) x0) (x2 x1)) x2)",
        "(do ((x1 x0 (+ x1 1)) (a x0 x1)) ((> x1 3) x1) (display x1))",
        "(list x0 (lambda () (define (a) x1) (define x1 1) x1))",
        "(lambda (x1) (define (a x2) x2) (a x1))",
        "(lambda (x1) (let () (define (x2) (x2)) x2) x1)",
        "(list x0 (lambda () (define-values (a . x1) (values 1 2)) x1))",
        "(list x0 (lambda () (define-record-type t (make f) t? (f x1)) (x1 (make 1))))",
        "(guard (x1 ((symbol? x1) x1) (x1 => list) (else x1)) x0)",
        "(lambda (x1) (parameterize ((x1 x1)) (define x2 1) x2))",
        "(lambda (x1) (case x1 ((x) x1) ((1) => x1) (else => x1)))",
        "(lambda (x1) (cond (x1) (x1 => x1) (else x1)))",
        "(lambda (x1) (when x1 x1) (unless x1 x1) (if x1 (and x1) (or x1)) (begin (set! x1 x1)))",
        "(lambda (x1) (delay x1) (delay-force x1) 'x '#(x) `(,x1))",
        "(define-library (l) (import (scheme base)) (begin (define x0 1) (define (f x1) x1) x0))",
        "(define* (f #:optional (a x0) (x1 x0) (b x1) #:rest c) x1)",
        "(lambda* (a #:key (b x0) (x1 x0) (c x1)) x1)",
        "(define ((f x1) a) x1)",
        "(lambda () (define* (a #:optional (x1 x0)) x1) x0)",
        "(use-modules (ice-9 receive)) (receive (a . x1) x0 x1)",
        "(use-modules (srfi srfi-2)) (and-let* ((x1 x0) (x1) (x2 x1)) x2)",
        "(use-modules (ice-9 control)) (list x0 (let/ec x1 (x1 1)))",
        "(use-modules (ice-9 match)) (match x0 ((x1 x1) x1) ((a ... . b) x0) (#(x2 'x) x2))",
        "(use-modules (ice-9 match)) (match x0 ((or (x1) (1 x1)) x1) (`(x ,x2) x2) ((? x0 a) x0))",
        "(use-modules (ice-9 match)) (match-lambda (a (=> x1) (x1)) ((and a (= car x2)) x2))",
        "(use-modules (ice-9 match)) (match-let (((x1 a) x0) (b x0)) x1)",
        "(use-modules (ice-9 match)) (match-let* (((x1 a) x0) (x2 x1)) x2)",
        "(use-modules (ice-9 match)) (match-let x1 (((a) x0)) (x1 a))",
        "(import (chicken base)) (let-optionals* x0 ((x1 x0) (a x1) . b) x1)",
        "(import (chicken condition)) (handle-exceptions x1 x1 x0)",
        "(import (rename (scheme base) (let bind))) (bind ((x1 x0)) x1)",
        "(import (prefix (scheme base) s:) (only (scheme base) define lambda)) (s:let* ((x1 x0)) x1)"
      })
  void eachNameHasItsBinder(String marked) {
    List<MatchResult> names = Pattern.compile("x\\d").matcher(marked).results().toList();
    Fixture fixture = Fixture.of("-- a.scm --\n" + marked.replaceAll("x\\d", "x "));
    assertThat(fixture.program().entries())
        .noneMatch(entry -> isOpaque(entry) && !marked.contains("`"));
    for (MatchResult name : names) {
      Location cursor = new Location(fixture.cursor().path(), Span.at(name.start()));
      assertThat(Navigation.references(fixture.program(), cursor, true))
          .map(reference -> reference.span().start())
          .as(name.group())
          .isEqualTo(
              names.stream()
                  .filter(it -> it.group().equals(name.group()))
                  .map(MatchResult::start)
                  .toList());
    }
  }

  private static boolean isOpaque(Entry entry) {
    return entry.expr().term().contains(part -> part.op().isForeign());
  }

  private static Entry last(String text) {
    List<Entry> entries = Fixture.of("-- a.scm --\n" + text).program().entries();
    return entries.get(entries.size() - 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(import (missing)) (unknown 1)",
        "(define-syntax list (syntax-rules ())) (list 1)",
        "(cond-expand (guile (define (car x) x))) (car 1)",
        "(let-syntax () (define (car x) x)) (car 1)",
        "(set! list vector) (list 1)",
        "(define (f) (square 1)) (define (square x) x) (square 2)",
        "(import (rename (other) (special car))) (car 1)",
        "(import (missing) (prefix (srfi 19) s:)) (date-day 1)",
        "(import (missing) (only (srfi 19) date-year)) (date-day 1)",
        "(define-syntax |list| (syntax-rules ())) (list 1)",
        "(define-macro (begin x) 1) (begin (list 1))",
        "(let ((x)) x)"
      })
  void aHeadInDoubtMayBeAMacro(String text) {
    assertThat(last(text).expr().op().isForeign()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (square x) (* x x)) (square 2)",
        "(define (f list) (set! list 1)) (list 1)",
        "(define (f) 1) (define (f) 2) (f)",
        "(import (srfi 1)) (fold + 0 '())",
        "(use-modules ((srfi srfi-1) #:select (fold map))) (fold + 0 (map - '()))",
        "(define-module (m)) (hash-ref 1 2)",
        "(define-inlinable (f x) x) (f 1)"
      })
  void aProcedureInSightIsNoMacro(String text) {
    assertThat(isOpaque(last(text))).isFalse();
    assertThat(last(text).expr().children()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#!curly-infix (list {1 + 2})",
        "(list #.(+ 1 2))",
        "(list '#0=(1 . #0#))",
        "(import (prefix (scheme base) base:)) (list 1)",
        "(define-module (a)) (define-module (b)) (list 1)",
        "(if #t (define x 1))",
        "(\"north\" (list 1 2))"
      })
  void aFormThatMayNotBeWhatItSeemsIsSealed(String text) {
    Entry entry = last(text);
    assertThat(entry.isSound() && entry.expr().term().contains(part -> part.op().canBeSite()))
        .isFalse();
  }

  @Test
  void formsAreEqualUpToRenamingButNumbersAreNot() {
    Term term = last("(let loop ((i 1)) (loop i))").expr().term();
    assertThat(last("(let next ([j 1]) (next j))").expr().term()).isEqualTo(term);
    assertThat(last("(let loop ((i 1.0)) (loop i))").expr().term()).isNotEqualTo(term);
  }
}
