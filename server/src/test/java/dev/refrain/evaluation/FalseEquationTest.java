package dev.refrain.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.refrain.Folder;
import dev.refrain.program.Program;
import dev.refrain.testing.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FalseEquationTest {
  private static final Program PROGRAM =
      Fixture.of(
              """
              (define (double x) (* 2 x))
              (define (twice f x) (f (f x)))
              (define (total n) (if (= n 0) 0 (+ n (total (- n 1)))))
              (define (forever x) (forever x))
              (define (min a b) a)
              """)
          .program();

  private static List<FalseEquation> tried(String equations) {
    return FalseEquation.findIn(equations, PROGRAM);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (- ?a ?b) => (- ?b ?a)                 | with ?a = 2, ?b = 3, the left side is -1 and the right side is 1
          (* 2 3) => 5                           | the left side is 6 and the right side is 5
          (not (and ?a ?b)) => (not (or ?a ?b))  | with ?a = #f, ?b = #t, the left side is #t and the right side is #f
          (OR ?a ?b) <=> (XOR ?a ?b)             | with ?a = #t, ?b = #t, the left side is #t and the right side is #f
          (if ?c ?a ?b) => ?a                    | with ?c = #f, ?a = 3, ?b = 0, the left side is 0 and the right side is 3
          (double ?a) => (+ ?a 2)                | the left side is
          (min ?a ?b) => (min ?b ?a)             | with ?a = 2, ?b = 3, the left side is 2
          (sqrt (* ?a ?a)) => ?a                 | with ?a = -
          (twice ?f ?a) => (?f ?a)               | with ?f = (lambda (x) (+ 1 x)), ?a = 2, the left side is 4
          (C ?f ?g) => ?f                        | with ?f = l, ?g = c, only the left side draws at (-0.5, 0)
          (T ?f (M 1 pi 0 0)) => ?f              | with ?f = l, only the left side draws at (-0.5, 0)
          (T (T ?f ?m) ?n) => (T (T ?f ?n) ?m)   | with ?f = l, ?m = (M 1 0 2 0), ?n = (M 2 0 0 0), only
          (M ?s 0 ?x ?y) => (M ?s 0 ?y ?x)       | different transforms
          """)
  void aFalseEquationComesWithItsExample(String equation, String example) {
    assertThat(tried("e: " + equation)).singleElement().asString().contains(example);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(* ?a (+ ?b ?c)) <=> (+ (* ?a ?b) (* ?a ?c))",
        "(/ ?a ?a) => 1",
        "(* 0 (/ 1 ?a)) => 0",
        "(not (< (sqrt ?a) 1)) => (>= (sqrt ?a) 1)",
        "(tan ?a) <=> (/ (sin ?a) (cos ?a))",
        "1.0472 => (/ pi 3)",
        "(not (not ?a)) => ?a",
        "(and ?a (or ?b ?c)) <=> (or (and ?b ?a) (and ?a ?c))",
        "(NOT (AND ?a ?b)) <=> (OR (NOT ?a) (NOT ?b))",
        "(total ?n) => (/ (* ?n (+ ?n 1)) 2)",
        "(twice double ?a) => (* 4 ?a)",
        "(C ?f ?g ?f) => (C ?g ?f)",
        "(T r (M 1 (/ pi 2) 0 0)) => r",
        "(C l (T l (M 1 0 1 0))) => (T l (M 2 0 0 0))",
        "(T ?f (M 0 0 0 0)) => empt",
        "(repeat ?f (+ ?n 1) ?m) <=> (C ?f (T (repeat ?f ?n ?m) ?m))"
      })
  void aTrueEquationIsLeftAlone(String equation) {
    assertThat(tried("e: " + equation)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(mix ?a ?b) => (mix ?b ?a)",
        "(+ (length ?a) 1) => 0",
        "(forever ?a) => 1",
        "(lambda (x) x) => (lambda (x) 1)",
        "(+ ?a \"b\") => ?a",
        "(- ?a 1) => ?b",
        "(- ?a 1 => ?a"
      })
  void whatCannotBeToldIsPassedOver(String equation) {
    assertThat(tried("e: " + equation)).isEmpty();
  }

  @Test
  void theSampleIsTrue() throws IOException {
    String text = Folder.CHECKOUT.read("samples/equations/arithmetic.rewrites");
    assertThat(FalseEquation.findIn(text, Fixture.of("").program())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "drawings/dials, reroll_2_x reroll_2_x_r reroll_3_x reroll_2_y r3roll_2_x r3roll_3_x",
    "drawings/wheels, reroll_2 reroll_3",
    "drawings/furniture, reroll_2 reroll_3",
    "drawings/nuts-bolts, ''",
    "circuits/boolean, ''",
    "dreamcoder/list, ''",
    "dreamcoder/physics, ''"
  })
  void thePublishedEquations(String file, String names) throws IOException {
    Path rules = Path.of(System.getProperty("refrain.data", ""), "corpora", file + ".rewrites");
    assumeTrue(Files.exists(rules), "skipped: refrain.data names no folder with corpora/");
    assertThat(
            String.join(" ", tried(Files.readString(rules)).stream().map(it -> it.name()).toList()))
        .isEqualTo(names);
  }
}
