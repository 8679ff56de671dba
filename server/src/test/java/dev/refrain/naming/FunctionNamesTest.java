package dev.refrain.naming;

import static dev.refrain.naming.Suggested.MODULE;
import static dev.refrain.naming.Suggested.copies;
import static dev.refrain.naming.Suggested.name;
import static org.assertj.core.api.Assertions.assertThat;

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
        .isEqualTo("char-offset-by");
    assertThat(ofSearch(MODULE + searches("opens-with?", "opens-with-ci?")))
        .isEqualTo("generic-opens-with?");
  }

  @Test
  void twoDefinitionsThatShareTooLittleAreBothNamed() {
    assertThat(ofSearch(MODULE + searches("seek-mark", "peek-mark")))
        .isEqualTo("seek-or-peek-mark");
  }

  @Test
  void wordsThatDifferGiveWayToOneThatCoversThem() {
    assertThat(ofSearch(MODULE + searches("raise-mark", "lower-mark"))).isEqualTo("adjust-mark");
    assertThat(ofSearch(MODULE + searches("list-seek", "vector-seek"))).isEqualTo("sequence-seek");
    assertThat(ofSearch(MODULE + searches("page-mark", "page-marker"))).isEqualTo("page-mark-by");
  }

  @Test
  void comparisonsOfOneTypeShareACompare() {
    assertThat(ofSearch(MODULE + searches("word<?", "word=?"))).isEqualTo("word-compare?");
  }

  @Test
  void aNameNeverStartsInTheMiddleOfAPhrase() {
    assertThat(ofSearch(MODULE + searches("key->offset", "tag->offset")))
        .isEqualTo("key-value->offset");
    assertThat(ofSearch(MODULE + searches("cue->offset", "tag->offset")))
        .isEqualTo("generic->offset");
  }

  @Test
  void aNameIsNotThePluralOrSingularOfAnother() {
    String sites = searches("find-exact-mark", "find-loose-mark");
    assertThat(ofSearch(MODULE + "(define (find-marks) 1)\n" + sites)).isEqualTo("find-mark-by");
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
  void aPartOfSomeDefinitionsHasItsOwnVerbAndTheirTopic() {
    assertThat(name(MODULE + resets(""))).isEqualTo("set-game!");
  }

  @Test
  void aCheckIsNamedForWhatItChecks() {
    String shape = "(define (%s x) (unless (pair? x) (error 'one \"bad shape\" x)))";
    assertThat(Suggested.ofBodies(MODULE + copies(shape, "one", "other")).name())
        .isEqualTo("check-shape");
  }

  @Test
  void aCallIsToldFromTheFunctionThatItCallsByItsWords() {
    String sites =
        copies("(define (%s) (make-menu-entry \"Recent files\" %s))", "one-more|1", "other|2");
    assertThat(Suggested.ofBodies(MODULE + sites).name()).isEqualTo("make-recent-files-entry");
  }

  @Test
  void aCommentAboveTheSitesNamesThem() {
    assertThat(name(MODULE + resets(";; Reset the counters, as nothing carries over.")))
        .isEqualTo("reset-counters!");
    assertThat(name(MODULE + resets(";; Slow, but rare."))).isEqualTo("set-game!");
  }

  @Test
  void aFileWhoseSettersHaveNoBangGetsNone() {
    String setters = "(define (set-x a) a)\n(define (set-y a) a)\n";
    assertThat(name(MODULE + setters + resets(""))).isEqualTo("set-game");
  }

  @Test
  void aTestIsMarkedAsTheFileMarksItsOthers() {
    String code =
        "(define (%s-ticket seat) (if (and (vector? seat) (= 3 (vector-length seat)) (symbol? (vector-ref seat 0)) (odd? (vector-ref seat 1))) %s 0))";
    String sites = copies(code, "sell|" + ONE, "void|" + OTHER);
    assertThat(name(MODULE + sites)).isEqualTo("ticket-seat?");
    assertThat(name(MODULE + "(define (free-p x) x)\n" + sites)).isEqualTo("ticket-seat-p");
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
  void aNameThatBuildsOnTheFilesOwnNeedsNoSignature() {
    assertThat(ofSearch("-- util.scm --\n" + searches("char-offset", "char-offset-ci")))
        .isEqualTo("char-offset-by");
  }

  @Test
  void wordsAreJoinedAsTheFileJoinsThem() {
    assertThat(ofSearch(MODULE + searches("find_exact_mark", "find_loose_mark")))
        .isEqualTo("find_mark");
  }

  @Test
  void codeWithoutAWordToOfferIsNamedForItsShape() {
    assertThat(name(copies("(if (null? (cdr %s)) (cons 1 (cons 2 3)) (cons 4 5))", "1", "2", "3")))
        .isEqualTo("choose-values");
  }
}
