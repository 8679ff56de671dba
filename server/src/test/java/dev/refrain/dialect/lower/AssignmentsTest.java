package dev.refrain.dialect.lower;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Expr;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.testing.Fixture;
import dev.refrain.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentsTest {
  private static Expr lower(String text) {
    return Fixture.of("-- a.scm --\n" + text).program().entries().get(0).expr();
  }

  /** A capital marks where the variable has its final value. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (f x) (list x) (if x (set! x (car x))) (list X (lambda () X)))",
        "(lambda (x) (set! x 1) (list x) (when x (set! x 2) (list X)) X)",
        "(let* ((x 1) (a (begin (set! x 2) X)) (b X)) X)",
        "(lambda () (define x 1) (define (g) x) (set! x 2) X)",
        "(do ((x 1 (+ x 1))) (x (set! x 2) X) (list x))",
        "(let loop ((x 1)) (set! x 2) (loop X))",
        "(let x () (list x) (set! x 1) (list x))",
        "(lambda (x) (list (set! x 1) x) x)",
        "(lambda (x) (let ((a (set! x 1)) (b x)) x))",
        "(lambda (x) (list (lambda () (set! x 1))) x)",
        "(lambda (x) (do () (#f) (set! x 1) (list x)) x)",
        "(lambda (x) (delay (set! x 1)) x)",
        "(lambda (x) (list (with-it x)) (set! x 1) x)",
        "(lambda (x) (call/cc list) (set! x 1) x)",
        "(letrec ((x (list 1))) (set! x 1) x)"
      })
  void aVariableIsAValueOnceEveryAssignmentIsOver(String marked) {
    StringBuilder found = new StringBuilder(marked.replace('X', 'x'));
    lower(found.toString())
        .forEach(
            expr -> {
              boolean value =
                  expr.op().kind() == Op.Kind.VARIABLE && expr.op().effect() == Effect.VALUE;
              if (value && found.charAt(expr.start()) == 'x') {
                found.setCharAt(expr.start(), 'X');
              }
            });
    assertThat(found).hasToString(marked);
  }

  @Test
  void noParameterStandsForCodeThatHoldsTheAssignment() {
    String text = "(lambda (x) (if (car x) (when x (set! x 1))) x)";
    List<Expr> path = lower(text).pathTo(Span.at(text.indexOf("set!")));
    for (int i = 1; i < path.size(); i++) {
      Expr parent = path.get(i - 1);
      assertThat(parent.op().slot(parent.children().indexOf(path.get(i))).opening())
          .isEqualTo(Slot.Opening.NONE);
    }
    assertThat(path).hasSize(6);
  }
}
