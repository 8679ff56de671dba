package dev.refrain.dialect.scheme.forms;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.file.BuiltIn;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.program.Dialects;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import dev.refrain.testing.Fixture;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemeTableTest {
  private static final FormTable TABLE = new FormTable(BuiltIn.file("scheme"), SchemeTable.PIECES);

  /** Has every keyword of the table. {@code my-let} is like {@code let}, and so on. */
  private static final class Everything implements Environment {
    @Override
    public Meaning meaning(String name, Symbol.Namespace namespace) {
      Symbol symbol = Symbol.topLevel(name);
      String row = name.equals("my-lazy") ? Meaning.Keyword.LAZY : name.replaceFirst("^my-", "");
      if (TABLE.keywords().contains(row)) {
        return new Meaning.Keyword(symbol, row);
      }
      return name.matches("once|maybe|tail|branch|later|fixed|statement|shown|target|list")
          ? new Meaning.Value(symbol, Effect.VALUE, Effect.WRITES)
          : new Meaning.Presumed(symbol, true);
    }

    @Override
    public boolean keepsLiterals(String name) {
      return name.equals("G_");
    }

    @Override
    public List<Node> definitions(Symbol symbol) {
      return List.of();
    }

    @Override
    public Environment home(Symbol symbol) {
      return this;
    }
  }

  private static final String ROWS =
      """
      (define f once)
      (define-private f once)
      (define-public (f a) "doc" later later)
      (define-inlinable (f a) later)
      (define* (f a #:optional (b later) #:key (c later) (d later #:e) #:allow-other-keys) later)
      (define*-public (f #:rest a) later)
      (define-values (a . b) tail)
      (define-once f branch)
      (define-method (f (a fixed) b) later)
      (let () (define a maybe) fixed (define-record-type t (make b) t? (b t-b)) statement)
      (lambda (a) later)
      (λ a later)
      (lambda* (#:optional (a later)) later)
      (case-lambda "doc" ((a) later) (a later))
      (case-lambda* ((#:key a) later))
      (cut later <> later <...>)
      (cute maybe <> maybe)
      (let ((a once) (b once)) statement statement)
      (let loop ((a once)) statement)
      (let* ((a once) (a maybe)) statement)
      (letrec ((a maybe)) statement)
      (letrec* ((a (lambda () later))) statement)
      (let-values (((a b) tail) (c tail)) statement)
      (let*-values (((a b) tail) (a branch)) statement)
      (receive (a) tail statement)
      (and-let* ((a branch) (branch) shown) statement)
      (let-optionals branch ((a fixed) b) statement)
      (let-optionals* branch ((a fixed) . b) statement)
      (optional branch branch)
      (if once branch branch)
      (and once branch)
      (and tail)
      (or once branch branch)
      (when once statement)
      (unless once statement)
      (cond (once statement) (branch => maybe) (branch) (else statement))
      (case once ((1 a) statement) (else => maybe))
      (list (begin statement statement))
      (do ((a once maybe)) (maybe statement) statement)
      (while maybe statement)
      (my-lazy branch branch)
      (cond-expand (guile statement) (else (native shown)))
      (set! target once)
      (set! (maybe maybe) maybe)
      (fluid-let ((target branch)) statement)
      (delay later)
      (delay-force later)
      (lazy later)
      (stream-cons later later)
      (cons-stream branch later)
      (parameterize ((maybe maybe)) statement)
      (with-fluids ((maybe maybe)) statement)
      (guard (a (branch statement)) statement)
      (protect (a (else statement)) statement)
      (false-if-exception branch)
      (handle-exceptions a branch statement)
      (with-mutex branch statement)
      (let/ec a statement)
      (let-escape-continuation a statement)
      (match once ((? maybe a) statement) (($ fixed b "c" #\\() statement) (_ statement))
      (match-lambda ((= later a) later))
      (match-lambda* ((a) later))
      (match-let (((a) maybe)) statement)
      (match-let loop (((a) maybe)) statement)
      (match-let* (((a) maybe) ((a) maybe)) statement)
      (syntax-case once () (a branch branch))
      (with-syntax ((a fixed)) statement)
      (quasiquote (a ,once))
      `(a "b c" ,once #(,@once) ',once . ,once)
      (test branch (list shown))
      (test branch branch (list shown))
      (test shown shown)
      (test-not shown)
      (test-values shown shown)
      (test-assert shown)
      (test-error shown)
      (test-equal shown shown)
      (test-eqv shown shown)
      (test-eq shown shown)
      (test-approximate shown shown shown)
      (test-begin shown)
      (test-end shown)
      (test-skip shown)
      (test-expect-fail shown)
      (test-group branch statement)
      (test-with-runner branch statement)
      (assert shown)
      (assume shown shown)
      (my-let ((a branch)) statement)
      (my-if branch branch branch)
      (my-define (f a) statement)
      (native once once)
      """;

  static Stream<String> rows() {
    return ROWS.lines();
  }

  private static Lowering lowering(SyntaxTree file) {
    return Dialects.builtIn("scheme")
        .lowering(new Source(Path.of("a.scm"), file), new Everything());
  }

  private static SyntaxTree parse(String text) {
    return Fixture.of("-- a.scm --\n" + text).source().tree();
  }

  private static Expr lower(String text) {
    SyntaxTree file = parse(text);
    return lowering(file).lower(file.data().get(0)).expr();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void eachOperandHasItsSlot(String text) {
    Slots.assertAsNamed(text, lower(text));
  }

  @Test
  void noRowLacksACase() {
    Set<String> words = rows().flatMap(row -> Stream.of(row.split("[() ]+"))).collect(toSet());
    assertThat(TABLE.keywords().stream().filter(TABLE::canRead))
        .allMatch(keyword -> words.contains(keyword) || keyword.equals(Meaning.Keyword.LAZY));
  }

  @Test
  void seeingIntoAFormDoesNotChangeItsSize() {
    rows()
        .filter(row -> !row.startsWith("(let () (define"))
        .forEach(
            row ->
                assertThat(lower(row).term().atoms())
                    .as(row)
                    .isEqualTo(Shape.atoms(parse(row).data().get(0))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(match x ((set! a) 1))",
        "(match x ((a not b) 1))",
        "(match x ((not a) 1))",
        "(match x ((or (a) (b)) 1))",
        "(match x ((a (? (lambda (b) a))) 1))",
        "(match x ((a *** b) 1))",
        "(match x ((? if) 1))",
        "(lambda (?) (match x ((? list) 1)))",
        "(match-let ((a 1) (a 2)) a)",
        "(let-optionals x ((a 1) (b a)) b)",
        "(while x (break))",
        "(cut set! x <>)",
        "(cond (x list => list))",
        "(define-method (f a) (next-method))",
        "(list `(a `(b ,,c)))",
        "(list `(a (unquote b)))",
        "(list `,a)",
        "(test-assert (with-it x))",
        "(native ((a 1)) a)",
        "(native () 1)",
        "(native (i 10) (list i))",
        "(native x (else 1))",
        "(with-it x)",
        "(gui:do-times 1 x)",
        "(push! x 1)",
        "(lambda () (the-environment))"
      })
  void whatIsInDoubtIsOpaque(String text) {
    assertThat(Slots.obstacles(lower(text))).isNotEmpty();
  }

  @Test
  void anObstacleNamesTheHeadAndTheRemedy() {
    assertThat(Slots.obstacles(lower("(list (with-it x) (if))")))
        .containsExactly(
            new Obstacle(
                "with-it",
                "is not defined in sight, and is named like a macro",
                Obstacle.Remedy.LIKE),
            new Obstacle("if", "is used in a way that is not understood"));
  }

  @Test
  void oneOpaqueClauseLeavesTheOthersOpen() {
    String text = "(match once ((set! a) (a 1)) (_ statement))";
    Slots.assertAsNamed(text, lower(text));
  }

  @Test
  void keysTellFormsApart() {
    assertThat(lower("(lambda* (#:key a) a)").term())
        .isNotEqualTo(lower("(lambda* (#:key b) b)").term());
    assertThat(lower("(lambda* (#:optional a) a)").term())
        .isEqualTo(lower("(lambda* (#:optional b) b)").term());
  }

  @Test
  void noParameterPartsAMessageFromItsCall() {
    assertThat(lower("(G_ \"Open\")").op().slot(1)).isEqualTo(Slot.CLOSED);
    assertThat(lower("(G_ x)").op().slot(1)).isEqualTo(Slot.STRICT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (lambda (a) a)        | FUNCTION
          (lambda (a . b) a)    | OTHER_FUNCTION
          (let ((a 1)) a)       | LET
          (let* ((a 1)) a)      | LET_IN_ORDER
          (let a () 1)          | LOOP
          (my-let ((a 1)) a)    | NONE
          (guard (a) 1)         | DYNAMIC_CONTEXT
          "a"                   | STRING
          -1/2                  | NUMBER
          #x1F                  | NUMBER
          #\\a                  | CHARACTER
          #false                | BOOLEAN
          #:key                 | CONSTANT
          'a                    | QUOTED_SYMBOL
          (quote (a))           | QUOTED_DATA
          `(,a)                 | TEMPLATE
          """)
  void operatorsHaveRoles(String text, Role role) {
    assertThat(lower(text).op().role()).isEqualTo(role);
  }

  @ParameterizedTest
  @CsvSource({
    "let,false,1",
    "let,true,2",
    "my-do,false,2",
    "my-lazy,false,0",
    "if,false,-1",
    "with-it,true,1",
    "list,true,-1"
  })
  void aFormIsIndentedByItsRow(String head, boolean firstIsAtom, int leading) {
    assertThat(lowering(parse("")).leadingOperands(head, firstIsAtom)).isEqualTo(leading);
  }
}
