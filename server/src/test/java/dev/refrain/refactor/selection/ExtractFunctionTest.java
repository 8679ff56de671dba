package dev.refrain.refactor.selection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(NoRejections.class)
class ExtractFunctionTest {
  private static final String FILE = "-- a.scm --\n";

  private static List<Extraction> variants(Fixture fixture) {
    Options options = new Options(null, 4, List.of());
    return ExtractFunction.of(fixture.program(), options, fixture.cursor(), Cancellation.NEVER);
  }

  /** Asserts what one of the variants does, once its function is called {@code g}. */
  private static void extracts(int variant, String before, String after) {
    Revision named = new Revision("g", null, null, null);
    Fixture.applies(
        it -> variants(it).get(variant).revised(named).change(), FILE + before, FILE + after);
  }

  private static void refuses(String body, String reason) {
    Fixture.declines(ExtractFunctionTest::variants, FILE + "(define (f a b) " + body + ")", reason);
  }

  @Test
  void anExpressionThatOccursOnceBecomesAFunctionOfItsLocals() {
    extracts(
        0,
        "(define (f width height)\n  (- $0(let ((w width)) (* w height height))$0))\n",
        """
        (define (g width height)
          (let ((w width)) (* w height height)))

        (define (f width height)
          (- (g width height)))
        """);
  }

  @Test
  void statementsKeepTheirComments() {
    extracts(
        0,
        """
        (define (f item)
          (newline)
          $0(display item) ; first
          (newline)$0
          item)
        """,
        """
        (define (g item)
          (display item) ; first
          (newline))

        (define (f item)
          (newline)
          (g item)
          item)
        """);
  }

  @Test
  void aBodyMayTakeItsDefinitionsAlong() {
    extracts(
        0,
        "(define (f size)\n  $0(define half (/ size 2))\n  (* half half)$0)\n",
        "(define (g size)\n  (define half (/ size 2))\n  (* half half))\n\n(define (f size)\n  (g size))\n");
  }

  @Test
  void copiesAreReplacedTooOrLeft() {
    String before =
        "(define (f size) (- $0(* size size 2)$0))\n(define (h size n) (+ (* size size 2) (* n size 2)))\n";
    String definition = "(define (g size)\n  (* size size 2))\n\n(define (f size) (- (g size)))\n";
    extracts(0, before, definition + "(define (h size n) (+ (g size) (* n size 2)))\n");
    extracts(1, before, definition + "(define (h size n) (+ (* size size 2) (* n size 2)))\n");
  }

  @Test
  void aSelectionThatIsABracketOrSomeBlanksOffIsSnapped() {
    for (String body :
        List.of("(-$0 (* a 2) $0)", "(- ($0* a 2)$0)", "(- $0(* a 2))$0", "(- ($0* a 2$0))")) {
      Fixture fixture = Fixture.of(FILE + "(define (f a) " + body + ")");
      assertThat(variants(fixture).get(0).locations())
          .extracting(fixture::text)
          .containsExactly("(* a 2)");
    }
  }

  @Test
  void refusesWithTheReason() {
    refuses("$0(set! a 1)$0 a", "assigns 'a'");
    refuses("(b (lambda () (set! a 1))) $0(begin (b) a)$0", "'a' may change");
    refuses("$0(define c 1)$0 c", "neither one expression");
    refuses("(+ $0a$0 1)", "a name already");
    refuses("(let ($0(c 1)$0) c)", "neither one expression");
    refuses("$0(+ 1 (syntax a))$0", "cannot be seen into");
    Fixture.declines(ExtractFunctionTest::variants, FILE + "$0(a) (b)$0", "several top-level");
    Fixture.declines(ExtractFunctionTest::variants, FILE + "$0(define (f) 1)$0", "a definition");
    Fixture.declines(ExtractFunctionTest::variants, FILE + "(f $0(g)$0\n(h)", "has an error");
  }

  @Test
  void theSelectedCodeKeepsItsNamesWhateverItsCopiesHave() {
    String copy = "(define (%s klingon base) (let ((gap (- base klingon))) (* gap gap)))\n";
    Fixture fixture =
        Fixture.of(
            FILE
                + copy.formatted("f")
                + copy.formatted("g")
                + "(define (h port ship) $0(let ((way (- port ship))) (* way way))$0)\n");
    Extraction everywhere = variants(fixture).get(0);

    assertThat(everywhere.sites()).hasSize(3);
    assertThat(everywhere.parameters()).containsExactly("port", "ship");
    assertThat(everywhere.body()).isEqualTo("(let ((way (- port ship))) (* way way))");
  }
}
