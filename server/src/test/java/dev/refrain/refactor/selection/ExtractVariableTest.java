package dev.refrain.refactor.selection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Program;
import dev.refrain.rewrite.Change;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.Meaning;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.RandomPrograms;
import dev.refrain.testing.RandomSelections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(NoRejections.class)
class ExtractVariableTest {
  private static final String FUNCTION = "-- a.scm --\n(define (f a b)\n  %s)\n";

  private static Change extract(Fixture fixture) {
    ExtractVariable variable = ExtractVariable.of(fixture.program(), fixture.cursor());
    Fixture after = new Fixture(variable.change().apply(fixture.program()), fixture.cursor(), "\n");
    assertThat(after.text(variable.namePlace())).isEqualTo(variable.name());
    return variable.change();
  }

  private static void extracts(String before, String after) {
    Fixture.applies(
        ExtractVariableTest::extract, FUNCTION.formatted(before), FUNCTION.formatted(after));
  }

  private static void refuses(String body, String reason) {
    Fixture.declines(ExtractVariableTest::extract, FUNCTION.formatted(body), reason);
  }

  @Test
  void namesAnExpressionAndItsRepeats() {
    extracts(
        "(+ $0(* a b)$0 (/ (* a b) 10))", "(let ((product (* a b))) (+ product (/ product 10)))");
    extracts(
        "(if (> (* a b) 9)\n      9\n      $0(* a b)$0)",
        "(let ((product (* a b)))\n    (if (> product 9)\n        9\n        product))");
    Fixture.applies(
        ExtractVariableTest::extract,
        "(T $0(box-width b)$0 (box-width b))",
        "(let ((width (box-width b))) (T width width))");
  }

  @Test
  void theBindingHoldsTheStatementsUpToTheLastUse() {
    extracts(
        "(newline)\n  (display $0(* a #| area |# b)$0)\n  (write (* a b))\n  (newline)",
        "(newline)\n  (let ((product (* a #| area |# b)))\n    (display product)\n    (write product))\n  (newline)");
  }

  @Test
  void aRepeatWithOtherVariablesIsNone() {
    extracts(
        "(list $0(* a 2)$0 (lambda (a) (* a 2)) (lambda (c) (* a 2)))",
        "(let ((product (* a 2)))\n    (list product (lambda (a) (* a 2)) (lambda (c) product)))");
  }

  @Test
  void whatIsGuardedStaysGuarded() {
    extracts(
        "(if (pair? a) (- $0(car a)$0) 0)",
        "(if (pair? a) (let ((the-car (car a))) (- the-car)) 0)");
  }

  @Test
  void anEffectRunsAsOftenAsItDid() {
    extracts(
        "(display $0(read)$0)\n  (display (read))",
        "(let ((the-read (read))) (display the-read))\n  (display (read))");
    extracts(
        "(display $0(car a)$0)\n  (set-car! a 1)\n  (- (car a))",
        "(let ((the-car (car a))) (display the-car))\n  (set-car! a 1)\n  (- (car a))");
  }

  @Test
  void aValueIsNotKeptAcrossAnAssignment() {
    extracts(
        "(display $0(* a 2)$0)\n  (set! a 1)\n  (- (* a 2))",
        "(let ((product (* a 2))) (display product))\n  (set! a 1)\n  (- (* a 2))");
  }

  @Test
  void refusesWithTheReason() {
    refuses("(list (read) $0(read-char)$0)", "effects it must not pass");
    refuses("$0(f b a)$0", "tail call");
    refuses("$0(values a b)$0", "several values");
    refuses("$0(display a) (newline)$0", "only one expression");
    refuses("(+ $0a$0 1)", "a name already");
    refuses("(let ((c $0(+ a 1)$0)) c)", "value of a variable already");
    refuses("'(1 $0(2)$0)", "part of a quotation");
    refuses("(case a ($0(1 2)$0 3))", "must stay written");
    refuses("(+ $0a b$0)", "neither one expression");
    refuses("(+ $0a b)", "no code is selected");
  }

  @Test
  void onRandomProgramsBothExtractionsKeepTheMeaning() {
    int made = 0;
    int programs = Integer.getInteger("refrain.programs", 60);
    for (int seed = 0; seed < programs; seed++) {
      Program program = RandomPrograms.of(seed);
      Random random = new Random(seed);
      for (int i = 0; i < 10; i++) {
        Change change = RandomSelections.extract(program, random);
        Program after = change.apply(program);
        Meaning.assertKeptWithCopies(program, after);
        made += change.isEmpty() ? 0 : 1;
        program = after;
      }
    }
    assertThat(made).isGreaterThan(programs * 4);
  }
}
