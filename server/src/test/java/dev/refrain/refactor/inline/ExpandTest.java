package dev.refrain.refactor.inline;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Program;
import dev.refrain.rewrite.Change;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(NoRejections.class)
class ExpandTest {

  private static Change expand(Fixture fixture) {
    return Expand.all(fixture.program());
  }

  /** Functions f1 to fN, each with this body, in which g is the function before it. */
  private static String tower(int height, String body) {
    return IntStream.rangeClosed(1, height)
        .mapToObj(i -> "(define (f" + i + " x) " + body.replace("g", "f" + (i - 1)) + ")\n")
        .collect(joining("", "(define (f0 x) (C x))\n", "(f" + height + " l)\n"));
  }

  @Test
  void inlinesDefinitionsThatUseEachOther() {
    Fixture.applies(
        ExpandTest::expand,
        """
        -- a.rfn --
        (four unit) ; kept
        (apply-to twice)
        -- library.rfn --
        (define (four x) (twice (twice x)))

        (define (twice x) (C x x))

        (define unit (T l))

        (define (apply-to f) (f r))
        """,
        """
        -- a.rfn --
        (C (C (T l) (T l)) (C (T l) (T l))) ; kept
        (C r r)
        -- library.rfn --
        """);
  }

  @Test
  void keepsWhatIsRecursiveOrMentionedInAnOpaqueForm() {
    Fixture.applies(
        ExpandTest::expand,
        """
        -- forms: for opaque --
        (define (dec n) (- n 1))
        (define (even n) (or (= n 0) (odd (dec n))))
        (define (odd n) (and (> n 0) (even (dec n))))
        (define (test) (even 4))
        (define k (dec 2))
        (for k (test2))
        (test)
        """,
        """
        (define (even n) (or (= n 0) (odd (- n 1))))
        (define (odd n) (and (> n 0) (even (- n 1))))
        (define k (- 2 1))
        (for k (test2))
        (even 4)
        """);
  }

  @Test
  void aCallWithTheWrongNumberOfArgumentsStaysWrong() {
    Fixture.applies(ExpandTest::expand, "(define (f x) x)\n(f 1 2)", "((lambda (x) x) 1 2)");
  }

  @Test
  void aDefinitionWithMetadataOnItsNameGoesWhole() {
    Fixture.applies(
        ExpandTest::expand,
        "-- a.clj --\n(ns a)\n(defn ^:private ^:no-doc f [x] (inc x))\n(defn g [y] (f y))\n",
        "-- a.clj --\n(ns a)\n(defn g [y] (inc y))\n");
  }

  @Test
  void followsALongChainOfDefinitions() {
    Fixture.applies(ExpandTest::expand, tower(2_000, "(g x)"), "(C l)\n");
  }

  @Test
  void refusesToGrowExponentially() {
    String refusal = "main.rfn:62:1: inlining blows up";
    Fixture.declines(ExpandTest::expand, tower(60, "(C (g x) (g x))"), refusal);
    Fixture.declines(ExpandTest::expand, tower(60, "(g (C x x))"), refusal);
    Fixture.declines(
        ExpandTest::expand, tower(60, "(g (g x))"), "deeper than the limit of 5000 levels");
  }

  @Test
  void endsWhenAFunctionThatMustStayIsCalledThroughAnAlias() {
    Program program =
        Fixture.of(
                """
        -- a.clj --
        (ns a)
        (defn size [s] (count s))
        -- b.clj --
        (ns b (:require [a :as x]))
        (defn f [s] (.substring "abc" (x/size s)))
        """)
            .program();

    assertThat(Expand.those(program, (global, names) -> true).edits()).isEmpty();
  }
}
