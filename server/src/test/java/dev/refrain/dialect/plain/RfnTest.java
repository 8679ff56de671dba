package dev.refrain.dialect.plain;

import static dev.refrain.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Equations;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.syntax.RuleFile;
import dev.refrain.term.Measure;
import dev.refrain.testing.Fixture;
import dev.refrain.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RfnTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (f 1 .50 -0 +2 007)           | (f 1.0 0.5 0 2. 7)            | true
          (f 10)                        | (f 1)                         | false
          (f [g x])                     | (f (g x))                     | true
          (f a)                         | (f A)                         | false
          (lambda (x y) (- x y))        | (lambda (y x) (- y x))        | true
          (lambda (x y) (- x y))        | (lambda (x y) (- y x))        | false
          (let ((a 1) (b a)) b)         | (let ((c 1) (b a)) b)         | true
          (let* ((a 1) (b a)) b)        | (let* ((c 1) (b a)) b)        | false
          (let* ((a 1) (b a) (a 2)) a)  | (let* ((x 1) (y x) (z 2)) z)  | true
          (lambda (x) 'x)               | (lambda (y) 'y)               | false
          (let ((+ -)) (+ 1 2))         | (let ((f -)) (+ 1 2))         | false
          """)
  void termsAreEqualUpToRenamingAndTheSpellingOfNumbers(String one, String other, boolean same) {
    assertThat(term(one).equals(term(other))).isEqualTo(same);
  }

  @Test
  void sizeCountsAtomsButNotDefine() {
    Program program =
        Fixture.of("(define (f a b) (+ a b))\n(define k '(1 2))\n(cond ((f k 1) \"s\") (else ()))")
            .program();
    assertThat(Sizes.of(program, Measure.ATOMS)).isEqualTo(6 + 4 + 6);
    assertThat(Sizes.of(program, Measure.BABBLE)).isEqualTo(16 + 1 + 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (if a)                      | 1:2: if takes a test and one or two branches
          (lambda (x) a b)            | 1:2: lambda takes a list of parameters and one expression
          (lambda (x x) x)            | 1:12: 'x' is bound twice
          (lambda (1) x)              | 1:10: expected a name
          (let ((x)) x)               | 1:2: let takes a list of bindings, each a name and one expression, and then one expression
          (cond (a b c))              | 1:2: cond takes clauses, each a test and one expression
          (f (define x 1))            | 1:5: define belongs at the top level
          (define (if a) a)           | 1:2: 'if' is a special form
          (define x)                  | 1:2: define takes one expression
          (define x 1) (define x 2)   | 1:22: 'x' is already defined in main.rfn
          (define (f a) a) (g (f))    | 1:21: 'f' takes 1 argument, not 0
          """)
  void errorsNameTheirPlaceAndCause(String text, String message) {
    Fixture fixture = Fixture.of(text);
    assertThat(Diagnostics.of(fixture.program(), fixture.cursor().path()))
        .map(problem -> InputException.at("f", text, problem).getMessage())
        .containsExactly("f:" + message);
  }

  @Test
  void aLocalThatHidesAFunctionMayTakeOtherArguments() {
    Fixture fixture = Fixture.of("(define (f a) a) (lambda (f) (f 1 2))");
    assertThat(Diagnostics.of(fixture.program(), fixture.cursor().path())).isEmpty();
  }

  @Test
  void equationsGoOneWayOrBoth() {
    Equations equations =
        equations("swap: (+ ?a ?b) => (+ ?b ?a) // why\r\n\r\n// none\nunit: (/ ?x 1) <=> ?x");
    assertThat(equations.problems()).isEmpty();
    assertThat(equations.rules())
        .map(rule -> rule.name() + " " + rule.left() + " " + rule.right())
        .containsExactly("swap (+ #0 #1) (+ #1 #0)", "unit (/ #0 1) #0", "unit #0 (/ #0 1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (f ?x) => ?x           | 2:1: an equation starts with its name and a colon
          r: (f ?x)              | 2:1: expected 'left => right' or 'left <=> right'
          r: (f ?x => ?x         | 2:4: this '(' is never closed
          r: a b => c            | 2:4: each side of an equation is one expression
          r: (* ?x 0) <=> 0      | 2:1: ?x is on one side only, so the equation cannot be applied towards it
          """)
  void aBadEquationIsReportedAndTheOthersStillApply(String line, String message) {
    String text = "good: a => b\n" + line;
    Equations equations = equations(text);
    assertThat(equations.rules()).hasSize(1);
    assertThat(equations.problems())
        .map(problem -> InputException.at("f", text, problem).getMessage())
        .containsExactly("f:" + message);
  }

  private static Equations equations(String text) {
    return Equations.of(
        RuleFile.parse(text, Dialects.RFN.lexicon()), Fixture.of("").program().lowering());
  }
}
