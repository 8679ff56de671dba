package dev.refrain.refactor.assist;

import static java.util.Objects.requireNonNull;

import dev.refrain.language.Definition;
import dev.refrain.language.Expr;
import dev.refrain.language.FormKind;
import dev.refrain.language.Item;
import dev.refrain.language.Language;
import dev.refrain.language.Lowering;
import dev.refrain.language.Program;
import dev.refrain.language.rfn.Rfn;
import dev.refrain.refactor.Change;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.testing.Fixture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Inlining in a language with effects, made by giving some {@code .rfn} names a meaning. */
class InlineEffectsTest {
  private static final Map<String, Effect> CALLS =
      Map.of("ref", Effect.READS, "cons", Effect.ALLOCATES, "put!", Effect.WRITES);

  private record Impure(String id, List<String> extensions, Lexicon lexicon) implements Language {
    @Override
    public Pricing pricing(Measure measure) {
      return new Pricing(measure, false, Effect.WRITES, 1);
    }

    @Override
    public boolean isName(String spelling) {
      return Rfn.LANGUAGE.isName(spelling);
    }

    @Override
    public Lowering lowering(List<SyntaxTree> files, Map<String, FormKind> forms) {
      return new WithEffects(Rfn.LANGUAGE.lowering(files, forms));
    }
  }

  private record WithEffects(Lowering pure) implements Lowering {
    @Override
    public Item lower(Node form) {
      Item item = pure.lower(form);
      List<Definition> definitions =
          item.definitions().stream()
              .map(it -> new Definition(it.name(), mark(requireNonNull(it.value())), it.function()))
              .toList();
      return new Item(mark(item.expr()), definitions, item.problems());
    }

    private static Expr mark(Expr expr) {
      Op op = expr.op();
      if (op.kind() == Op.Kind.CALL) {
        op = Op.call(op.arity() - 1, CALLS.getOrDefault(expr.child(0).op().name(), Effect.PURE));
      } else if (op.name().equals("assigned")) {
        op = Op.atom(op.name(), Effect.READS);
      }
      List<Expr> children = expr.children().stream().map(WithEffects::mark).toList();
      return new Expr(op, expr.start(), expr.end(), children, expr.binders());
    }

    @Override
    public boolean isKeyword(String name) {
      return pure.isKeyword(name);
    }
  }

  private static Change inline(Fixture fixture) {
    Language language = new Impure("impure", List.of(".rfn"), Lexicon.RFN);
    return Inline.one(Program.of(language, Map.of(), fixture.program().sources()), fixture.cursor())
        .change();
  }

  private static void inlines(String definition, String before, String after) {
    Fixture.applies(InlineEffectsTest::inline, definition + before, definition + after);
  }

  @Test
  void anEffectHappensOnceAndInItsTurn() {
    inlines("(define (f x) (g x 1))", "($0f (put! a))", "(g (put! a) 1)");
    inlines("(define (f x) (g x x))", "($0f (put! a))", "(let ((x (put! a))) (g x x))");
    inlines("(define (f x) (g (ref a) x))", "($0f (put! a))", "(let ((x (put! a))) (g (ref a) x))");
    inlines(
        "(define (f x y) (g y x))",
        "($0f (put! a) (ref a))",
        "(let ((x (put! a)) (y (ref a))) (g y x))");
  }

  @Test
  void aReadDoesNotMovePastAWrite() {
    inlines("(define (f x) (g x x))", "($0f (ref a))", "(g (ref a) (ref a))");
    inlines(
        "(define (f x) (g (put! a) x))", "($0f assigned)", "(let ((x assigned)) (g (put! a) x))");
    inlines(
        "(define (f x) (g x (lambda () x)))",
        "($0f (ref a))",
        "(let ((x (ref a))) (g x (lambda () x)))");
  }

  @Test
  void anObjectIsMadeOnce() {
    inlines("(define (f x) (eq? x x))", "($0f (cons 1 2))", "(let ((x (cons 1 2))) (eq? x x))");
    inlines("(define (f x) (eq? x x))", "($0f '(1))", "(let ((x '(1))) (eq? x x))");
    inlines("(define (f p) (g (p) (p)))", "($0f (lambda () (put! a)))", "(g (put! a) (put! a))");
  }

  @Test
  void refusesWhatACopyCannotStandFor() {
    Fixture.declines(
        InlineEffectsTest::inline, "(define k (cons 1 2)) $0k", "could give another value");
    Fixture.declines(
        InlineEffectsTest::inline, "(let ((x (ref a))) $0x)", "could give another value");
    Fixture.declines(InlineEffectsTest::inline, "(define k '(1)) $0k", "told from the original");
    Fixture.declines(InlineEffectsTest::inline, "(define (f) 1) (g $0f)", "told from the original");
    Fixture.declines(
        InlineEffectsTest::inline, "(define assigned 1) $0assigned", "may be assigned");
  }
}
