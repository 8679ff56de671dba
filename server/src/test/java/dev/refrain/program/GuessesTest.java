package dev.refrain.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.refactor.inline.Expand;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.refactor.selection.ExtractFunction;
import dev.refrain.refactor.selection.ExtractVariable;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.rewrite.Verifier;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Guess;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.WrittenProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an edit may do with a head that is only guessed at. Nothing defines {@code host}. */
@ExtendWith(NoRejections.class)
class GuessesTest {
  private static final String SCHEME = "-- a.scm --\n";
  private static final String EMACS = "-- a.el --\n;;; -*- lexical-binding: t -*-\n";
  private static final String BODY =
      "(let ((area (* w h %d))) (if (> area (max w h)) (host (- area w) (/ area 2)) (min (abs (- w h)) (+ area h))))";

  private static String copies(String file, String head) {
    String form = file.equals(EMACS) ? "(defun f%d (w h) %s)\n" : "(define (f%d w h) %s)\n";
    String body = BODY.replace("host", head);
    return file + form.formatted(1, body.formatted(1)) + form.formatted(2, body.formatted(2));
  }

  private static boolean mergesUses(String fixture, String head) {
    return WrittenProject.of(fixture).suggestions().stream()
        .anyMatch(it -> it.definition().contains("(" + head + " "));
  }

  private static Change extractFunction(Fixture fixture) {
    return ExtractFunction.of(
            fixture.program(),
            new Options(null, 7, List.of()),
            fixture.cursor(),
            Cancellation.NEVER)
        .get(0)
        .change();
  }

  private static Change extractVariable(Fixture fixture) {
    return ExtractVariable.of(fixture.program(), fixture.cursor()).change();
  }

  private static List<String> heads(Change change, Fixture fixture) {
    return change.guesses(fixture.program()).stream().map(Guess::head).toList();
  }

  @Test
  void usesStayApartAndTheReasonNamesTheHead() {
    for (String file : List.of(SCHEME, EMACS)) {
      WrittenProject project = WrittenProject.of(copies(file, "host"));
      assertThat(project.suggestions()).isEmpty();
      assertThat(project.reasons())
          .singleElement()
          .asString()
          .contains("'host'", "guessed", "\"procedure\"");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      true  | (define (g xs) (for-each host xs) (host 1))
      true  | (load-extension "libhost" "init")
      false | (define (g host) (map host '(1)))
      false | (define (g xs) (let ((host car)) (map host xs)))
      false | (define (g xs) (let loop ((host car)) (map host xs)))
      false | (define data '(map host xs))
      false | (other host)
      """)
  void useAsAValueIsEvidenceInScheme(boolean evidence, String code) {
    assertThat(mergesUses(copies(SCHEME, "host") + code, "host")).isEqualTo(evidence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      true  | (add-hook 'x-hook #'host)
      true  | (defun g (xs) (mapcar 'host xs))
      true  | (declare-function host "lib")
      false | (put #'host 'lisp-indent-function 1)
      false | (defvar data '(mapcar 'host xs))
      """)
  void useAsAValueIsEvidenceInEmacsLisp(boolean evidence, String code) {
    assertThat(mergesUses(copies(EMACS, "host") + code, "host")).isEqualTo(evidence);
  }

  @ParameterizedTest
  @CsvSource({
    "gimp-image-scale, true",
    "file-png-save, true",
    "ly:warning, true",
    "assq-set!, true",
    "double, false"
  })
  void aWellKnownProcedureNeedsNoMoreEvidence(String head, boolean known) {
    assertThat(mergesUses(copies(SCHEME, head), head)).isEqualTo(known);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          true  | a.scm | call-with-input-string | (import (scheme base) (gone))
          false | a.scm | host          | (import (scheme base) (gone))
          true  | a.scm | host          | (import (scheme base) (gone)) (map host '(1))
          true  | a.scm | box-size      | (import (rnrs) (gone)) (define-record-type box (fields size))
          true  | a.scm | box-size      | (use-modules (oop goops) (gone)) (define-class <b> () (s #:getter box-size))
          true  | a.el  | make-box      | (require 'gone) (cl-defstruct box size)
          true  | a.el  | new-box       | (require 'gone) (cl-defstruct (box (:constructor new-box (a b))) size)
          false | a.el  | make-box      | (require 'gone) (cl-defstruct (box (:constructor nil)) size)
          true  | a.el  | org-entry-get | (require 'gone) (require 'org)
          false | a.el  | org-entry-get | (require 'org-gone) (require 'org)
          false | a.el  | org-entry-get | (require 'dired)
          true  | a.el  | s-repeat      | (require 's)
          false | a.el  | --map         | (require 'dash)
          """)
  void aMissingDependencyHidesOnlyWhatItMayDefine(
      boolean known, String name, String head, String code) {
    String file = name.equals("a.el") ? EMACS : SCHEME;
    assertThat(mergesUses(file + code + "\n" + copies(file, head).substring(file.length()), head))
        .isEqualTo(known);
  }

  @Test
  void theStandardNamesAreTheSameInEveryLibrary() {
    Program program =
        Fixture.of(
                "-- a.scm --\n(define-module (a))\n-- b.sls --\n(library (b) (export) (import (rnrs)))\n")
            .program();
    for (String name : List.of("let", "car", "error")) {
      assertThat(
              program
                  .graph()
                  .meaning(Path.of("a.scm"), name)
                  .equals(program.graph().meaning(Path.of("b.sls"), name)))
          .as(name)
          .isEqualTo(!name.equals("error"));
    }
  }

  @Test
  void evidenceCountsOnlyWhereTheNameIsTheSame() {
    String use = "(define (g xs) (map host xs))\n";
    assertThat(mergesUses(copies(SCHEME, "host") + "-- b.scm --\n" + use, "host")).isTrue();
    assertThat(
            mergesUses(copies(SCHEME, "host") + "-- b.scm --\n(define-module (b))\n" + use, "host"))
        .isFalse();
  }

  @Test
  void evidenceThatIsDeletedStopsCounting() {
    Program with = Fixture.of(copies(SCHEME, "host") + "(map host '(1))").program();
    assertThat(new WrittenProject(with).suggestions()).isNotEmpty();
    Program without = with.with(Fixture.of(copies(SCHEME, "host")).program().sources());
    assertThat(new WrittenProject(without).suggestions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"cad:host, true", "cad:*, true", "*, true", "cam:*, false", "cad:h*, false"})
  void theUsersWordCoversANameOrAPrefix(String key, boolean covers) {
    for (String file : List.of(SCHEME, EMACS)) {
      String fixture = "-- forms: " + key + " procedure --\n" + copies(file, "cad:host");
      assertThat(mergesUses(fixture, "cad:host")).isEqualTo(covers);
    }
  }

  @Test
  void aNameThatNothingDefinesBelongsToItsModule() {
    Program program =
        Fixture.of(
                """
        -- a.scm --
        (define-module (a) #:export (shared))
        -- b.scm --
        (define-module (b) #:use-module (a))
        """)
            .program();
    Path a = Path.of("a.scm");
    Path b = Path.of("b.scm");
    assertThat(program.graph().meaning(a, "unit").symbol())
        .isNotEqualTo(program.graph().meaning(b, "unit").symbol());
    assertThat(program.graph().meaning(a, "shared").symbol())
        .isEqualTo(program.graph().meaning(b, "shared").symbol());
  }

  @Test
  void aUseMovesWholeButTakesNoCopyWithIt() {
    Fixture fixture =
        Fixture.of(
            SCHEME + "(define (f x) $0(host (list x))$0 1)\n(define (g x) (host (list x)) 2)\n");
    Change change = extractFunction(fixture);
    assertThat(change.text(fixture.program(), fixture.cursor().path()))
        .contains("(define (g x) (host (list x)) 2)");
    assertThat(heads(change, fixture)).containsExactly("host");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      $0(host x)$0 x                          | may change
      (host x) $0(lambda () x)$0              | may change
      (host $0(car x)$0 1)                    | may be no expression
      (host (list $0(cons it x)$0))           | could change a use
      (host (list $0(future (list x))$0))     | could change a use
      """)
  void extractFunctionSaysWhichGuessIsInTheWay(String body, String reason) {
    Fixture fixture = Fixture.of(SCHEME + "(define (f x) " + body + ")\n");
    assertThatThrownBy(() -> extractFunction(fixture))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(reason, "is only guessed");
  }

  @Test
  void aVariableIsBoundInsideAUseAndNeverAroundIt() {
    Fixture.applies(
        GuessesTest::extractVariable,
        SCHEME
            + "(define (f w h) (display (* w h)) (host (lambda () (list $0(* w h)$0 (* w h)))))\n",
        SCHEME
            + "(define (f w h) (display (* w h)) (host (lambda () (let ((product (* w h)))\n"
            + " ".repeat(53)
            + "(list product product)))))\n");
  }

  @Test
  void aUseIsInlinedOnlyWhereThatMovesIt() {
    String definition = SCHEME + "(define ($0f x) (host (list x)))\n(define (g y) (f y))\n";
    Fixture once = Fixture.of(definition);
    assertThat(heads(Inline.all(once.program(), once.cursor()).change(), once))
        .containsExactly("host");
    String twice = definition + "(define (h y) (f y))\n";
    Fixture.declines(
        it -> Inline.all(it.program(), it.cursor()), twice, "merge or copy uses of 'host'");
    Fixture.declines(
        it -> Inline.one(it.program(), it.cursor()),
        definition.replace("$0", "").replace("(f y)", "($0f y)"),
        "merge or copy");
    assertThat(Expand.all(Fixture.of(twice).program()).isEmpty()).isTrue();
  }

  @Test
  void anEditRestsOnTheGuessesOfItsOwnFormOnly() {
    Fixture fixture =
        Fixture.of(SCHEME + "(define (f x) (host 1) $0(* x x)$0)\n(define (g) (other 1))\n");
    assertThat(heads(extractFunction(fixture), fixture)).containsExactly("host");
  }

  @Test
  void aGlobalThatIsAnOperandMayBeAssigned() {
    String text = SCHEME + "(define (f x) (+ x 1))\n(host f)\n($0f 1)\n";
    Fixture.declines(it -> Inline.one(it.program(), it.cursor()), text, "'f'");
    Fixture declared = Fixture.of("-- forms: host procedure --\n" + text);
    assertThat(Inline.one(declared.program(), declared.cursor()).uses()).isOne();
    Fixture bound = Fixture.of(text.replace("(host f)", "(let ((host f)) host)"));
    assertThat(Inline.one(bound.program(), bound.cursor()).uses()).isOne();
  }

  @Test
  void renamingALocalRestsOnTheUnknownHeadsThatSeeIt() {
    Fixture fixture = Fixture.of("-- a.clj --\n(defn f [] (before) (let [$0it 1] (inside)))\n");
    assertThat(heads(Rename.to(fixture.program(), fixture.cursor(), "other"), fixture))
        .containsExactly("inside");
  }

  @Test
  void aVariableThatAFunctionTakesFromOutsideMayBeSpecial() {
    String text = EMACS + "(defun g () (let (($0depth 1)) (f) depth))\n";
    Fixture.declines(
        it -> Rename.to(it.program(), it.cursor(), "other"),
        text.replace(" depth)", ")"),
        "'depth'");
    Fixture.declines(
        it -> Rename.to(it.program(), it.cursor(), "other"),
        text + "(defun f () (1+ depth))\n",
        "'depth'");
    Fixture bound = Fixture.of(text + "(defun f () (cl-loop for depth below 2 sum (1+ depth)))\n");
    assertThat(Rename.to(bound.program(), bound.cursor(), "other").isEmpty()).isFalse();
  }

  /** Each pair would be the same if the head were a procedure. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (host (+ x 1))                        | (let ((v (+ x 1))) (host v))
      (host (list 1))                       | (let ((v 1)) (host (list v)))
      (let ((v 1)) (host (list v)))         | (host (list 1))
      (host (car x))                        | (host (let ((v x)) (car v)))
      (host (list (+ x 1)) (list (+ x 1)))  | (let ((v (+ x 1))) (host (list v) (list v)))
      """)
  void theVerifierDoesNotShareTheGuess(String before, String after) {
    String text = "(define (f x) " + after + ")";
    Program guessed = Fixture.of(SCHEME + "(define (f x) " + before + ")").program();
    assertThatThrownBy(() -> new Verifier(guessed).check(guessed.entries().get(0), text))
        .hasMessageContaining("could change a use of 'host'");
    Program declared =
        Fixture.of("-- forms: host procedure --\n" + Fixture.show(guessed)).program();
    assertThat(new Verifier(declared).check(declared.entries().get(0), text).atoms()).isPositive();
  }
}
