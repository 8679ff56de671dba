package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.refrain.Folder;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.Runner;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What {@code learn} writes in SMT-LIB. {@code EveryEditTest} has Z3 judge what it means. */
@ExtendWith(NoRejections.class)
class SmtLibTest extends Cli {
  private static final String INTS =
      "(declare-const a Int) (declare-const b Int) (declare-const c Int)\n";

  private String learned(String script, String... options) throws IOException {
    folder.write("q.smt2", script);
    refrain(Stream.concat(Stream.of("learn", root, "--write"), Stream.of(options)).toArray())
        .done();
    return folder.read("q.smt2").replaceAll("\\s+", " ");
  }

  private static String each(String assertion) {
    return Stream.of("a", "b", "c")
        .map(it -> "(assert " + assertion.replace("X", it) + ")\n")
        .collect(Collectors.joining());
  }

  @Test
  void theSampleIsOneStepFiveTimesOver() throws IOException {
    Folder sample = copySample("smt-lib", "sample");
    assertThat(figure(refrain("learn", sample.root(), "--json"), "sizeAfter"))
        .isLessThanOrEqualTo(180);
    assertThat(figure(refrain("learn", sample.root(), "--json", "--no-rules"), "sizeAfter"))
        .isGreaterThan(180);
  }

  @Test
  void aGeneratedScriptGetsAConstantAfterItsDeclarations() throws IOException {
    assertThat(
            learned(
                "; Automatically generated. Do not edit.\n"
                    + INTS
                    + each("(< X (+ (* 2 a) (* 3 b) (* 4 c)))")))
        .containsPattern("c Int\\) \\(define-fun \\S+ \\(\\) Int \\(\\+ \\(\\* 2 a\\)");
  }

  @Test
  void aFactorIsAParameterOnlyWhereTheLogicIsNotLinear() throws IOException {
    String sums =
        INTS
            + IntStream.of(2, 3, 5, 7)
                .mapToObj(
                    n ->
                        "(assert (< (+ (* %d a) (* %<d b) (* %<d c) (* %<d (- a b))) 9))\n"
                            .formatted(n))
                .collect(Collectors.joining());
    assertThat(learned("(set-logic QF_NIA)\n" + sums)).doesNotContain("(* 7");
    assertThat(learned("(set-logic QF_LIA)\n" + sums))
        .contains("(* 7")
        .doesNotContainPattern("\\(\\* [^0-9]");
  }

  @Test
  void aRuleKeepsTheOrderOfItsVariables() throws IOException {
    String shared = "(< (+ x 1) 9) (> (- y 2) 3) (distinct (+ y 4) 7)";
    String rules =
        "(declare-rel r ())\n(declare-var x Int) (declare-var y Int)\n"
            + ("(rule (=> (and " + shared + ") r))\n").repeat(3);
    String other = "(and (> (- y 2) 3) (distinct (+ y 4) 7) (< (+ x 1) 9))";
    assertThat(learned(rules + "(rule (=> " + other + " r))\n"))
        .contains("define-fun")
        .containsPattern("\\(rule \\(=> \\(and .* (\\(< \\(\\+ x 1\\) 9\\)|\\S+)\\) r\\)\\) $");
  }

  @Test
  void aRepeatUnderAQuantifierIsBoundThere() throws IOException {
    assertThat(
            learned(
                "(declare-fun f (Int Int) Bool)\n(assert (forall ((x Int) (y Int)) (=> (f (+ x y 1 (- x)) x) (f y (+ x y 1 (- x))) (f (+ x y 1 (- x)) 0))))",
                "--no-rules"))
        .endsWith("(let ((part1 (+ x y 1 (- x)))) (=> (f part1 x) (f y part1) (f part1 0)))))");
  }

  @Test
  void aClosedRepeatStaysUnderItsQuantifierAndEqualLocalsBecomeOne() throws IOException {
    assertThat(
            learned(
                "(declare-fun f (Int Int Int) Bool) (get-model)\n(assert (forall ((x Int)) (let ((a!1 (+ x x x x 1)) (a!2 (+ x x x x 1))) (=> (f a!1 a!1 (- 1 2 3 4 5)) (f a!2 a!2 (- 1 2 3 4 5))))))",
                "--no-rules"))
        .containsOnlyOnce("(+ x x x x 1)")
        .containsOnlyOnce("(- 1 2 3 4 5)")
        .contains("(assert (forall")
        .doesNotContain("a!");
  }

  @Test
  void onlyANumberedLocalIsWrittenOut() throws IOException {
    assertThat(
            learned(
                INTS
                    + "(assert (let ((a!1 (+ a b)) (total (- a c))) (let ((a 1)) (< a!1 total a))))"))
        .containsPattern(
            "\\(let \\(\\(total \\(- a c\\)\\)\\) \\(let \\(\\((\\S\\S+) 1\\)\\) \\(< \\(\\+ a b\\) total \\1\\)");
  }

  @Test
  void anIllFormedScriptIsReadWithoutAFault() throws IOException {
    Random random = new Random(1);
    for (String script : Runner.RESOURCES.folder(Runner.Z3.hazards()).contents().values()) {
      List<Span> data = new ArrayList<>();
      for (PlacedForm placed : Fixture.of("-- q.smt2 --\n" + script).source().tree().forms()) {
        Optional.ofNullable(placed.form().datum())
            .ifPresent(it -> it.forEach(node -> data.add(node.span().shift(placed.offset()))));
      }
      for (int i = 0; i < Integer.getInteger("refrain.fuzz", 200); i++) {
        String other = i % 3 == 0 ? "" : data.get(random.nextInt(data.size())).of(script);
        String text =
            TextEdit.apply(
                script, List.of(new TextEdit(data.get(random.nextInt(data.size())), other)));
        assertThatCode(() -> Fixture.of("-- q.smt2 --\n" + text))
            .as(text)
            .doesNotThrowAnyException();
        if (i % 25 == 0) {
          folder.write("q.smt2", text);
          assertThat(refrain("learn", root, "--keep-going").status()).as(text).isZero();
        }
      }
    }
  }

  @Test
  void aTermOfNoKnownSortStays() throws IOException {
    assertThat(learned(INTS + each("(< X (+ (a) (a) (a) 7))"))).doesNotContain("define-fun");
    assertThat(learned(INTS + each("(< X (+ (own.op a 1) (own.op a 1) 7))")))
        .doesNotContain("define-fun")
        .doesNotContain("let");
  }
}
