package dev.refrain.refactor.extract;

import static dev.refrain.refactor.extract.Extracting.at;
import static dev.refrain.refactor.extract.Extracting.best;
import static dev.refrain.refactor.extract.Extracting.suggestions;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Fixture;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  private static final String NESTED =
      """
      (page 1 2 3 4 5 6 7 8 9 %s(box %sa b c d e f 1)%s)
      (page 1 2 3 4 5 6 7 8 9 photo)
      (page 1 2 3 4 5 6 7 8 9 (text))
      (box a b c d e f 2)
      """;

  @Test
  void theCursorPicksTheFunctionWhoseOwnCodeItIsOn() {
    assertThat(best(Fixture.of("$0" + NESTED.formatted("", "", ""))).definition())
        .contains("(page 1");
    assertThat(best(Fixture.of(NESTED.formatted("", "$0", ""))).definition())
        .contains("(box a")
        .doesNotContain("page");
    assertThat(best(Fixture.of(NESTED.formatted("$0", "", "$0"))).definition())
        .contains("(box a")
        .doesNotContain("page");
  }

  @Test
  void aCursorInAnArgumentStillFindsTheSiteAroundIt() {
    assertThat(
            best(Fixture.of(NESTED.formatted("", "", "").replace("(text)", "($0text)")))
                .definition())
        .contains("(page 1");
  }

  @Test
  void nothingIsOfferedWhereNothingWouldBeSaved() {
    assertThat(at(Fixture.of("$0(f a 1) (f a 2)"), "")).isEmpty();
    assertThat(at(Fixture.of("; $0here\n" + NESTED.formatted("", "", "")), "")).isEmpty();
  }

  @Test
  void alternativesComeBestFirst() {
    Fixture fixture =
        Fixture.of(
            "$0(f a b c d e g h 1 x) (f a b c d e g h 1 y) (f a b c d e g h 2 z) (f a b c d e g h 2 x)");
    assertThat(at(fixture, "")).hasSize(3).map(extraction -> -extraction.saving()).isSorted();
  }

  @Test
  void theVariantForOneFileLeavesTheOthersAloneAndStaysInIt() {
    Fixture fixture =
        Fixture.of(
            "-- a.rfn --\n$0(box a b c d e f 1)\n(box a b c d e f 2)\n-- b.rfn --\n(box a b c d e f 3)\n");
    Extraction local =
        suggestions(fixture, "")
            .inFile(best(fixture), Path.of("a.rfn"), Cancellation.NEVER)
            .orElseThrow();
    assertThat(best(fixture).change().edits())
        .containsOnlyKeys(Path.of("a.rfn"), Path.of("b.rfn"), Path.of("library.rfn"));
    assertThat(local.change().edits()).containsOnlyKeys(Path.of("a.rfn"));
  }

  @Test
  void theBestSuggestionsAreDistinctIdeasAboveTheThreshold() {
    Suggestions suggestions = suggestions(Fixture.of(NESTED.formatted("", "", "")), "");
    assertThat(suggestions.best(1, found -> true, Cancellation.NEVER))
        .map(Extraction::saving)
        .containsExactly(14, 2);
    assertThat(suggestions.best(10, found -> true, Cancellation.NEVER))
        .map(Extraction::saving)
        .containsExactly(14);
  }

  @Test
  void eachSiteNamesTheEquationsItReliesOnAndOtherCodeStaysAsWritten() {
    Fixture fixture =
        Fixture.of(
            "$0(clamp (+ 2 offset) 0 255 channel)\n(clamp (+ offset 3) 0 255 channel)\n(keep (* z 1))\n");
    Extraction extraction = at(fixture, "swap: (+ ?a ?b) => (+ ?b ?a)\none: (* ?a 1) => ?a").get(0);
    assertThat(extraction.sites()).map(Site::equations).containsExactly(List.of(), List.of("swap"));
    assertThat(extraction.change().text(fixture.program(), fixture.cursor().path()))
        .endsWith(" 3)\n(keep (* z 1))\n");
  }

  @Test
  void aHugeExtractionThatIsWrittenOnlyWhenAskedForIsTheOneThatWasPromised() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 600; i++) {
      text.append(i % 200 == 0 ? "-- f" + i + ".rfn --\n" : "").append(i == 450 ? "$0" : "");
      text.append("(box a b c (p%d (box a b c %<d d e f)) d e f)\n".formatted(i));
    }
    Fixture fixture = Fixture.of(text.toString());
    Extraction extraction = best(fixture);
    Program after = extraction.change().apply(fixture.program());
    assertThat(extraction.changeUpToName()).isNotEqualTo(extraction.change());
    assertThat(extraction.sites()).hasSize(600);
    assertThat(extraction.change().text(fixture.program(), Path.of("f400.rfn")))
        .endsWith(extraction.sites().get(599).call() + "\n");
    assertThat(after.globals()).map(Global::location).containsExactly(extraction.namePlace());
  }

  @Test
  void aSuggestionThatIsNotWantedMakesRoomForAnother() {
    String text =
        IntStream.range(0, 13)
            .mapToObj(
                i ->
                    "(f%d a b c d e g h 1) (f%<d a b c d e g h 2)"
                        .formatted(i)
                        .replace(" a ", " a" + i + " "))
            .collect(Collectors.joining("\n"));
    Suggestions suggestions = suggestions(Fixture.of(text), "");
    String unwanted = suggestions.best(1, found -> true, Cancellation.NEVER).get(0).body();
    assertThat(suggestions.best(1, found -> !found.body().equals(unwanted), Cancellation.NEVER))
        .hasSize(12)
        .noneMatch(found -> found.body().equals(unwanted));
  }

  @Test
  void codeThatOnlyAnEquationMakesAValueIsNotTakenOutOfItsGuard() {
    Fixture fixture =
        Fixture.of(
            "$0(if (ok? a b c d e f g h) (* (car xs) 0) (log 1 2 3))\n(if (ok? a b c d e f g h) 5 (log 1 2 3))\n");
    Site site = at(fixture, "none: (* ?a 0) => 0").get(0).sites().get(0);
    assertThat(site.call()).endsWith(" 0)").doesNotContain("car");
    assertThat(site.equations()).containsExactly("none");
  }

  private static Change reuse(Fixture fixture, boolean everywhere) {
    return reuses(fixture).stream()
        .filter(reuse -> reuse.everywhere() == everywhere)
        .findFirst()
        .orElseThrow()
        .change();
  }

  private static List<Reuse> reuses(Fixture fixture) {
    return suggestions(fixture, "").reuseAt(fixture.cursor(), Cancellation.NEVER);
  }

  @Test
  void codeThatSpellsOutAFunctionBecomesACallHereOrEverywhere() {
    String lerp = "(define (lerp a b t) (+ (* (- 1 t) a) (* t b)))\n";
    String mid = "(define (mid u v) (+ (* (- 1 0.5) u) (* 0.5 v)))\n";
    String before = lerp + "(show $0(+ (* (- 1 half) 10) (* half 20)))\n" + mid;
    Fixture.applies(
        fixture -> reuse(fixture, false), before, lerp + "(show (lerp 10 20 half))\n" + mid);
    Fixture.applies(
        fixture -> reuse(fixture, true),
        before,
        lerp + "(show (lerp 10 20 half))\n(define (mid u v) (lerp u v 0.5))\n");
  }

  @Test
  void aParameterThatTheFunctionCallsOnItsLocalsTakesAnyCodeOfThem() {
    String mapAll = "(define (map-all f xs) (fold (lambda (x acc) (cons (f x) acc)) '() xs))\n";
    Fixture.applies(
        fixture -> reuse(fixture, false),
        mapAll + "$0(fold (lambda (y r) (cons (* y y) r)) '() nums)\n",
        mapAll + "(map-all (lambda (y) (* y y)) nums)\n");
  }

  @Test
  void aFunctionIsNotUsedWhereACallWouldMeanSomethingElse() {
    String pick = "(define (pick c a) (if c a 0))\n";
    assertThat(reuses(Fixture.of(pick + "$0(if p 1 0)"))).isNotEmpty();
    assertThat(reuses(Fixture.of(pick + "$0(if p (car xs) 0)"))).as("a guarded argument").isEmpty();
    assertThat(reuses(Fixture.of(pick + "(lambda (pick) $0(if p 1 0))")))
        .as("a hidden name")
        .isEmpty();
    assertThat(reuses(Fixture.of("$0(if p 1 0)\n" + pick))).as("not loaded yet").isEmpty();
    assertThat(reuses(Fixture.of("(define (pick c a) $0(if c a 0))"))).as("its own body").isEmpty();
  }
}
