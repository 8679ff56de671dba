package dev.refrain.naming;

import static dev.refrain.naming.Suggested.MODULE;
import static dev.refrain.naming.Suggested.copies;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The names that come of the shape of the code. */
class IdiomsTest {
  private static final String CLOJURE = "-- m.clj --\n(ns m)\n";
  private static final String ELISP = "-- m.el --\n;; -*- lexical-binding: t -*-\n";

  private static final String ONE = "(begin (play 'a 1 2 3 4) (wait 5 6 7 8 9) (beep 1 3 5 7))";
  private static final String OTHER = "(list (save \"x\" 9 8 7) (vector 2 4 6 8 0 1 3 5 7 9 11))";

  /** The name for the body of two functions whose own names have nothing in common. */
  private static String ofBody(String body) {
    String code = "(define (%s x y) " + body + ")";
    return Suggested.ofBodies(MODULE + copies(code, "one-more", "other")).name();
  }

  /** The name for a part of two functions, each of which has code of its own for the {@code %s}. */
  private static String ofPart(String body, String opening, String one, String other) {
    String code = "(define (%s x paper-files) " + body + ")";
    return Suggested.name(MODULE + copies(code, one + "|" + ONE, other + "|" + OTHER), opening);
  }

  @Test
  void aDispatchOnTypeIsAConversion() {
    assertThat(ofBody("(cond ((char? x) (ink x)) ((path? x) x) (else (error y x)))"))
        .isEqualTo("as-path");
  }

  @Test
  void aPairOfOrderingsIsComparators() {
    assertThat(ofBody("(cons (lambda (a) (< a x)) (lambda (a) (> a y)))"))
        .isEqualTo("make-comparators");
  }

  @Test
  void aWrapperIsNamedForWhatItCatches() {
    String code =
        "(define (%s x) (catch 'system-error (lambda () %s) (lambda e (if (= ENOENT (system-error-errno e)) (note x 'gone e) (apply throw e)))))";
    String sites = copies(code, "one|(erase x)", "other|(if x (peek) 1)");
    assertThat(Suggested.ofBodies(MODULE + sites).name()).isEqualTo("call-with-enoent-handler");
  }

  @Test
  void aFormThatCatchesIsAHandlerToo() {
    String elisp = "(defun %s (x) (condition-case e %s (error (note x 'gone e))))";
    String sites = copies(elisp, "one|(erase x)", "other|(if x (peek) 1)");
    assertThat(Suggested.ofBodies(ELISP + sites).name()).endsWith("call-with-error-handler");
    assertThat(inClojure("(try %s (catch Exception e (prn x e)))"))
        .isEqualTo("call-with-error-handler");
    assertThat(inClojure("(try %s (finally (prn x :done)))")).doesNotContain("handler");
  }

  private static String inClojure(String body) {
    String sites = copies("(defn %s [x] " + body + ")", "one|(slurp x)", "other|(if x (read) 1)");
    return Suggested.name(CLOJURE + sites, "(try");
  }

  @Test
  void aLoopOverItemsIsNamedForWhatItDoesToEach() {
    String clojure = "(defn %s [xs] (run! (fn [x] (print-label x %s)) xs) %s)";
    String elisp = "(defun %s (xs) (mapc (lambda (x) (print-label x %s)) xs) %s)";
    String[] rows = {"one|1|(a (b xs) 1 2 3 4 5 6 7 8)", "other|2|(c 1 2 3 4 5 6 7 8 9)"};
    assertThat(
            Suggested.name(
                CLOJURE + "(declare print-label a b c)\n" + copies(clojure, rows), "(run!"))
        .isEqualTo("print-labels");
    assertThat(Suggested.name(ELISP + copies(elisp, rows), "(mapc")).endsWith("print-labels");
  }

  @Test
  void settersOfOneTypeSetItsFields() {
    assertThat(ofBody("(set-pen-width! x 1) (set-pen-color! x y)")).isEqualTo("set-pen-fields");
  }

  @Test
  void aSeriesOfCallsIsInThePlural() {
    assertThat(ofBody("(add-pen-style x 1) (add-pen-style x 2) (add-pen-style y 3)"))
        .isEqualTo("add-pen-styles");
  }

  @Test
  void aLoopOverItemsHasTheVerbOfItsBody() {
    assertThat(ofBody("(for-each (lambda (it) (print-label it y)) x)")).isEqualTo("print-labels");
  }

  @Test
  void aSetterUnderAConditionAdjustsItsField() {
    assertThat(ofBody("(when (< y (pen-width x)) (set-pen-width! x y))")).isEqualTo("adjust-width");
  }

  @Test
  void aPartOfAPartNamesBoth() {
    assertThat(ofBody("(let ((p (node-parent x))) (if p (node-color p y) #f))"))
        .isEqualTo("node-parent-color");
  }

  @Test
  void checksOfLikeValuesAreNamedForThemAll() {
    String code =
        "(define (%s top-margin side-margin) (unless top-margin (error \"no top\")) (unless side-margin (error \"no side\")))";
    assertThat(Suggested.ofBodies(MODULE + copies(code, "one-more", "other")).name())
        .isEqualTo("check-margins");
  }

  @Test
  void aTestWhoseFailureIsAnErrorSaysWhatIsValid() {
    String code =
        "(define (%s-ticket x) (if (and (vector? x) (= 3 (vector-length x)) (symbol? (vector-ref x 0)) (odd? (vector-ref x 1))) %s (error %s)))";
    String sites = copies(code, "sell|" + ONE + "|" + OTHER, "void|" + OTHER + "|x " + ONE);
    assertThat(Suggested.name(MODULE + sites, "(and")).isEqualTo("valid-ticket?");
  }

  @Test
  void aShortVariableIsSpelledOutAndQualified() {
    String body =
        "(let ((len (fold (lambda (a n) (if (pair? a) (min n (size a 'deep)) n)) (size x 'flat) paper-files))) (cons len %s))";
    assertThat(ofPart(body, "(fold", "zip", "weave")).isEqualTo("min-length");
  }

  @Test
  void aPartOfAnInstallerInstalls() {
    String body =
        "(cons %s (append (map (lambda (f) (install-file f x 'copy 644)) paper-files) (list (install-index x 'sorted 1 2))))";
    assertThat(ofPart(body, "(append", "home-installer", "site-installer"))
        .isEqualTo("install-paper-files");
  }

  @Test
  void codeThatEndsInAPassedFunctionCallsItWithSomething() {
    String code =
        "(define (tree-%s x) (define (step a b c) %s) (if (frozen? x 'deep) (step (thaw x 1) (depth x 2) (root x 3)) (step (base x) (depth x 0) (root x 0))))";
    assertThat(Suggested.name(MODULE + copies(code, "hop|" + ONE, "leap|" + OTHER), "(if"))
        .isEqualTo("call-with-tree");
  }
}
