package dev.refrain.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private static List<String> run(String text) {
    return Evaluator.run(Fixture.of(text).program());
  }

  @Test
  void computesWithNumbersListsAndClosures() {
    assertThat(
            run(
                """
                (define (sum xs) (if (null? xs) 0 (+ (car xs) (sum (cdr xs)))))
                (sum (map (lambda (x) (* x 2.0)) '(1 2 3)))
                (let ((+ -) (a 5)) (+ a 1))
                (let* ((a 1) (b a) (a 2)) (list a b))
                (cond ((< 2 1) 'no) ((and 1 #f)) (else (or #f "yes")))
                (T c (+ pi 1))
                (lambda (a b) (- a b))
                """))
        .containsExactly("12", "4", "(2 1)", "\"yes\"", "[<T> <c> [<+> <pi> 1]]", "{-1}");
  }

  @Test
  void argumentsAreStrictAndBranchesAreNot() {
    assertThat(run("((lambda (x) 1) (car '())) (if #t 1 (car '())) ((lambda (x) x))"))
        .containsExactly(Evaluator.ERROR, "1", Evaluator.ERROR);
  }

  @Test
  void aFileLoadsFromTopToBottom() {
    assertThat(run("-- a.rfn --\n(f) (define k (f)) (define (f) j) (f)\n-- b.rfn --\n(define j 1)"))
        .containsExactly(Evaluator.ERROR, Evaluator.BAD_DEFINITION, "1");
  }

  @Test
  void aLoopRunsOutOfSteps() {
    assertThat(run("(define (f) (f)) (f) 1")).containsExactly(Evaluator.ENDLESS, "1");
  }

  @Test
  void randomProgramsAreRepeatableAndMostlyGiveValues() {
    assertThat(Fixture.show(RandomPrograms.of(1))).isEqualTo(Fixture.show(RandomPrograms.of(1)));
    List<String> outcomes =
        LongStream.range(0, 100)
            .mapToObj(RandomPrograms::of)
            .map(Evaluator::run)
            .flatMap(List::stream)
            .toList();
    assertThat(Collections.frequency(outcomes, Evaluator.ERROR))
        .isBetween(outcomes.size() / 50, outcomes.size() / 3);
  }
}
