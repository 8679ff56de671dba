package dev.refrain.dialect.plain;

import static dev.refrain.dialect.plain.Language.EFFECTS;
import static dev.refrain.dialect.plain.Language.PURE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.testing.NoRejections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The keys for effects, types, templates and the places of definitions. */
@ExtendWith(NoRejections.class)
class SemanticsTest {

  private static final Language TYPED =
      new Language("effects no\n")
          .with(
              "definition (func NAME ((PARAMETER TYPE) ...) RESULT BODY)",
              "form (if VALUE LAZY LAZY)",
              "type int <digit>...",
              "type text \"...",
              "signature + : T -> T",
              "signature < : int -> bool",
              "signature if : bool T T -> T");
  private static final Language TEMPLATES =
      new Language("calls substitute\n")
          .with(
              "definition (template NAME (PARAMETER ...) BODY ...)",
              "call (t! NAME ARGUMENT ...)",
              "sigil $",
              "form (all BODY ...)",
              "opaque join");

  @Test
  void anArgumentMovesOnlyPastWhatItsEffectAllows() {
    String code = "(fn f [a] (say 1) (say a)) (fn k [n] ($0f (g n)))";
    Language language = EFFECTS.with("let (let [VARIABLE VALUE ...] BODY ...)");
    for (String effect : new String[] {"pure", "reads", "allocates", "writes"}) {
      assertThat(language.with(effect + " g").inline(code))
          .contains("(let [a (g n)] (say 1) (say a))");
    }
    String twice = "(fn f [a] (h a a)) (fn k [n] ($0f (g n)))";
    assertThat(language.with("pure g h").inline(twice)).endsWith("(h (g n) (g n)))");
    assertThat(language.with("reads g", "pure h").inline(twice)).endsWith("(h (g n) (g n)))");
    assertThat(language.with("reads g", "writes h").inline(twice)).contains("(let [a (g n)]");
    assertThat(language.with("allocates g", "pure h").inline(twice)).contains("(let [a (g n)]");
  }

  @Test
  void operandsRunInOrderOnlyIfTheFileSaysSo() {
    Language language = EFFECTS.with("let (let [VARIABLE VALUE ...] BODY ...)");
    String code = "(fn k [] (let [$0a (g)] (h a (m))))";
    language.refuses(Language::inlineVariable, code, "");
    assertThat(language.with("order left-to-right", "pure h").inlineVariable(code))
        .isEqualTo("(fn k [] (h (g) (m)))");
  }

  @Test
  void keywordArgumentsKeepTheOrderOfTheirEffects() {
    Language language =
        EFFECTS.with(
            "call (NAME :PARAMETER ARGUMENT ...)",
            "order left-to-right",
            "let-in-order (let [VARIABLE VALUE ...] BODY ...)");
    String code = "(fn f [a b] (g a b)) (fn k [] ($0f :%s (say 1) :%s (say 2)))";
    assertThat(language.inline(code.formatted("a", "b"))).endsWith("(g (say 1) (say 2)))");
    language.refuses(Language::inline, code.formatted("b", "a"), "order");
  }

  @Test
  void aLetInOrderSettlesNoOrderThatACallLeavesOpen() {
    Language language = EFFECTS.with("let-in-order (let [VARIABLE VALUE ...] BODY ...)");
    String code = "(fn f [a b] (g b) (g a)) (fn k [] ($0f (say 1) (say 2)))";
    language.refuses(Language::inline, code, "which runs first");
    assertThat(language.with("order left-to-right").inline(code))
        .contains("(let [a (say 1) b (say 2)]");
  }

  @Test
  void aTailCallStaysOne() {
    Language language = EFFECTS.with("let (let [VARIABLE VALUE ...] BODY ...)");
    String code = "(fn k [n] (say n) $0(k n)$0)";
    assertThat(language.extractVariable(code)).contains("(let [");
    language.with("tail-calls yes").refuses(Language::extractVariable, code, "tail call");
  }

  @Test
  void anAssignedLocalStaysWithItsBinding() {
    EFFECTS
        .with("form (set! TARGET VALUE)")
        .refuses(Language::extract, "(fn f [a] $0(set! a 1)$0 a)", "'a'");
  }

  @Test
  void aFormThatIsNotReadMayMakeLocals() {
    Language language = EFFECTS.with("opaque local");
    language.refuses(
        Language::extract, "(fn f [] (local x 1) $0(g x)$0)", "may be a local that 'local' makes");
    language.refuses(
        Language::inline, "(fn k [] (g x)) (fn f [] (local x 1) ($0k))", "may be a local");
  }

  @Test
  void localDefinitionsAreReadIfDeclared() {
    String code = "(fn f [a] (fn $0k [b] (g a b)) (k 1))";
    EFFECTS.refuses(Language::renameToNew, code, "");
    assertThat(EFFECTS.with("local-definitions yes").renameToNew(code))
        .isEqualTo("(fn f [a] (fn new [b] (g a b)) (new 1))");
  }

  @Test
  void aNewFunctionNamesNothingThatIsDefinedBelowIt() {
    String code = "(fn f [n] (g $0(f (h n))$0))";
    PURE.refuses(Language::extract, code, "not be defined yet");
    assertThat(PURE.with("definitions anywhere").extract(code)).contains("[n] (f (h n)))");
  }

  @Test
  void filesShareNamesByIncludesOrAllTogether() {
    String files = "%s($0f 1)\n-- b.x --\n(fn f [a] (g a))";
    PURE.refuses(Language::inline, files.formatted(""), "primitive");
    assertThat(PURE.with("definitions anywhere", "sharing project").inline(files.formatted("")))
        .isEqualTo("(g 1)");
    for (String name : new String[] {"b.x", "\"b.x\"", "b"}) {
      assertThat(PURE.with("include (use FILE)").inline(files.formatted("(use " + name + ") ")))
          .endsWith("(g 1)");
    }
  }

  @Test
  void generatedFilesAreOnlyRead() {
    String code =
        "(g 1 2 3 4 5 6 7 8 9 a b c d) (g 1 2 3 4 5 6 7 8 9 a b c d) (g 1 2 3 4 5 6 7 8 9 a b c d)";
    PURE.with("never-edit a.x").learnsNothing(code);
    PURE.with("reluctance 1").learnsNothing("; Generated by a script. Do not edit.\n" + code);
    assertThat(PURE.with("reluctance 1").learn(code)).containsOnlyOnce("1 2 3");
  }

  @Test
  void reluctanceLeavesSlightGainsAndLongerText() {
    String slight = "(g 1 2 3 4) (g 1 2 3 4) (g 1 2 3 4)";
    assertThat(PURE.learn(slight)).containsOnlyOnce("1 2 3");
    PURE.with("reluctance 2").learnsNothing(slight);
    String terse = "(wide 1 2 3 4 5 6 7 8 9 0 a b)\n".repeat(2);
    new Language(
            "effects no\nreluctance 1\ndefinition (define-a-new-function NAME [PARAMETER ...] BODY)\n")
        .learnsNothing(terse);
  }

  @Test
  void onePatternAtTwoTypesIsTwoFunctions() {
    String site = "(+ (+ %1$s %1$s %1$s) (+ %1$s %1$s) (+ %1$s %1$s %1$s %1$s %1$s) %1$s %1$s)\n";
    String code =
        site.formatted("1")
            + site.formatted("2")
            + site.formatted("\"a\"")
            + site.formatted("\"b\"");
    assertThat(TYPED.learn(code))
        .containsPattern("\\(\\(\\S+ int\\)\\) int \\(")
        .containsPattern("\\(\\(\\S+ text\\)\\) text \\(");
  }

  @Test
  void typesComeFromDefinitionsAndSignatures() {
    assertThat(TYPED.extract("(func f ((a text) (n int)) int (size $0(if (< n 1) a \"b\")$0))"))
        .contains("((n int) (a text)) text (if");
    assertThat(
            TYPED.extract(
                "(func f ((a (list int))) bool (k a)) (func g ((b (list int))) bool $0(f b)$0)"))
        .contains("((b (list int))) bool (f b))");
    TYPED.refuses(Language::extract, "(func f ((a int)) int (+ 1 $0(unknown a)$0))", "");
  }

  @Test
  void aRunOfStatementsHasTheTypeOfItsOwnLast() {
    Language language =
        new Language(
            "definition (func NAME ((PARAMETER TYPE) ...) RESULT BODY ...)\nsignature log : _ -> unit\nsignature size : _ -> int\n");
    assertThat(language.extract("(func f ((a text)) int $0(log a) (log a)$0 (size a))"))
        .contains("((a text)) unit (log a) (log a))");
  }

  @Test
  void aFunctionThatCannotBeWrittenCostsNoOthers() {
    String code = "(k (h 1 2 3 4 5 6 7)) (m (h 1 2 3 4 5 6 7)) (g 9 8 7 6 5 4 a) (g 9 8 7 6 5 4 b)";
    assertThat(PURE.with("constant (def NAME DATA VALUE)").learn(code))
        .containsOnlyOnce("9 8 7")
        .contains("(k (h 1 2 3", "(m (h 1 2 3");
  }

  @Test
  void typedStatementsGoIntoABlockToo() {
    Language language =
        new Language("definition (fn NAME ((PARAMETER TYPE) ...) BODY)\nblock (do BODY ...)\n");
    assertThat(language.extract("(fn f ((a int)) (do $0(g a) (h a)$0 (k)))"))
        .contains("((a int)) (do (g a) (h a)))");
  }

  @Test
  void aTemplateTakesAnyCodeAndSplices() {
    assertThat(TEMPLATES.expand("(template f (a) $a $a) (g (t! f (h 1)) 2)"))
        .isEqualTo("(g (h 1) (h 1) 2)");
    assertThat(TEMPLATES.extract("(all 1 $02 (h 3)$0 4)"))
        .matches("\\(template (\\S+) \\(\\) 2 \\(h 3\\)\\) \\(all 1 \\(t! \\1\\) 4\\)");
  }

  @Test
  void aParameterNeverCaptures() {
    assertThat(TEMPLATES.inline("(template f () (g $a)) (template k (a) (h $a (t! $0f)))"))
        .endsWith("(template k (a2) (h $a2 (g $a)))");
  }

  @Test
  void expandKeepsATemplateThatActsOrIsMiscalled() {
    String kept = "(template j (a) (join $a 1)) (template w (a) $a) ";
    assertThat(TEMPLATES.expand(kept + "(template f (a) (h $a)) (g (t! j x) (t! f 1) (t! w 1 2))"))
        .startsWith(kept)
        .contains("(g (t! j x) ");
    assertThat(TEMPLATES.expand(kept + "(template f (a) (h $a)) (g (t! j x) (t! f 1)) (t! w 1 2)"))
        .isEqualTo(kept + "(g (t! j x) (h 1)) (t! w 1 2)");
  }
}
