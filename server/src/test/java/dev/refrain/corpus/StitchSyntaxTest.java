package dev.refrain.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Search;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.term.Measure;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Programs in JSON mean what they mean to Stitch, whichever search reads them. */
class StitchSyntaxTest {
  /** The body of the one function that is learned, then the programs. */
  private static List<String> learn(Search search, String equations, String... programs) {
    LearnedCorpus learned =
        CorpusLearning.run(
            List.of(Corpus.read("c.json", new Gson().toJson(programs))),
            CorpusLearning.equations(equations).rules(),
            2,
            new Goal(search, Measure.ATOMS, 1),
            Progress.NONE);
    return Stream.concat(
            learned.library().functions().stream().map(LearnedLibrary.Function::body),
            learned.rewritten().stream())
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void aTaggedVariableStaysWithItsBinder(Search search) {
    assertThat(learn(search, "", "(lam_3 (p q r $0_7 s t x))", "(k (lam_3 (p q r $0_7 s t y)))"))
        .containsExactly("(lam_3 (p q r $0_7 s t #0))", "(fn_0 x)", "(k (fn_0 y))");
  }

  @ParameterizedTest
  @EnumSource
  void differentTagsDoNotMatch(Search search) {
    String[] programs = {
      "(lam_1 (p $0 $0 $0 $0 $0))", "(lam_2 (p $0 $0 $0 $0 $0))", "(lam_1 (p $0_1 $0 $0 $0 $0))"
    };
    assertThat(learn(search, "", programs))
        .anyMatch(program -> program.contains("$0_1"))
        .anyMatch(program -> program.startsWith("(lam_2 "));
  }

  @ParameterizedTest
  @EnumSource
  void aTaggedVariableIsRenumberedAsAnArgument(Search search) {
    assertThat(
            learn(search, "", "(lam (lam (p q r s $0 t u $1_4)))", "(g (lam (p q r s $0 t u z)))"))
        .containsExactly("(lam (p q r s $0 t u #0))", "(lam (fn_0 $0_4))", "(g (fn_0 z))");
  }

  @ParameterizedTest
  @EnumSource
  void aFreeVariableStaysInItsProgram(Search search) {
    assertThat(learn(search, "", "(lam (p q r s $0 t u $3))", "(g $70 (lam (p q r s $0 t u $3)))"))
        .containsExactly("(lam (p q r s $0 t u #0))", "(fn_0 $2)", "(g $70 (fn_0 $2))");
  }

  @ParameterizedTest
  @EnumSource
  void aPrimitiveIsItsSpelling(Search search) {
    assertThat(learn(search, "", "(@ ; q r s 2)", "(@ ; q r s 2.)", "(g 02 (@ ; q r s 2.0))"))
        .containsExactly("(@ ; q r s)", "(fn_0 2)", "(fn_0 2.)", "(g 02 (fn_0 2.0))");
  }

  @ParameterizedTest
  @EnumSource
  void theOuterBracketsAreOptional(Search search) {
    assertThat(learn(search, "", "p q r s t x", "(p q r s t) y", "lam (g $0)"))
        .containsExactly("(p q r s t)", "(fn_0 x)", "(fn_0 y)", "(lam (g $0))");
  }

  @ParameterizedTest
  @EnumSource
  void anEquationMeansItsNumbersByValue(Search search) {
    assertThat(learn(search, "unit: (* ?x 1.0) => ?x", "(g (* a 1))")).containsExactly("(g a)");
    assertThat(learn(search, "unit: (* ?x 1.) => ?x", "(g (* a 1) (* b 1.))"))
        .containsExactly("(g (* a 1) b)");
  }
}
