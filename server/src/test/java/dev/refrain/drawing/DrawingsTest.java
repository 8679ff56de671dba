package dev.refrain.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.dialect.Source;
import dev.refrain.evaluation.CannotRun;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingsTest {
  private static final Path FILE = Path.of("a.rfn");

  @Test
  void scalesThenRotatesThenMovesWithYUpwards() {
    // The second line runs from (1, 0) to (1, 2).
    assertThat(picture("(C l (T l (M 2 (/ pi 2) 1 0)))"))
        .contains("d=\"M138.2 491.5L373.8 491.5M373.8 491.5L373.8 20.5\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (repeat c 3 (M 1 0 1 0))                    | (C c (T c (M 1 0 1 0)) (T c (M 1 0 2 0)))
          (T (repeat l 2 (M 1 0 0 1)) (M 1 pi 0 0))   | (C (T l (M 1 pi 0 0)) (T l (M 1 pi 0 -1)))
          (C c (C empt (T r (M 2 0 0 0))))            | (C c (r_s 2 2))
          (r_s (max 1 (pow 2 2)) (- (- 3/2) -2.5e0))  | (r_s 4 1)
          (let ((a 1) (b 2)) (let ((a b) (b a)) (r_s a b)))  | (r_s 2 1)
          (let* ((a 1) (a (+ a 1)) (b (* a 3))) (r_s a b))   | (r_s 2 6)
          ((lambda (f) (f 3)) (lambda (w) (r_s w 1)))        | (r_s 3 1)
          (cond ((< 2 1) l) ((and #f oops)) ((or #f c)) (else r)) | c
          (define (f n) (if (= n 0) u (f (- n 1)))) (define u r) (f 9) | r
          """)
  void drawsTheSame(String code, String plainer) {
    assertThat(picture(code)).isEqualTo(picture(plainer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (+ 1 2)                                  | not a figure
          (T c 2)                                  | 'T' needs a transform as argument 2
          (M 1 2)                                  | 'M' takes 4 arguments, not 2
          (star 5)                                 | 'star' is not part
          (r_s (/ 0 0) 1)                          | infinite or undefined
          (repeat empt 1e12 (M 1 0 0 0))           | steps
          (define (f x) (f x)) (f 1)               | recurses deeper
          (define a a) a                           | recurses deeper
          (define (d x n) (if (= n 0) x (d (C x x) (- n 1)))) (d c 60) | steps
          """)
  void saysWhyNot(String code, String reason) {
    assertThatThrownBy(() -> picture(code))
        .isInstanceOf(CannotRun.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aThumbnailSeesTheLetsAroundItButNoArguments() {
    String code = "(define (f n) (let ((w 2) (h n)) (C (r_s w 1) (r_s w h))))";
    assertThat(thumbnail(code, "(r_s w 1)"))
        .isPresent()
        .isEqualTo(thumbnail("(r_s 2 1)", "(r_s 2 1)"));
    assertThat(thumbnail(code, "(r_s w h)")).isEmpty();
    assertThat(thumbnail(code, "2")).isEmpty();
  }

  @Test
  void examplesShowDifferentCallsEvenFromInsideOtherFunctions() {
    Program program = program("(define (f w) (r_s w 1)) (define (g w) (f w)) (g 2) (g 2) (g 3)");
    assertThat(Drawings.examples(program, 4).get("f")).hasSize(2);
  }

  private static Optional<String> thumbnail(String code, String site) {
    Span span = new Span(0, site.length()).shift(code.indexOf(site));
    return Drawings.thumbnail(program(code), new Location(FILE, span));
  }

  private static String picture(String code) {
    Program program = program(code);
    return Drawings.picture(program, program.entries().get(program.entries().size() - 1));
  }

  private static Program program(String code) {
    return Program.of(
        Dialects.RFN,
        Map.of(),
        List.of(new Source(FILE, SyntaxTree.parse(code, Dialects.RFN.lexicon()))));
  }
}
