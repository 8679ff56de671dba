package dev.refrain.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Search;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.term.Measure;
import dev.refrain.text.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusLearningTest {
  private static LearnedCorpus learn(String name, String text, String equations, Measure measure) {
    return CorpusLearning.run(
        List.of(Corpus.read(name, text)),
        CorpusLearning.equations(equations).rules(),
        2,
        new Goal(Search.FAST, measure, 1),
        Progress.NONE);
  }

  private static LearnedCorpus learn(String bab) {
    return learn("c.bab", bab, "", Measure.ATOMS);
  }

  private static String body(LearnedCorpus learned) {
    return learned.library().functions().get(0).body();
  }

  @Test
  void aFunctionMayBeAPartialApplication() {
    LearnedCorpus learned = learn("(M 1.0 0 0 a b) (M 1 0 0 c) (f (M 1 0 0))");
    assertThat(body(learned)).isEqualTo("(M 1.0 0 0)");
    assertThat(learned.rewritten()).containsExactly("(fn_0 a b)", "(fn_0 c)", "(f fn_0)");
    assertThat(List.of(learned.library().sizeBefore(), learned.library().sizeAfter()))
        .containsExactly(16, 12);
  }

  @Test
  void anArgumentIsRenumberedAsItLeavesABinder() {
    LearnedCorpus learned =
        learn("(lam (f (lam (g a b c d e $0 $1)))) (lam (lam (f (lam (g a b c d e $0 $2)))))");
    assertThat(body(learned)).isEqualTo("(f (lam (g a b c d e $0 #0)))");
    assertThat(learned.rewritten()).containsExactly("(lam (fn_0 $0))", "(lam (lam (fn_0 $1)))");
  }

  @Test
  void aPartThatMentionsABoundVariableIsPassedAsAFunctionOfIt() {
    String shape = "(lambda (@ (@ fold a b c d e) (lambda (lambda (cons %s $0 k l m n o p)))))\n";
    LearnedCorpus learned =
        learn(shape.formatted("(f $1 $2)") + shape.formatted("$1") + shape.formatted("(g (h $1))"));
    assertThat(body(learned))
        .isEqualTo("(fold a b c d e (lambda (lambda (cons (#0 $1) $0 k l m n o p))))");
    assertThat(learned.rewritten())
        .containsExactly(
            "(lambda (fn_0 (lambda (f $0 $1))))",
            "(lambda (fn_0 (lambda $0)))",
            "(lambda (fn_0 (lambda (g (h $0)))))");
  }

  @Test
  void aTaskMayKeepWhicheverOfItsProgramsCompressesBest() {
    String text =
        """
        {"DSL": {}, "frontiers": [
          {"programs": [{"program": "(x y z)"}, {"program": "(#(lambda (f $0)) '(' ' ' b c 1)"}]},
          {"programs": []},
          {"programs": [{"program": "(#(lambda (f $0)) '(' ' ' b c 2)"}]},
          {"programs": [{"program": "(#(lambda (f $0)) '(' ' ' b c 3)"}]}]}
        """;
    LearnedCorpus learned = learn("c.json", text, "", Measure.BABBLE);
    assertThat(body(learned)).isEqualTo("(#(lambda (f $0)) '(' ' ' b c)");
    assertThat(learned.rewritten()).containsExactly("(fn_0 1)", "(fn_0 2)", "(fn_0 3)");
    assertThat(learned.library().sizeBefore()).isEqualTo(1 + 5 + 11 + 11);
  }

  @Test
  void aTasksProgramsStandForEachOtherInThatTaskAlone() {
    String text =
        """
        {"frontiers": [
          {"programs": [{"program": "(f a b)"}, {"program": "g"}]},
          {"programs": [{"program": "(h a b c)"}, {"program": "(f a b)"}]},
          {"programs": [{"program": "(k (f a b))"}]}]}
        """;
    assertThat(learn("c.json", text, "", Measure.ATOMS).rewritten())
        .containsExactly("g", "(f a b)", "(k (f a b))");
  }

  @Test
  void equationsAreCurriedToo() {
    LearnedLibrary library =
        learn(
                "c.bab",
                "(f (+ (g a b c) 1)) (f (+ 2 (g a b c)))",
                "swap: (@ (@ + ?a) ?b) => (+ ?b ?a)",
                Measure.ATOMS)
            .library();
    assertThat(library.equations()).containsExactly("swap");
    assertThat(library.sizeAfter()).isEqualTo(13);
  }

  @Test
  void aNameThatTheCorpusUsesIsNotTaken() {
    assertThat(learn("(fn_0 a b c d 1) (fn_0 a b c d 2)").rewritten())
        .containsExactly("(fn_1 1)", "(fn_1 2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          c.json | ["(a", "b"]         | c.json:1:5: this '(' is never closed, at character 1 of the program
          c.json | [" "]               | c.json:1:4: this program is empty
          c.json | ["f a #0"]          | c.json:1:9: #0 is reserved, and cannot be a primitive, at character 5 of the program
          c.json | ["lam a b"]         | c.json:1:10: lam takes one expression, at character 1 of the program
          c.json | ["a", 3]            | c.json:1:7: expected a program as a string
          c.json | ["a"                | c.json:1:4: the JSON ends too soon
          c.json | {"tasks": []}       | c.json:1:13: this object has no "frontiers"
          c.bab  | (lambda (f $1))     | c.bab:1:12: $1 is not bound by a lambda
          c.bab  | (f #0)              | c.bab:1:4: #0 is reserved, and cannot be a primitive
          """)
  void badInputIsRefusedWithItsPlace(String name, String text, String message) {
    assertThatThrownBy(() -> Corpus.read(name, text))
        .isInstanceOf(InputException.class)
        .hasMessage(message);
  }
}
