package dev.refrain.dialect.scheme.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.testing.Fixture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroUseTest {
  private static final String HELPERS =
      """
      (define-syntax-rule (twice e) (begin e e))
      (define-syntax-rule (bind name e body ...) (let ((name e)) body ...))
      (define-macro (raw e) e)
      (define (branch . operands) operands)
      """;

  private static Expr last(String text) {
    List<Entry> entries = Fixture.of(text).program().entries();
    return entries.stream()
        .filter(entry -> entry.source().path().toString().equals("a.scm"))
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .expr();
  }

  private static Expr use(String rules, String use) {
    return last(
        "-- a.scm --\n" + HELPERS + "(define-syntax m (syntax-rules (in) " + rules + "))\n" + use);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ((_ a b) (if a b #f))                                    | (m once branch)
          ((_ a b) (list b a))                                     | (m branch branch)
          ((_ a) (let ((t a)) (* t t)))                            | (m once)
          ((_ a) (* a a))                                          | (m branch)
          ((_ a) (begin (newline) a))                              | (m branch)
          ((_ a) (lambda () a))                                    | (m branch)
          ((_ a) (twice a))                                        | (m branch)
          ((_ a) (list 'a a))                                      | (m shown)
          ((_ a) (list `(a ,a)))                                   | (m shown)
          ((_ a b) (set! a (+ a b)))                               | (m fixed branch)
          ((_ a b ...) (if a (begin b ...)))                       | (m once statement statement)
          ((_ a . b) (when a . b))                                 | (m once statement statement)
          ((_ a b) (begin a b))                                    | (list (m branch branch))
          ((_ a) 1) ((_ a b ...) (if 1 (begin a b ...)))           | (m branch statement)
          ((_ (f x)) 1) ((_ a) (list a))                           | (m shown)
          ((_ 0) 1) ((_ a) (list a))                               | (m shown)
          ((_ x in l b ...) (for-each (lambda (x) b ...) l))       | (m y in branch statement)
          ((_ x e b ...) (bind x e b ...))                         | (m y once (define z maybe) statement)
          ((_ bindings b) (let bindings b))                        | (m ((y once)) branch)
          ((_ clause ...) (cond clause ...))                       | (m (once statement) (else statement))
          ((_) #f) ((_ a b ...) (let ((t a)) (if t t (m b ...))))  | (m once branch branch)
          ((_ (x y ...) ...) (list (x y ...) ...))                 | (m (branch branch) (branch))
          ((_ (unquote a)) (list a))                               | (m ,once)
          ((_ f a b ...) (define (f a) b ...))                     | (m g y statement)
          """)
  void theTemplateShowsWhatEachOperandIs(String rules, String use) {
    Expr lowered = use(rules, use);
    assertThat(Slots.obstacles(lowered)).isEmpty();
    Slots.assertAsNamed(use, lowered);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ((_ a) (raw a))                                 | (m 1)
          ((_ a) (m a))                                   | (m 1)
          ((_ a) (m (a a)))                               | (m 1)
          ((_ a) (let-syntax () a))                       | (m 1)
          ((_ a) a)                                       | (m 1 2)
          ((_ x b) (let ((x x)) b))                       | (m y 1)
          ((_ x b) (list b (lambda (x) b)))               | (m y y)
          ((_ b x) (let ((x 1)) b))                       | (m (let () (define-syntax z 1)) 2)
          ((_ x) (set! x (list 'x)))                      | (m y)
          ((_ a b) (let () a b))                          | (m (define y 1) y)
          ((_ x b) (let () (define x 1) b))               | (m y y)
          ((_ in) 1) ((_ a) a)                            | (lambda (in) (m in))
          ((_ 1) 1) ((_ a) a)                             | (m #x1)
          """)
  void inDoubtTheUseIsOpaque(String rules, String use) {
    assertThat(Slots.obstacles(use(rules, use))).isNotEmpty().allMatch(it -> it.head().equals("m"));
  }

  @Test
  void anOperandSeesTheBindersOfTheUseAndNoneOfTheTemplate() {
    String rules = "((_ x e b) (let ((t 1)) (bind x e b)))";
    Term term = use(rules, "(lambda (y t) (m y y (list y t)))").term();
    assertThat(use(rules, "(lambda (a b) (m c a (list c b)))").term()).isEqualTo(term);
    assertThat(use(rules, "(lambda (a b) (m c a (list a b)))").term()).isNotEqualTo(term);
  }

  @Test
  void aVariableThatTheTemplateAssignsIsNoValue() {
    Term operand = use("((_ x) (set! x 1))", "(lambda (y) (m y) y)").term();
    Term binder = use("((_ x b) (let ((x 1)) (set! x 2) b))", "(m y y)").term();
    for (Term term : List.of(operand, binder)) {
      term.forEach(
          part ->
              assertThat(part.op().kind() == Op.Kind.VARIABLE && part.effect() == Effect.VALUE)
                  .isFalse());
    }
  }

  @Test
  void aBinderThatIsQuotedKeepsItsName() {
    assertThat(use("((_ x b) (let ((x 1)) (list 'x b)))", "(m y y)").op().keys())
        .containsExactly("y");
  }

  @Test
  void aUseDoesWhatItsTemplateDoes() {
    assertThat(use("((_ a) (+ a 1))", "(m 1)").term().effect()).isEqualTo(Effect.PURE);
    assertThat(use("((_ a) (display a))", "(m 1)").term().effect()).isEqualTo(Effect.WRITES);
  }

  @Test
  void aTemplateMeansWhatItDoesInItsOwnModule() {
    String use = "(m shown)";
    String files =
        """
        -- a.scm --
        (define-module (a) #:use-module (b))
        (define (helper x) x)
        %s
        -- b.scm --
        (define-module (b) #:export (m))
        (define-syntax-rule (helper e) (list 'e e))
        (define-syntax-rule (m e) (helper e))
        """;
    Slots.assertAsNamed(use, last(files.formatted(use)));
  }

  @Test
  void aLocalMacroMayDefineWhatItsUsesName() {
    String text = "(lambda () (define-syntax-rule (make n) (define n 1)) (make car) (car 1))";
    assertThat(Slots.obstacles(last("-- a.scm --\n" + text)))
        .anyMatch(it -> it.head().equals("car"));
  }
}
