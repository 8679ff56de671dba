package dev.refrain.refactor.extract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Search;
import dev.refrain.learn.Task;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.Meaning;
import dev.refrain.testing.NoRejections;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(NoRejections.class)
class LearnLibraryTest {
  private static LearnedLibrary learn(Fixture fixture, String equations, Search search) {
    LearnedLibrary learned =
        Approach.learn(
            fixture.program(),
            Extracting.options(fixture, equations),
            new Goal(search, Measure.ATOMS, 20),
            Progress.NONE,
            Cancellation.NEVER);
    assertThat(Sizes.of(learned.change().apply(fixture.program()), Measure.ATOMS))
        .isEqualTo(learned.sizeAfter());
    return learned;
  }

  private static Fixture sums() {
    Random random = new Random(1);
    return Fixture.of(
        Stream.generate(() -> sum(random, 12)).limit(30).collect(Collectors.joining("\n")));
  }

  private static String sum(Random random, int terms) {
    int left = 1 + random.nextInt(Math.max(1, terms - 1));
    return terms == 1
        ? String.valueOf(random.nextInt(7))
        : "(+ " + sum(random, left) + " " + sum(random, terms - left) + ")";
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void associativityWithCommutativityIsCutOffWithANotice(Search search) {
    Fixture sums = sums();
    LearnedLibrary learned =
        learn(
            sums,
            "swap: (+ ?a ?b) => (+ ?b ?a)\ngroup: (+ ?a (+ ?b ?c)) <=> (+ (+ ?a ?b) ?c)",
            search);
    assertThat(learned.notices()).containsExactly(Task.CUT_OFF);
    assertThat(learned.sizeAfter()).isLessThan(learned.sizeBefore());
    Meaning.assertKept(sums.program(), learned.change().apply(sums.program()));
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void anEquationThatAppliesToEverythingDoesNotDerailLearning(Search search) {
    Fixture sums = sums();
    LearnedLibrary learned = learn(sums, "zero: ?x => (+ ?x 0)", search);
    assertThat(learned.sizeAfter()).isLessThan(learned.sizeBefore());
    assertThat(learned.notices()).singleElement().asString().contains("'zero'");
    Meaning.assertKept(sums.program(), learned.change().apply(sums.program()));
  }

  @Test
  void theBatchShortensCodeOutsideSitesAndKeepsItsComments() {
    Fixture fixture = Fixture.of("(show (* (f x ; kept\n            y) 1)) ; too\n");
    LearnedLibrary learned = learn(fixture, "one: (* ?a 1) => ?a", Search.FAST);
    assertThat(learned.equations()).containsExactly("one");
    assertThat(learned.change().text(fixture.program(), fixture.cursor().path()))
        .isEqualTo("(show (f x ; kept\n         y)) ; too\n");
  }

  @Test
  void anEquationAboutADefinitionDoesNotMakeItCircular() {
    Fixture fixture = Fixture.of("(define (double x) (+ x x))\n(double 4)\n");
    LearnedLibrary learned = learn(fixture, "double: (+ ?a ?a) <=> (double ?a)", Search.FAST);
    assertThat(learned.change().isEmpty()).isTrue();
  }

  @Test
  void anEquationDoesNotMoveAnArgumentOfANewFunctionUnderAGuard() {
    Fixture fixture =
        Fixture.of(
            """
            (box a b c d e (and (f 1) (and (not p) (not q))))
            (box a b c d e (and (g 2) (and (not p) (not q))))
            (box a b c d e (and (h 3) (and (not p) (not q))))
            """);
    String equation = "e: (and ?a (and (not ?b) (not ?c))) => (if (or ?b ?c) no ?a)";
    assertThat(learn(fixture, equation, Search.FAST).functions())
        .singleElement()
        .extracting(LearnedLibrary.Function::uses)
        .isEqualTo(3);
  }

  @Test
  void aVariableOfAnEquationMayStandForASpecialForm() {
    Fixture fixture = Fixture.of("(* (if a b c) 1)\n");
    LearnedLibrary learned = learn(fixture, "one: (* ?a 1) => ?a", Search.FAST);
    assertThat(learned.change().text(fixture.program(), fixture.cursor().path()))
        .isEqualTo("(if a b c)\n");
  }

  @Test
  void whatAFunctionSavesIsWhatLeavingItOutWouldCost() {
    Fixture fixture =
        Fixture.of(
            "(box a b c d e f 1) (box a b c d e f 2) (box a b c d e f 3) (g (arc 1 2 3 4 5)) (h (arc 1 2 3 4 5))");
    LearnedLibrary learned = learn(fixture, "", Search.FAST);
    assertThat(learned.functions())
        .map(function -> function.uses() + " uses save " + function.saves())
        .containsExactly("2 uses save 3", "3 uses save 8");
    assertThat(learned.sizeAfter()).isEqualTo(38 - 11);
  }

  @Test
  void trueEquationsDoNotMakeARecursiveDefinitionCircular() {
    String add = "(define (add a b) (if (= a 0) b (inc (add (dec a) b))))\n";
    Fixture fixture = Fixture.of(add + "(show (inc (add (dec 3) 4)))\n");
    LearnedLibrary learned =
        learn(fixture, "step: (inc (add (dec ?a) ?b)) => (add ?a ?b)", Search.FAST);
    assertThat(learned.change().text(fixture.program(), fixture.cursor().path()))
        .isEqualTo(add + "(show (add 3 4))\n");
  }

  @Test
  void anEquationAboutPrimitivesStillShortensARecursiveDefinition() {
    Fixture fixture = Fixture.of("(define (f n) (if (= n 0) 1 (* (f (- n 1)) 1)))\n");
    LearnedLibrary learned = learn(fixture, "one: (* ?a 1) => ?a", Search.FAST);
    assertThat(learned.change().text(fixture.program(), fixture.cursor().path()))
        .isEqualTo("(define (f n) (if (= n 0) 1 (f (- n 1))))\n");
  }
}
