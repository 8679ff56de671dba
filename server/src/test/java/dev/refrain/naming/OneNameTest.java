package dev.refrain.naming;

import static dev.refrain.naming.Suggested.MODULE;
import static dev.refrain.naming.Suggested.copies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** One suggestion has one name, however it is reached and whatever else the project holds. */
class OneNameTest {
  private static final String TOTALS =
      copies(
          "(define (%s-parcel-cost p) (let ((w (weight p))) (if (> w 30) (surcharge w p 'heavy) (* w %s (zone p) (fuel p)))))",
          "local|2", "foreign|9");

  @Test
  void theCursorFindsTheHintsFunctionFirstAnywhereInItsSite() {
    Suggestions suggestions =
        Suggested.all(
            copies(
                "(let ((line (sort (filter %s %s) (lambda (a b) (< (%3$s a) (%3$s b)))))) (if (null? line) #f (car line)))",
                "ripe?|pears|age", "free?|rooms|floor", "idle?|cabs|fare"));
    Extraction hint = suggestions.best(1, any -> true, Cancellation.NEVER).get(0);
    Location site = hint.locations().get(0);
    for (int offset = site.span().start(); offset < site.span().end(); offset++) {
      Extraction first =
          suggestions.at(new Location(site.path(), Span.at(offset)), 3, Cancellation.NEVER).get(0);
      assertThat(first.definition()).isEqualTo(hint.definition());
    }
  }

  @Test
  void theVariantForOneFileKeepsTheName() {
    String code = "(define (%s xs) (/ (fold + 0 (map %s xs)) (max 1 (length xs))))";
    Suggestions suggestions =
        Suggested.all(
            "-- a.rfn --\n"
                + copies(code, "mean-age|age", "mean-pay|pay", "mean-rent|rent")
                + "-- b.rfn --\n"
                + copies(code, "tempo|beats", "pace|steps", "usual|hours"));
    Extraction whole = suggestions.best(1, any -> true, Cancellation.NEVER).get(0);
    for (String file : new String[] {"a.rfn", "b.rfn"}) {
      assertThat(suggestions.inFile(whole, Path.of(file), Cancellation.NEVER).orElseThrow().name())
          .isEqualTo(whole.name());
    }
  }

  @Test
  void anUnrelatedModuleChangesNoName() {
    String other =
        "-- o.scm --\n(define-module (o))\n(define (parcel-cost factor) factor)\n(define p 1)";
    assertThat(Suggested.best(MODULE + TOTALS + other).definition())
        .startsWith("(define (parcel-cost p factor)")
        .isEqualTo(Suggested.best(MODULE + TOTALS).definition());
  }

  @Test
  void aNameThatTheSameTopLevelHasIsNotTaken() {
    assertThat(Suggested.name(MODULE + TOTALS + "(define parcel-cost 1)"))
        .isEqualTo("%parcel-cost");
  }
}
