package dev.refrain.dialect.plain;

import static dev.refrain.dialect.plain.Language.PURE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.testing.NoRejections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The keys that say how a declared language is cut into tokens. */
@ExtendWith(NoRejections.class)
class TokensTest {

  @Test
  void commentsOfEachKindHideCodeAndAreKept() {
    Language language = PURE.with("comment //", "comment {- -} nested", "discard #_");
    assertThat(language.renameToNew("(fn f [$0a] (g a {- a {- ( -} a -} #_(h a) ;a)) // a )"))
        .isEqualTo("(fn f [new] (g new {- a {- ( -} a -} #_(h a) ;a)) // a )");
  }

  @Test
  void aMarkerEndsAnAtomUnlessItIsApart() {
    assertThat(PURE.with("comment ;; apart").errors("(g a;;b)")).isEmpty();
    assertThat(PURE.with("comment ;;").errors("(g a;;b)")).isNotEmpty();
  }

  @Test
  void stringsEscapeAsDeclared() {
    assertThat(PURE.errors("(g \"a\\\")\")")).isEmpty();
    assertThat(PURE.with("string \" \"").errors("(g \"a\\\")")).isEmpty();
    assertThat(PURE.with("string ' ' '", "quote").renameToNew("(fn f [$0a] (g 'it''s a )' a))"))
        .isEqualTo("(fn f [new] (g 'it''s a )' new))");
  }

  @Test
  void aQuotedNameIsOneName() {
    assertThat(PURE.with("quoted-name | |").renameToNew("(fn f [$0|a )|] (g |a )|))"))
        .isEqualTo("(fn f [new] (g new))");
  }

  @Test
  void bracketsMakeListsOrVectors() {
    Language lists = new Language("definition (fn NAME (PARAMETER ...) BODY)\nlists ( ) [ ]\n");
    assertThat(lists.inline("(fn f [a] (g a)) [$0f 1]")).endsWith("] (g a)) (g 1)");
    assertThat(PURE.with("vectors [ ] #( )").renameToNew("(fn f [$0a] #(a [a]))"))
        .isEqualTo("(fn f [new] #(new [new]))");
    assertThat(PURE.with("vectors-hold data").renameToNew("(fn f [$0a] (g a [a]))"))
        .isEqualTo("(fn f [new] (g new [a]))");
  }

  @Test
  void aQuoteIsDataAndAPrefixIsLeftAlone() {
    assertThat(PURE.renameToNew("(fn f [$0a] (g a 'a))")).isEqualTo("(fn f [new] (g new 'a))");
    PURE.with("prefix `").refuses(Language::renameToNew, "(fn f [$0a] (g a `(h a)))", "'a'");
  }

  @Test
  void blanksSeparateAtoms() {
    assertThat(PURE.with("blanks , unicode").renameToNew("(fn f [$0a,b] (g a,b\u2003a))"))
        .isEqualTo("(fn f [new,b] (g new,b\u2003new))");
  }

  @Test
  void literalsAndKeywordsAreNoNames() {
    PURE.with("literals yes")
        .refuses((it, code) -> it.rename(code, "yes"), "(fn f [$0a] a)", "not a name");
    String code = "(g 0 %s 1 2 3 4 5 6 7) (g 0 %s 1 2 3 4 5 6 7)";
    PURE.with("keywords -...").learnsNothing(code.formatted("-a", "-b"));
    assertThat(PURE.learn(code.formatted("-a", "-b"))).containsOnlyOnce("1 2 3");
  }

  @Test
  void aListWithPunctuationIsLeftAlone() {
    PURE.refuses(
        Language::inline, "(fn f [a & more] (g a more)) ($0f 1 2 3)", "cannot be seen into");
    PURE.with("punctuation ||")
        .refuses(Language::inline, "(fn f [a || b] (g a b)) ($0f 1 2 3)", "cannot be seen into");
  }

  @Test
  void aStringMayUseTheNamesInIt() {
    Language language = PURE.with("interpolation ${");
    language.refuses(Language::renameToNew, "(fn f [$0a] (g a \"${a}px\"))", "inside its text");
    language.refuses(Language::inline, "(fn f [a] (g \"${a}px\")) ($0f 1)", "'f'");
    language.refuses(Language::extract, "(fn f [a] $0(g \"${a}px\")$0)", "inside its text");
    language.refuses(Language::renameToNew, "(fn $0f [] 1) (g \"${f}\")", "'f'");
    assertThat(language.renameToNew("(fn f [$0a] (g a \"a\"))")).contains("(g new \"a\")");
  }

  @Test
  void codeInAStringMayHoldStringsAndBraces() {
    Language language =
        PURE.with(
            "string \" \" \\",
            "string { } nested",
            "vectors [ ]",
            "interpolation ${ {",
            "opaque each");
    assertThat(language.errors("(g \"${a ? \"(\" : \"\"}\" {a ? \"${b}%\" : c} \"${\")")).isEmpty();
    language.refuses(
        Language::renameToNew, "(fn f [$0a] (g {c ? \"${b}\" : a}))", "inside its text");
    language.learnsNothing(
        "(fn f [a] (each 1 2 3 4 5 6 7 \"${a}\")) (fn k [a] (each 1 2 3 4 5 6 7 \"${a}\"))");
  }

  @Test
  void newCodeIsBrokenAtTheWidthButNotInAPair() {
    Language language = PURE.with("let-in-order (let [VARIABLE VALUE ...] BODY)", "pairs let");
    String code = "$0(let [first (g 1) second (h 2) third (k 3)] (m first second third))$0\n";
    assertThat(language.extractedLines(code))
        .contains("  (let [first (g 1) second (h 2) third (k 3)] (m first second third)))");
    assertThat(language.with("width 30").extractedLines(code)).contains("        second (h 2)");
  }

  @Test
  void aCompoundUsesItsFirstName() {
    Language language = PURE.with("compounds .");
    language.refuses(Language::renameToNew, "(fn f [$0p] (g p p.x))", "inside its text");
    language.refuses((it, code) -> it.rename(code, "p.x"), "(fn f [$0a] a)", "not a name");
    assertThat(language.renameToNew("(fn f [$0x] (g x p.x))")).contains("(g new p.x)");
  }

  @Test
  void numbersAreAlikeBySpellingOrByValue() {
    String code = "$0(g 1 2)$0 (g 1.0 2)";
    assertThat(PURE.extract(code)).endsWith("(g 1.0 2)");
    assertThat(PURE.with("numbers by-value").extract(code)).doesNotContain("1.0");
  }

  @Test
  void layoutFollowsTheShapesAndTheFile() {
    Language language = PURE.with("form (each VARIABLE VALUE BODY)", "indent 1 panel-...");
    assertThat(language.format("(each x xs\nx)\n(panel-a 1\n2)\n(g 1\n2)\n"))
        .isEqualTo("(each x xs\n  x)\n(panel-a 1\n  2)\n(g 1\n   2)\n");
    assertThat(language.with("indent - each").format("(each x xs\nx)\n"))
        .isEqualTo("(each x xs\n      x)\n");
    assertThat(language.with("indentation emacs").format("(panel-a\n1\n2)\n"))
        .isEqualTo("(panel-a\n    1\n  2)\n");
  }

  @Test
  void aTableIsNeitherFormattedNorEdited() {
    Language language = PURE.with("tables grid");
    String table = "(grid\n        a   (f 1)\n b)\n";
    assertThat(language.format(table)).isEqualTo(table);
    language.refuses(Language::renameToNew, "(fn $0f [a] a)\n" + table, "laid out by hand");
  }

  @Test
  void noDefinitionPartsACommentFromTheFormThatItMarks() {
    String code = ";@slow\n\n(g $0(h 1 2)$0)";
    assertThat(PURE.with("marks-next ;@...").extract(code)).startsWith("(fn ");
    assertThat(PURE.extract(code)).startsWith(";@slow");
    assertThat(PURE.with("headings ;;;...").extract(";;; Part\n(g $0(h 1 2)$0)"))
        .startsWith(";;; Part");
  }

  @Test
  void namesComeFromTheTable() {
    String code = "(rect 1 2 7 8 9 a b c d e) (rect 3 4 7 8 9 a b c d e)";
    assertThat(PURE.with("[names]", "operands rect width height").learn(code))
        .contains("[width height]");
  }
}
