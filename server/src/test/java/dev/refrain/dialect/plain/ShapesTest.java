package dev.refrain.dialect.plain;

import static dev.refrain.dialect.plain.Language.EFFECTS;
import static dev.refrain.dialect.plain.Language.PURE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.testing.NoRejections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Code is read and written in the shapes that a language declares, and in no others. */
@ExtendWith(NoRejections.class)
class ShapesTest {

  @Test
  void aDefinitionIsWrittenInTheFirstShapeAndReadInAll() {
    Language language =
        new Language(
            "effects no\ndefinition (def NAME (fn [PARAMETER ...] BODY))\ndefinition (defun NAME (PARAMETER ...) DOC? BODY)\n");
    assertThat(language.extract("(defun f (a) \"Doc.\" (g $0(h a 1)$0))"))
        .matches("\\(def (\\S+) \\(fn \\[a] \\(h a 1\\)\\)\\) .*\\(g \\(\\1 a\\)\\)\\)");
    assertThat(language.expand("(defun f (a) \"Doc.\" (g a)) (def k (fn [b] (f b))) (k 1)"))
        .isEqualTo("(g 1)");
  }

  @Test
  void aNeededDocStringIsEmptyAndALiteralWordIsWritten() {
    assertThat(
            new Language("effects no\ndefinition (to NAME ((PARAMETER any) ...) DOC BODY \\END)\n")
                .extract("(to f ((a any)) \"F.\" (g $0(h a)$0) END)"))
        .contains("((a any)) \"\" (h a) END)");
  }

  @Test
  void aPublicFunctionStays() {
    Language language = PURE.with("public (export NAME [PARAMETER ...] BODY)");
    language.refuses(Language::renameToNew, "(export $0f [a] a)", "public");
    language.refuses(Language::inlineAll, "(export $0f [a] (g a)) (f 1)", "public");
    assertThat(language.expand("(fn k [a] (g a)) (export f [a] (k a)) (f 1)"))
        .isEqualTo("(export f [a] (g a)) (f 1)");
  }

  @Test
  void aConstantIsWrittenOnlyWhereThereIsAShapeForIt() {
    String code = "(g $0(h 1 2)$0)";
    assertThat(PURE.with("constant (def NAME VALUE)").learn("(g (h 1 2 3 4 5)) (k (h 1 2 3 4 5))"))
        .startsWith("(def ");
    assertThat(PURE.extract(code)).contains("[] (h 1 2))");
  }

  @Test
  void withoutFunctionValuesResultsAreFirstOrder() {
    String code = "(g 1 2 3 (a 4 5 6 7)) (g 1 2 3 (b 4 5 6 7)) (g 1 2 3 (c 4 5 6 7))";
    assertThat(PURE.learn(code)).contains("(a 4 5 6 7)", "(b 4 5 6 7)");
    assertThat(PURE.with("function (lambda [PARAMETER ...] BODY)").learn(code))
        .containsOnlyOnce("4 5 6 7");
  }

  @Test
  void aLazyOperandIsPassedOnlyAsAFunction() {
    String code = "(or (p 1 2 3 4 5 6) (q 7 8 9 (/ 1 a))) (or (p 1 2 3 4 5 6) (q 7 8 9 (h b c)))";
    assertThat(PURE.with("lazy or").learn(code))
        .contains("(or (", "(/ 1 a)")
        .containsPattern("\\(or .*\\(or ");
    assertThat(PURE.with("lazy or", "function (lambda [PARAMETER ...] BODY)").learn(code))
        .contains("(lambda [] (/ 1 a))");
  }

  @Test
  void aVariableNeedsAShapeOfLet() {
    String code = "(fn f [a] (+ $0(* a a)$0 (* a a)))";
    PURE.refuses(Language::extractVariable, code, "no way to write a local variable");
    assertThat(PURE.with("let (with VARIABLE = VALUE BODY)").extractVariable(code))
        .matches(".*\\(with (\\S+) = \\(\\* a a\\) \\(\\+ \\1 \\1\\)\\)\\)");
    assertThat(PURE.with("let-in-order (let [VARIABLE VALUE ...] BODY)").extractVariable(code))
        .matches(".*\\(let \\[(\\S+) \\(\\* a a\\)] \\(\\+ \\1 \\1\\)\\)\\)");
  }

  @Test
  void aVariableIsInlinedFromEachShapeOfLet() {
    assertThat(
            PURE.with("let (with VARIABLE = VALUE BODY)")
                .inlineVariable("(with $0a = (g 1) (h a))"))
        .isEqualTo("(h (g 1))");
    assertThat(
            PURE.with("let-in-order (let [VARIABLE VALUE ...] BODY)")
                .inlineVariable("(let [$0a (g 1) b (k a)] (h b))"))
        .isEqualTo("(let [b (k (g 1))] (h b))");
    assertThat(
            PURE.with("let (let ((VARIABLE TYPE VALUE) ...) BODY)", "type int <digit>...")
                .inlineVariable("(let (($0a int 1) (b int 2)) (h a b))"))
        .isEqualTo("(let ((b int 2)) (h 1 b))");
  }

  @Test
  void oneVariableLetsNestWithoutCapture() {
    Language language = PURE.with("lazy if", "let (with VARIABLE VALUE BODY)");
    assertThat(language.inline("(fn f [a b] (if c a b)) (fn k [a] ($0f (g 1) (g a)))"))
        .endsWith("(with a2 (g 1) (with b (g a) (if c a2 b))))");
  }

  @Test
  void expandKeepsOnlyWhatItCannotWrite() {
    assertThat(
            PURE.with("lazy if")
                .expand("(fn f [a] (if c a 0)) (fn k [a] (h a)) (g (f (/ 1 n)) (k 2))"))
        .isEqualTo("(fn f [a] (if c a 0)) (g (f (/ 1 n)) (h 2))");
  }

  @Test
  void severalStatementsInOneExpressionNeedABlock() {
    String code = "(fn f [] (a) (b)) (fn k [] (g ($0f)))";
    EFFECTS.refuses(Language::inline, code, "no way to write several statements");
    assertThat(EFFECTS.with("block (do BODY ...)").inline(code)).endsWith("(g (do (a) (b))))");
    assertThat(
            new Language(Language.FN)
                .with("block (do BODY ...)")
                .extract("(fn k [] (do $0(a) (b)$0 (c)))"))
        .contains("[] (do (a) (b)))");
  }

  @Test
  void aFormBindsItsVariablesInItsBodyAlone() {
    Language language =
        PURE.with("form (for VARIABLE VALUE BODY)", "form (case VALUE (DATA LAZY) ...)");
    assertThat(language.renameToNew("(fn f [$0a] (for a a (g a)))"))
        .isEqualTo("(fn f [new] (for a new (g a)))");
    assertThat(language.renameToNew("(fn f [$0a] (case a (a a)))"))
        .isEqualTo("(fn f [new] (case new (a new)))");
  }

  @Test
  void aGroupMayStartOrEndWithAWord() {
    Language language =
        PURE.with(
            "misfits errors",
            "form (if VALUE LAZY <else LAZY>?)",
            "form (try <LAZY or>? <LAZY then> ... DATA)");
    assertThat(language.errors("(if a b) (if a b else c) (try a or b then c then d) (try d)"))
        .isEmpty();
    assertThat(language.errors("(if a b c) (try a b)")).hasSize(2);
  }

  @Test
  void rowsSayWhatNoShapeCan() {
    Language language =
        PURE.with("[forms]", "tree = name | (tree...)", "bind 2 - pure tree once/outer maybe");
    assertThat(language.renameToNew("(fn f [a] (bind (b ($0a)) a (g a b)))"))
        .isEqualTo("(fn f [a] (bind (b (new)) a (g new b)))");
  }

  @Test
  void aCallMayHaveAPrefixAndAList() {
    Language language = PURE.with("call (call NAME (ARGUMENT ...))");
    assertThat(language.renameToNew("(fn $0f [a] a) (g (f f) (call f (1)))"))
        .isEqualTo("(fn new [a] a) (g (f f) (call new (1)))");
    assertThat(language.extract("(fn f [a b] $0(g a b)$0)"))
        .containsPattern("\\(call \\S+ \\(a b\\)\\)");
  }

  @Test
  void keywordArgumentsComeInAnyOrder() {
    Language language = PURE.with("call (NAME :PARAMETER ARGUMENT ...)");
    String definition = "(fn f [a b] (g a b)) ";
    assertThat(language.inline(definition + "($0f :b 1 :a 2)")).endsWith("(g 2 1)");
    language.refuses(Language::inline, definition + "($0f :b 1 :c 2)", "arguments");
    language.refuses(Language::renameToNew, "(fn f [$0a] (g a)) (f :a 1)", "'a'");
  }

  @Test
  void aFunctionWithoutParametersMayBeCalledBare() {
    Language language = PURE.with("call (NAME ARGUMENT ...)", "call NAME");
    assertThat(language.extract("(g $0(h 1 2)$0)"))
        .matches("\\(fn (\\S+) \\[] \\(h 1 2\\)\\) \\(g \\1\\)");
    assertThat(language.inline("(fn f [] (h 1)) (g $0f)")).endsWith("(g (h 1))");
  }

  @Test
  void aSigilMarksTheUsesOrTheWholeName() {
    assertThat(PURE.with("sigil $").renameToNew("(fn f [$0a] (g a $a))"))
        .isEqualTo("(fn f [new] (g a $new))");
    assertThat(PURE.with("sigil $").renameToNew("(fn f [a] (g a $0$a))"))
        .isEqualTo("(fn f [new] (g a $new))");
    Language marked =
        new Language(
            "effects no\ndefinition (sub NAME ($PARAMETER ...) BODY)\nlet (with $VARIABLE VALUE BODY)\n");
    assertThat(marked.learn("(g 1 2 3 4 5 6 a) (g 1 2 3 4 5 6 b)"))
        .matches("\\(sub \\S+ \\((\\$\\S+)\\) \\(g 1 2 3 4 5 6 \\1\\)\\).*");
    assertThat(marked.extractVariable("(g $0(h 1)$0 (h 1))"))
        .matches("\\(with (\\$\\S+) \\(h 1\\) \\(g \\1 \\1\\)\\)");
  }

  @Test
  void argumentsMayHaveToBeAtoms() {
    String code = "(g 1 2 3 4 5 6 (a b)) (g 1 2 3 4 5 6 (c d e))";
    assertThat(PURE.learn(code)).containsOnlyOnce("1 2 3");
    PURE.with("arguments atoms").learnsNothing(code);
  }

  @Test
  void opaqueAndStayingFormsNeverMove() {
    Language language = PURE.with("opaque raw", "stays return", "reserved else");
    language.refuses(Language::extract, "(raw $0(g 1 2)$0)", "");
    language.refuses(Language::extract, "(fn f [a] $0(g (return a))$0)", "must stay");
    assertThat(language.learn("(g 0 1 2 3 4 5 6 (raw (return 1)))\n".repeat(2)))
        .containsPattern("return.*return");
    assertThat(language.extract("(fn f [a] (return $0(g a 1)$0))")).contains("[a] (g a 1))");
    language.refuses((it, code) -> it.rename(code, "else"), "(fn f [$0a] a)", "special form");
  }

  @Test
  void undeclaredBindersAreLeftAlone() {
    String copies = "(%1$s a [w] (g w 1 2 3 4 5 6 7)) (%1$s b [w] (g w 1 2 3 4 5 6 7))";
    PURE.learnsNothing(copies.formatted("shape"));
    String branches = "(k (%1$s a (g 1 2 3 4 5 6 7))) (k (%1$s a (g 1 2 3 4 5 6 7)))";
    PURE.learnsNothing(branches.formatted("when"));
    PURE.with("suspect given").learnsNothing(branches.formatted("given"));
    assertThat(PURE.with("suspect given").learn(branches.formatted("when")))
        .containsOnlyOnce("(when ");
    assertThat(PURE.with("trusted .x").learn(branches.formatted("when")))
        .containsOnlyOnce("(when ");
    assertThat(PURE.with("pure when").learn(branches.formatted("when"))).containsOnlyOnce("(when ");
    assertThat(PURE.learn("(size a (g 1 2 3 4 5 6 7)) (size b (g 1 2 3 4 5 6 7))"))
        .contains("(size a (", "(size b (");
  }

  @Test
  void misfitsAreErrorsOnlyIfTheFileSaysSo() {
    Language language = PURE.with("form (if VALUE LAZY LAZY)");
    assertThat(language.errors("(if 1)")).isEmpty();
    Language strict = language.with("misfits errors");
    assertThat(strict.errors("(if 1)")).containsExactly("if is written (if VALUE LAZY LAZY)");
    assertThat(strict.with("usage if takes three").errors("(if 1)"))
        .containsExactly("if takes three");
    assertThat(strict.with("unread (if DATA)").errors("(if 1)")).isEmpty();
  }

  @Test
  void aLanguageMayStartFromAnother() {
    Language language =
        new Language(
            "extends refrain\ndefinition (defn NAME (PARAMETER ...) BODY)\nwithout let*\n");
    assertThat(language.expand("(defn f (a) (let ((b a)) (g b))) (f 1)"))
        .isEqualTo("(let ((b 1)) (g b))");
    language.refuses(Language::inline, "(define (f a) a) ($0f 1)", "primitive");
    assertThat(language.rename("(defn $0f (a) a)", "let*")).contains("(defn let* ");
  }
}
