package dev.refrain.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.rewrite.Change;
import dev.refrain.testing.Fixture;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormatterTest {

  private static Change document(Fixture it) {
    return Change.of(
        Map.of(it.cursor().path(), Formatter.document(it.program(), it.cursor().path())));
  }

  private static Change range(Fixture it) {
    return Change.of(Map.of(it.cursor().path(), Formatter.range(it.program(), it.cursor())));
  }

  /** The text must be what formatting gives, both for itself and with its indentation removed. */
  private static void isConventional(String text) {
    Fixture.applies(FormatterTest::document, text, text);
    Fixture.applies(FormatterTest::document, text.replaceAll("(?m)^ +", "\t"), text);
  }

  @Test
  void alignsOperandsAndIndentsBodies() {
    isConventional(
        """
        (define (f x
                   y)
          ; why
          (let ((a 1)
                [b 2])
            (cond ((g a)
                   b)
                  (else
                   (if a
                       (h
                        b)
                       '(if a
                         b))))))

        ((lambda (x)
           x)
         1
         )
        """);
  }

  @Test
  void knowsSchemesForms() {
    isConventional(
        """
        (let loop ((i 0))
          (when (< i 9)
            (do ((j 0 (+ j 1)))
                ((= j i))
              (case j
                ((1 2)
                 (begin
                   (a)
                   (b)))))))
        """);
  }

  @Test
  void indentsAProjectsOwnFormsAsBodies() {
    Fixture.applies(
        FormatterTest::document,
        "-- forms: for opaque --\n(for x xs\n(f x))",
        "(for x xs\n  (f x))");
  }

  @Test
  void refusesToIndentBeyondTheLargestFile() {
    String deep = "(a-rather-long-name ".repeat(2_000) + "x" + "\ny)".repeat(2_000);
    Fixture.declines(FormatterTest::document, deep, "nested too deeply");
  }

  @Test
  void spacesTokens() {
    Fixture.applies(
        FormatterTest::document,
        "  ( f  a(g\tb )' c;d\n)  \n\n(h)(i) ",
        "(f a (g b) 'c ;d\n   )\n\n(h) (i)");
  }

  @Test
  void keepsCommentsStringsAndOddSpaces() {
    String text =
        "\uFEFF(f \"a\n  b  \"    ; lined up  \n   #| x\n|# #;( a\nb ) c)\n\f\n(g #0=(a))";
    Fixture.applies(FormatterTest::document, text, text);
  }

  @Test
  void leavesBrokenFormsAlone() {
    Fixture.applies(
        FormatterTest::document,
        "(a  1)\n(b  2\n      3\n(c  4)\n",
        "(a 1)\n(b  2\n      3\n(c 4)\n");
  }

  @Test
  void formatsOnlyTheLinesOfARange() {
    Fixture.applies(FormatterTest::range, "(f   a\n$0b  c\n$0d  e)\n", "(f   a\n     b c\nd  e)\n");
    Fixture.applies(FormatterTest::range, "(f a\nb $0 c\nd  e)\n", "(f a\n   b c\nd  e)\n");
  }

  @Test
  void editsAreMinimal() {
    Fixture fixture = Fixture.of("(f a\n  b   c)");
    assertThat(Formatter.document(fixture.program(), fixture.cursor().path()))
        .containsExactly(TextEdit.insert(7, " "), new TextEdit(new Span(9, 11), ""));
  }
}
