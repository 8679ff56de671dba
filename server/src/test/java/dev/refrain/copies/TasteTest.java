package dev.refrain.copies;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.testing.NoRejections;
import dev.refrain.testing.WrittenProject;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What is suggested in written code, what is not, and what is said of the copies that stay. */
@ExtendWith(NoRejections.class)
class TasteTest {
  private static final String BODY =
      "(let ((n (length xs))) (if (> n %s) (list-tail xs (- n 2)) (append (reverse xs) (list n (* n n)))))";

  @TempDir Path scratch;

  private static WrittenProject file(String text) {
    return WrittenProject.of("-- main.scm --\n" + text);
  }

  /** A form with its number in the place of each currency sign. */
  private static String times(int count, String form) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> form.replace("¤", String.valueOf(i)))
        .collect(joining("\n"));
  }

  @Test
  void aLargeBodyWithFewDifferencesIsShared() throws Exception {
    WrittenProject project =
        file(
            times(3, "(define (f¤ xs) (cdr " + BODY.formatted("¤") + "))")
                + "\n(write (list (f1 '(1 2)) (f3 '(1))))");
    assertThat(project.suggestions())
        .singleElement()
        .satisfies(it -> assertThat(it.sites()).hasSize(3));
    assertThat(project.reasons()).isEmpty();
    assertThat(project.learned(scratch).text("main.scm")).containsOnlyOnce("(list-tail ");
  }

  @Test
  void aShortIdiomIsLeftHoweverOftenItOccurs() {
    assertThat(file(times(40, "(define (f¤ o) (g¤ (if (pair? o) (car o) 0)))")).suggestions())
        .isEmpty();
  }

  @Test
  void aFunctionThatIsDefinedTwiceGetsNoWrapper() {
    WrittenProject project = file(times(2, "(define (f xs) (cdr " + BODY.formatted("3") + "))"));
    assertThat(project.suggestions()).isEmpty();
    assertThat(project.reasons()).singleElement().asString().contains("would only forward");
  }

  @Test
  void aTableIsLeftAlone() {
    String row =
        "(list (cons 'id ¤) (cons 'shown #t) (cons 'width 10) (cons 'height 20) (cons 'depth 30) (cons 'text (G_ \"t¤\")))";
    WrittenProject project = file("(define (G_ s) s) (define table (list " + times(6, row) + "))");
    assertThat(project.suggestions()).isEmpty();
    assertThat(project.reasons()).containsExactly("they are rows of a table");
  }

  @Test
  void aMessageStaysInsideItsTranslator() throws Exception {
    String form = "(define (f¤ xs) (cons (G_ \"message ¤\") " + BODY.formatted(1) + "))";
    WrittenProject after =
        file("(define (G_ s) s)\n" + times(3, form) + "(write (f2 '(1 2)))").learned(scratch);
    assertThat(after.text("main.scm"))
        .contains("(G_ \"message 1\")", "(G_ \"message 2\")", "(G_ \"message 3\")");
  }

  @Test
  void aNoteToTranslatorsStaysWithItsMessage() {
    String form =
        "(define (f¤ xs) (cons\n ;; Translators: note %s\n (G_ \"message\") "
            + BODY.formatted("¤")
            + "))";
    String gettext = "(define (G_ s) s)\n";
    assertThat(file(gettext + times(2, form.formatted("one"))).suggestions())
        .anyMatch(it -> it.definition().contains("Translators"));
    assertThat(file(gettext + times(2, form.formatted("¤"))).suggestions())
        .noneMatch(it -> it.definition().contains("message"));
  }

  @Test
  void noFunctionOnlyReturnsAFixedLambda() {
    WrittenProject project =
        file(times(3, "(define v¤ (vector ¤ (lambda (xs) " + BODY.formatted(1) + ")))"));
    assertThat(project.suggestions()).isNotEmpty().noneMatch(it -> it.body().startsWith("(lambda"));
  }

  @Test
  void aGeneratedFileIsNeitherEditedNorReported() {
    WrittenProject project =
        file(
            ";; This file is generated from grammar.y.\n"
                + times(3, "(define (f¤ xs) (cdr " + BODY.formatted("¤") + "))"));
    assertThat(project.suggestions()).isEmpty();
    assertThat(project.reasons()).isEmpty();
  }

  @Test
  void anExpandersOutputIsKnownByItsVariables() {
    String copies = times(3, "(define (f¤ xs) (cdr " + BODY.formatted("¤") + "))");
    WrittenProject expanded = file(copies + times(25, "(define (k¤ g000¤) g000¤)"));
    assertThat(expanded.suggestions()).isEmpty();
    assertThat(expanded.reasons()).singleElement().asString().contains("looks generated");
    assertThat(file(copies + times(25, "(define (k¤ x¤) x¤)")).suggestions()).hasSize(1);
  }

  @Test
  void testCasesStayWhole() {
    String test =
        "(let ((xs (list 1 2 ¤))) (test-equal (reverse (map abs xs)) (map abs (reverse (append (cdr xs) (list (car xs)))))))";
    WrittenProject project = file("(use-modules (srfi srfi-64))\n" + times(2, test));
    assertThat(project.suggestions()).isEmpty();
    assertThat(project.reasons()).singleElement().asString().contains("test cases");
  }

  @Test
  void copiedMacrosAreReportedIfTheyAreOrdinaryCode() {
    String macro = "(define-macro (m¤ xs) (cdr " + BODY.formatted("¤") + "))";
    assertThat(file(times(2, macro)).reasons()).singleElement().asString().contains("in macros");
  }

  @Test
  void anExistingFunctionIsUsedBeforeANewOneIsMade() throws Exception {
    WrittenProject after =
        file("(define (tail xs) %s)\n(define (f xs) (cdr %s))\n(write (f '(1 2 3)))"
                .formatted(BODY.formatted(1), BODY.formatted(1)))
            .learned(scratch);
    assertThat(after.text("main.scm")).contains("(define (f xs) (cdr (tail xs)))");
    assertThat(after.program().globals()).hasSize(2);
  }

  private static String walk(String name, String start, String step) {
    return "(define (%s t depth)\n  (cond ((null? t) %s)\n        ((pair? t) (%s (%s (car t) (+ depth 1)) (%s (cdr t) depth)))\n        ((number? t) (* t depth (max depth 2) (min t 5)))\n        (else depth)))\n"
        .formatted(name, start, step, name, name);
  }

  @Test
  void ofIdenticalRecursiveHelpersOneIsKept() throws Exception {
    String module =
        "-- m.scm --\n(define-module (m) #:export (all))\n%s%s%s(define (all t) (list (a t 1) (b t 2) (c t 3)))\n";
    WrittenProject after =
        WrittenProject.of(
                "-- main.scm --\n(use-modules (m)) (write (all '(1 (2 x) 3)))\n"
                    + module.formatted(
                        walk("a", "0", "+"), walk("b", "0", "+"), walk("c", "0", "+")))
            .learned(scratch);
    assertThat(after.text("m.scm"))
        .containsOnlyOnce("(cond")
        .contains("(list (a t 1) (a t 2) (a t 3))");
  }

  @Test
  void recursiveTwinsThatDifferInConstantsShareOneRecursion() throws Exception {
    WrittenProject after =
        file(walk("total", "0", "+")
                + walk("product", "1", "*")
                + "(write (list (total '(1 (2)) 1) (product '(3 (4 x)) 2)))")
            .learned(scratch);
    assertThat(after.text("main.scm"))
        .containsOnlyOnce("(cond")
        .containsPattern("t depth 0 \\+\\)")
        .containsPattern("t depth 1 \\*\\)");
  }

  @Test
  void localRecursiveTwinsShareOneRecursionToo() throws Exception {
    String outer = "(define (%s tree start)\n%s  (list '%1$s (go tree 1)))\n";
    WrittenProject after =
        file(outer.formatted("total", walk("go", "start", "+"))
                + outer.formatted("product", walk("go", "start", "*") + "(newline)")
                + "(write (list (total '(1 (2)) 7) (product '(3 (4 x)) 2)))")
            .learned(scratch);
    assertThat(after.text("main.scm")).containsOnlyOnce("(cond").doesNotContain("(go (car t)");
  }

  @Test
  void aCommentStaysWithItsFunctionAcrossABlankLineButAHeadingStaysOnTop() throws Exception {
    String copies =
        times(2, "(define (f¤ xs) (cdr " + BODY.formatted("¤") + "))") + "(write (f1 '(1 2)))";
    assertThat(file("(newline)\n\n;;> Drops two.\n\n" + copies).learned(scratch).text("main.scm"))
        .contains(";;> Drops two.\n\n(define (f1 ");
    assertThat(file("(newline)\n\n;;; Lists\n\n" + copies).learned(scratch).text("main.scm"))
        .startsWith("(newline)\n\n;;; Lists\n\n(define (")
        .doesNotContain("Lists\n\n(define (f1 ");
  }

  @Test
  void aCallersOwnHelperIsNotHandedOutForALittleCode() {
    String form =
        "(define (f¤ xs) (define (twice x) (* x ¤ ¤)) (newline) "
            + BODY.formatted("(twice n)")
            + ")";
    assertThat(file(times(2, form)).suggestions())
        .noneMatch(it -> it.parameters().contains("twice"));
  }

  @Test
  void shortDeclarationsStaySpelledOut() {
    String form =
        "(define (f¤ page) (add¤! (setting page \"name¤\" 'key \"a\" (choices (choice 'left \"Left\" 1) (choice 'right \"Right\" 2) (choice 'top \"Top\" 3) (choice 'low \"Low\" 4)))))";
    WrittenProject project =
        WrittenProject.of("-- forms: * procedure --\n-- a.scm --\n" + times(2, form));
    assertThat(project.suggestions()).isEmpty();
    assertThat(project.reasons()).singleElement().asString().contains("declarations");
  }

  @Test
  void copiesInAnUnknownMacroNameItAndTheSetting() {
    WrittenProject project =
        file(
            "(import (nowhere))\n"
                + times(2, "(define (f¤ xs) (with-lock " + BODY.formatted("¤") + "))"));
    assertThat(project.suggestions()).isEmpty();
    assertThat(project.reasons())
        .singleElement()
        .asString()
        .contains("'with-lock'", "(nowhere)", "\"forms\"");
  }

  @Test
  void copiesThatAssignALocalSayWhich() {
    String body =
        "(when (pair? xs) (set! xs (cdr xs)) (set! xs (cons (car xs) xs)) (set! xs (append xs (list ¤ 2))))";
    WrittenProject project = file(times(2, "(define (f¤ xs) " + body + " xs)"));
    assertThat(project.suggestions()).isEmpty();
    assertThat(project.reasons())
        .containsExactly("they need the variable 'xs' itself, not its value, for 'set!'");
  }

  @Test
  void aFileIsOfferedTheSameInsideALargerProject() {
    String own =
        "-- main.scm --\n" + times(2, "(define (f¤ xs) (cdr " + BODY.formatted("¤") + "))") + "\n";
    String others = times(30, "-- other¤.scm --\n(define (g¤ xs) (cdr " + BODY.formatted(1) + "))");
    assertThat(WrittenProject.of(own + others).suggestions())
        .map(it -> it.definition() + it.locations())
        .isEqualTo(
            WrittenProject.of(own).suggestions().stream()
                .map(it -> it.definition() + it.locations())
                .toList())
        .hasSize(1);
  }

  @Test
  void aFormatStringStaysWithItsOperands() {
    String form =
        "(define (f¤ port xs) (format port \"row ¤: ~a ~a~%\" (length (cdr xs)) (apply max (map abs (cdr xs))) (apply min (map abs (cdr xs))) (apply + (map abs xs))) (newline port) (force-output port))";
    assertThat(file(times(2, form.replace("~a", "a"))).suggestions()).hasSize(1);
    assertThat(file(times(2, form)).suggestions()).isEmpty();
  }
}
