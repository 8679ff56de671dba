package dev.refrain.naming;

import static dev.refrain.naming.Suggested.MODULE;
import static dev.refrain.naming.Suggested.copies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Revision;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParameterNamesTest {
  /** Two functions, {@code one} and {@code other}, with their fillers in an expression. */
  private static String sites(String parameters, String expression, String one, String other) {
    String code = "(define (%s " + parameters + ") (serve " + expression + "))";
    return copies(code, "one|" + one, "other|" + other);
  }

  /** The parameters after {@code x}, for two sites that have these fillers in an expression. */
  private static String differences(String expression, String one, String other) {
    String sites = sites("x", "x " + expression, one, other);
    String known = "(define (tint shade) shade)\n";
    return Suggested.parameters(MODULE + known + sites).replaceFirst("^x ", "");
  }

  @Test
  void localsKeepTheirNamesAndTheirOrder() {
    String code = "(* max %s) (map (lambda (proc) (proc 1)) (steps)) (proc (+ k 1))";
    assertThat(Suggested.parameters(MODULE + sites("k proc max", code, "2", "3") + "(define k 0)"))
        .isEqualTo("k proc max factor");
  }

  @Test
  void localsOfDifferentNamesGiveTheirCommonWord() {
    String sites = sites("%s", "(audit %2$s) %3$s", "old-ledger|1", "new-ledger|2");
    assertThat(Suggested.parameters(MODULE + sites)).startsWith("ledger ");
    String pairs = sites("%s", "(audit %2$s)", "box-x box-y", "box-w box-h");
    assertThat(Suggested.parameters(MODULE + pairs)).isEqualTo("box-x box-y");
  }

  @Test
  void aRevisionCountsFromTheOrderThatWasOffered() {
    Extraction offered = Suggested.ofBodies(MODULE + sites("a b", "(list (* %s 7) b a)", "2", "3"));
    assertThat(offered.parameters()).containsExactly("a", "b", "factor");
    Extraction revised =
        offered.revised(new Revision("f", List.of("p", "q", "r"), List.of(2, 0, 1), null));
    assertThat(revised.definition()).contains("(f r p q)", "(* r 7) q p");
    assertThat(revised.sites().get(0).call()).isEqualTo("(f 2 a b)");
  }

  @Test
  void aFunctionIsNamedForItsKind() {
    assertThat(differences("(%s x #\\a)", "char=?", "char-ci=?")).isEqualTo("same?");
    assertThat(differences("(%s x 1)", "<", ">")).isEqualTo("compare");
    assertThat(differences("(%s x 1)", "+", "-")).isEqualTo("op");
    assertThat(differences("(%s x)", "odd?", "even?")).isEqualTo("pred");
    assertThat(differences("(%s x)", "box-width", "pen-width")).isEqualTo("width-of");
  }

  @Test
  void aFlagIsNamedForTheCallerThatSetsIt() {
    String sites = copies("(define (%s x) (serve x %s))", "other|#f", "one-other|#t");
    assertThat(Suggested.parameters(MODULE + sites)).isEqualTo("x one?");
  }

  @Test
  void twoStringsAroundAValueAreAPrefixAndASuffix() {
    assertThat(differences("(string-append %s x %s)", "\"(\"|\")\"", "\"[\"|\"]\""))
        .isEqualTo("prefix suffix");
  }

  @Test
  void aValueTakesTheNameOfWhatReceivesIt() {
    assertThat(differences("(let ((depth %s)) (cons depth depth))", "1", "2")).isEqualTo("depth");
    assertThat(differences("(tint %s)", "1", "2")).isEqualTo("shade");
    assertThat(differences("(set-pen-width! x %s)", "1", "2")).isEqualTo("width");
    assertThat(differences("(widget #:title %s #:size 3)", "\"a\"", "\"b\"")).isEqualTo("title");
  }

  @Test
  void aValueIsNamedForItsPart() {
    assertThat(differences("(or (car x) %s)", "1", "2")).isEqualTo("default");
    assertThat(differences("(<= %s x %s)", "0|9", "1|5")).isEqualTo("low high");
    assertThat(differences("(complain x %s)", "'one", "'other")).isEqualTo("who");
    assertThat(differences("(error %s x)", "\"early\"", "\"late\"")).isEqualTo("message");
  }

  @Test
  void aKeyThatIsReadFromAValueDoesNotNameIt() {
    String code =
        "(defn %s [%s] (when (pos? (:id %2$s)) (prn :seen (range 1 2 3) (vec (repeat 4 (rand-int 9))) (sort [5 6 7 8]))))";
    String sites = copies(code, "one|frame", "other|board");

    assertThat(Suggested.best("-- m.clj --\n(ns m)\n" + sites).parameters())
        .containsExactly("frame");
  }

  @Test
  void valuesOfOneKindAreNotNumbered() {
    assertThat(
            differences("(tr %s) (warn %s) (note %s)", "\"a\"|\"b\"|\"c\"", "\"d\"|\"e\"|\"f\"")
                .split(" "))
        .hasSize(3)
        .noneMatch(name -> name.matches(".*\\d"));
  }
}
