package dev.refrain.naming;

import static dev.refrain.naming.Suggested.MODULE;
import static dev.refrain.naming.Suggested.copies;
import static dev.refrain.naming.Suggested.name;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Revision;
import org.junit.jupiter.api.Test;

class FunctionNamesTest {
  /** A function's name, and then a comparison. */
  private static final String SEARCH =
      """
      (define (%s text key)
        (let scan ((i 0))
          (cond ((= i (string-length text)) #f)
                ((%s key (string-ref text i)) (- i 1))
                (else (scan (+ i 1))))))""";

  /** A function's name, a comment, and what else it does. */
  private static final String RESET =
      """
      (define (%s board)
        %s
        %s
        (set-board-score! board 0)
        (set-board-level! board (+ 1 (board-bonus board)))
        (set-board-lives! board (max 3 (board-lives board)))
        (set-board-clock! board 60))""";

  private static final String ONE = "(begin (play 'a 1 2 3 4) (wait 5 6 7 8 9) (beep 1 3 5 7))";
  private static final String OTHER = "(list (save \"x\" 9 8 7) (vector 2 4 6 8 0 1 3 5 7 9 11))";

  private static String searches(String one, String other) {
    return copies(SEARCH, one + "|char=?", other + "|char-ci=?");
  }

  private static String resets(String comment) {
    return copies(
        RESET, "load-solo-game|" + ONE + "|" + comment, "load-team-game|" + OTHER + "|" + comment);
  }

  private static String ofSearch(String fixture) {
    return name(fixture, "(let scan");
  }

  @Test
  void aWholeBodyHasTheWordsThatItsDefinitionsShare() {
    assertThat(ofSearch(MODULE + searches("find-exact-mark", "find-loose-mark")))
        .isEqualTo("find-mark");
  }

  @Test
  void theBodyOfAFunctionAndItsVariantIsNamedAfterThem() {
    assertThat(ofSearch(MODULE + searches("char-offset", "char-offset-ci")))
        .isEqualTo("%char-offset");
    assertThat(ofSearch(MODULE + searches("opens-with?", "opens-with-ci?")))
        .isEqualTo("%opens-with?");
  }

  @Test
  void thePrefixOfAllTheCallersIsKept() {
    String others = "(define (a) 1)\n(define (b) 2)\n(define (c) 3)\n";
    assertThat(ofSearch(MODULE + others + searches("atlas:find-town", "atlas:find-river")))
        .isEqualTo("atlas:find");
  }

  @Test
  void aLongNameNeedsNoSignature() {
    assertThat(
            ofSearch("-- util.scm --\n" + searches("find-exact-watermark", "find-loose-watermark")))
        .isEqualTo("find-watermark");
  }

  @Test
  void aHelperIsNamedAsTheFileNamesItsOthers() {
    String habit = "(define (draw x) (draw-aux x))\n(define (draw-aux x) x)\n";
    assertThat(ofSearch(MODULE + habit + searches("char-offset", "char-offset-ci")))
        .isEqualTo("char-offset-aux");
  }

  @Test
  void aConversionKeepsItsArrow() {
    assertThat(ofSearch(MODULE + searches("key->exact-offset", "key->loose-offset")))
        .isEqualTo("key->offset");
  }

  @Test
  void aValueIsNamedForTheVariablesThatReceiveIt() {
    String code =
        "(define (%s page) (let ((%s-margins (list (inset page 'top 4) (inset page 'left 2) (gutter page %s) (bleed page 0)))) %s))";
    assertThat(
            name(
                MODULE
                    + copies(
                        code, "cover|outer|1|(show outer-margins)", "leaf|inner|3|inner-margins"),
                "(list (inset"))
        .isEqualTo("make-margins");
  }

  @Test
  void aPartOfSomeDefinitionsIsNamedForWhatItDoes() {
    assertThat(name(MODULE + resets(""))).isEqualTo("set-board!");
  }

  @Test
  void aCheckIsNamedForWhatItChecks() {
    String shape = "(define (%s x) (unless (pair? x) (error \"bad shape\" x)))";
    assertThat(Suggested.ofBodies(MODULE + copies(shape, "one", "other")).name())
        .isEqualTo("check-shape");
  }

  @Test
  void aCommentAboveTheSitesNamesThem() {
    assertThat(name(MODULE + resets(";; Reset the counters, as nothing carries over.")))
        .isEqualTo("reset-counters!");
    assertThat(name(MODULE + resets(";; Slow, but rare."))).isEqualTo("set-board!");
  }

  @Test
  void aFileWhoseSettersHaveNoBangGetsNone() {
    String setters = "(define (set-x a) a)\n(define (set-y a) a)\n";
    assertThat(name(MODULE + setters + resets(""))).isEqualTo("set-board");
  }

  @Test
  void aTestIsMarkedAsTheFileMarksItsOthers() {
    String code =
        "(define (%s-ticket seat) (if (and (vector? seat) (= 3 (vector-length seat)) (symbol? (vector-ref seat 0)) (odd? (vector-ref seat 1))) %s 0))";
    String sites = copies(code, "sell|" + ONE, "void|" + OTHER);
    assertThat(name(MODULE + sites)).endsWith("?");
    assertThat(name(MODULE + "(define (free-p x) x)\n" + sites)).endsWith("-p");
  }

  @Test
  void thePrefixIsTheOneThatTheFilesDefinitionsShare() {
    assertThat(ofSearch("-- util.scm --\n" + searches("tx:find-exact-mark", "tx:find-loose-mark")))
        .isEqualTo("tx:find-mark");
    assertThat(ofSearch("-- util.scm --\n" + searches("tx-find-exact-mark", "tx-find-loose-mark")))
        .isEqualTo("tx-find-mark");
    assertThat(ofSearch(MODULE + searches("tx:find-exact-mark", "tx:find-loose-mark")))
        .isEqualTo("tx:find-mark");
  }

  @Test
  void aPlainFileWithoutAPrefixSignsWithItsName() {
    String sites = searches("find-exact-mark", "find-loose-mark");
    assertThat(ofSearch("-- src/My+Tools.scm --\n" + sites)).isEqualTo("my-tools-find-mark");
    assertThat(ofSearch("-- 9.scm --\n(define (x:y) 1)\n" + sites)).isEqualTo("file-9:find-mark");
    assertThat(ofSearch("-- src/a.scm --\n" + sites + "-- a.scm --\n1")).isEqualTo("a-find-mark");
  }

  @Test
  void wordsAreJoinedAsTheFileJoinsThem() {
    assertThat(ofSearch(MODULE + searches("find_exact_mark", "find_loose_mark")))
        .isEqualTo("find_mark");
  }

  @Test
  void codeWithoutAWordToOfferGetsAPlainNameThatIsMarked() {
    Extraction plain =
        Suggested.best(
            copies("(if (null? (cdr %s)) (cons 1 (cons 2 3)) (cons 4 5))", "1", "2", "3"));

    assertThat(plain.name()).isEqualTo("extracted");
    assertThat(plain.nameIsGuess()).isTrue();
    assertThat(plain.revised(new Revision("pick", null, null, null)).nameIsGuess()).isFalse();
  }

  @Test
  void aNameThatTheCallersAgreeOnIsNoGuess() {
    assertThat(
            Suggested.at(MODULE + searches("find-exact-mark", "find-loose-mark"), "(let scan")
                .nameIsGuess())
        .isFalse();
    assertThat(Suggested.at(MODULE + searches("hop", "leap"), "(let scan").nameIsGuess()).isTrue();
  }

  @Test
  void aWordThatOnlyOneCallerHasIsLeftOut() {
    assertThat(ofSearch(MODULE + searches("apple-position", "pear-place")))
        .doesNotContain("apple", "pear");
  }

  @Test
  void aFunctionWithSimilarCodeLendsItsVerb() {
    String body = "(ledger-sum (ledger-rows book '%s) (ledger-rate book) (ledger-fee book) 0)";
    String sibling = "(define (calculate-ledger-credit book) " + body.formatted("credit") + ")\n";
    String sites =
        copies(
            "(define (%s book) (list %s " + body.formatted("debit") + "))",
            "one|" + ONE,
            "other|" + OTHER);

    assertThat(name(MODULE + sibling + sites, "(ledger-sum (ledger-rows book 'debit"))
        .startsWith("calculate-ledger")
        .doesNotContain("credit");
    assertThat(name(MODULE + sites, "(ledger-sum")).doesNotContain("calculate");
  }

  @Test
  void theDocstringsOfTheCallersNameTheirWork() {
    String code =
        "(defun m-%s (x) \"Print the labels, %s.\" (dolist (it x) (princ (car it)) (princ %s) (princ (length (cdr it))) (terpri) (sit-for (* 2 (length x)))))";
    Extraction shared =
        Suggested.best(
            "-- m.el --\n;; -*- lexical-binding: t -*-\n"
                + copies(code, "wide|far apart|8", "narrow|close|1"));

    assertThat(shared.name()).isEqualTo("m--print-labels");
    assertThat(shared.definition())
        .contains("\"Subroutine of `m-wide' and `m-narrow'.\nThe caller supplies X and N.\"");
  }

  @Test
  void wellKnownCodeHasItsUsualName() {
    assertThat(name(copies("(max 0 (min (round (* %s 2.5)) 255))", "a", "b", "c")))
        .isEqualTo("clamp");
    assertThat(name(copies("(- (max 0 (round %s) 2.5) (min 1 255))", "a", "b", "c")))
        .isEqualTo("extracted");
  }
}
