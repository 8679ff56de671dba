package dev.refrain.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Dialects;
import dev.refrain.text.InputException;
import dev.refrain.text.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTreeTest {
  private static SyntaxTree parse(String text) {
    return SyntaxTree.parse(text, Dialects.RFN.lexicon());
  }

  private static List<String> sound(String text) {
    return parse(text).forms().stream()
        .filter(placed -> !placed.broken() && placed.form().datum() != null)
        .map(placed -> String.valueOf(placed.form().datum()))
        .toList();
  }

  @Test
  void readsEveryKindOfDatumAndComment() {
    String text = "(f [a 'b] ; one\n #| two #| three |# |# \"x\\\";\" #;(g ; four\n h) λ😀)";
    Form form = parse(text).forms().get(0).form();
    assertThat(form.datum()).hasToString("(f [a 'b] \"x\\\";\" λ😀)");
    assertThat(form.comments())
        .map(comment -> comment.of(text))
        .containsExactly("; one", "#| two #| three |# |#", "#;(g ; four\n h)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      quoteCharacter = '`',
      textBlock =
          """
          (a (b c)   -> f:1:1: this '(' is never closed
          (a) )      -> f:1:5: this bracket closes nothing
          (😀 [b) c) -> f:1:7: expected ']' to close '['
          (a "b)     -> f:1:4: this string is never closed
          a #| b     -> f:1:3: this comment is never closed
          (a ')      -> f:1:4: nothing follows this '
          (a #;)     -> f:1:4: nothing follows this #;
          """)
  void namesThePlaceAndCauseOfAnError(String text, String message) {
    assertThat(InputException.at("f", text, parse(text).problems().get(0))).hasMessage(message);
  }

  @Test
  void anUnclosedListEndsBeforeTheNextFormAtTheMargin() {
    assertThat(sound("(a)\n(define (f x)\n  (g x)\n(b)\n(c\n(d)"))
        .containsExactly("(a)", "(b)", "(d)");
  }

  @Test
  void theTailOfAListClosedTooEarlyIsNotTakenForAProgram() {
    assertThat(sound("(a)\n(define (f x) (g x))\n  (h x))\n(b)")).containsExactly("(a)", "(b)");
  }

  @Test
  void theInsideOfAStringIsNotTakenForCodeWhenAQuoteIsMissing() {
    assertThat(sound("(a)\n(say \"one)\n(say \") (b) (\")\n(c)")).containsExactly("(a)", "(c)");
  }

  @Test
  void anEditReadsOnlyTheFormThatItTouches() {
    SyntaxTree before = parse("(a 1)\n(b 2)\n(c 3)\n");
    SyntaxTree after = before.reparse("(a 1)\n(b 2 2)\n(c 3)\n");
    assertThat(after.forms().get(0).form()).isSameAs(before.forms().get(0).form());
    assertThat(after.forms().get(1).form().datum()).hasToString("(b 2 2)");
    assertThat(after.forms().get(2).form()).isSameAs(before.forms().get(2).form());
    assertThat(after.forms().get(2).offset()).isEqualTo(14);
  }

  @Test
  void nestingWorksUpToItsLimit() {
    int limit = Limits.MAX_NESTING;
    assertThat(parse("(".repeat(limit) + ")".repeat(limit)).problems()).isEmpty();
    assertThat(parse("(".repeat(limit + 1) + ")".repeat(limit + 1)).problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains("limit of 5000"));
  }
}
