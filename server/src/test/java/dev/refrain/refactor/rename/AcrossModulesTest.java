package dev.refrain.refactor.rename;

import dev.refrain.rewrite.Change;
import dev.refrain.testing.Fixture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A rename follows a name through the project's exports, imports and loads. */
class AcrossModulesTest {
  private static final String PROJECT =
      """
      -- shop.sld --
      (define-library (shop lend)
        (export NAME (rename NAME hire))
        (import (scheme base))
        (begin (define (CURSORNAME x) x)))
      -- a.scm --
      (import (only (shop lend) NAME hire))
      (NAME (hire 'lend))
      -- b.scm --
      (use-modules ((shop lend) #:select (NAME) #:prefix shop:))
      (shop:NAME 1)
      -- c.scm --
      (import (rename (shop lend) (NAME my-lend)))
      (my-lend 1)
      -- d.scm --
      (define-module (d))
      (define (lend) 2)
      """;

  private static Function<Fixture, Change> to(String name) {
    return fixture -> Rename.to(fixture.program(), fixture.cursor(), name);
  }

  private static String before() {
    return PROJECT.replace("CURSOR", "$0").replace("NAME", "lend");
  }

  @Test
  void renamesExportsAndImportsButNoAliasOrNamesake() {
    Fixture.applies(to("loan"), before(), PROJECT.replace("CURSOR", "").replace("NAME", "loan"));
  }

  @Test
  void refusesANameThatAnImporterHas() {
    Fixture.declines(
        to("loan"),
        before() + "-- e.scm --\n(import (shop lend)) (define (loan) 1)\n",
        "already defined");
  }

  @Test
  void refusesWhereTheGraphCannotKnow() {
    Fixture.declines(
        to("loan"),
        before() + "-- e.scm --\n((@ (shop lend) lend) 1)\n",
        "taken from its module by name");
    Fixture.declines(
        to("loan"),
        before() + "-- e.scm --\n(import (shop lend)) (eval '(lend 1) env)\n",
        "evaluates data");
  }

  @Test
  void followsALoad() {
    String project = "-- lib.scm --\n(define (%s) 1)\n-- main.scm --\n(load \"lib.scm\") (%s)\n";
    Fixture.applies(to("g"), project.formatted("$0f", "f"), project.formatted("g", "g"));
  }
}
