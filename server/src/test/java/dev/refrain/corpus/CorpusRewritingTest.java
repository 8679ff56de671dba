package dev.refrain.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Search;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.term.Measure;
import dev.refrain.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CorpusRewritingTest {
  /** Each function is written as its name, its arity and its body. */
  private static GivenLibrary library(List<String> functions) {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (String function : functions) {
      String[] parts = function.strip().split(" ", 3);
      entries.add(Map.of("name", parts[0], "arity", Integer.valueOf(parts[1]), "body", parts[2]));
    }
    return GivenLibrary.read("l.json", new Gson().toJson(Map.of("abstractions", entries)));
  }

  private static List<Corpus> corpus(String... programs) {
    return List.of(Corpus.read("c.json", new Gson().toJson(programs)));
  }

  private static LearnedCorpus rewrite(String functions, String... programs) {
    return CorpusRewriting.run(
        corpus(programs), library(List.of(functions.split("; "))), List.of(), Measure.ATOMS);
  }

  @Test
  void argumentsGoInTheGivenOrder() {
    assertThat(rewrite("turn 2 (p #1 q r #0)", "(k (p x q r y))", "(p x q s y)").rewritten())
        .containsExactly("(k (turn y x))", "(p x q s y)");
  }

  @Test
  void everyGivenFunctionIsListedAndPaidFor() {
    LearnedLibrary library =
        rewrite("a 1 (p q r #0); b 0 (k (a x) y); idle 0 (u v)", "(k (p q r x) y)", "(p q r z)")
            .library();
    assertThat(library.functions())
        .extracting(function -> function.body() + " " + function.uses() + " " + function.saves())
        .containsExactly("(p q r #0) 2 -2", "(k (a x) y) 1 -2", "(u v) 0 -3");
    assertThat(List.of(library.sizeBefore(), library.sizeAfter())).containsExactly(10, 17);
  }

  @Test
  void aCalledParameterIsAFunctionOrCodeInALambda() {
    assertThat(
            rewrite(
                    "each 1 (p q r (lam (s (#0 $0))))",
                    "(p q r (lam (s (g $0))))",
                    "(lam (p q r (lam (s (g $0 $1)))))")
                .rewritten())
        .containsExactly("(each g)", "(lam (each (lam (g $0 $1))))");
  }

  @Test
  void aBodyMayPassAnotherFunctionOrCallItPartly() {
    String functions = "join 2 (p #0 q #1); twice 1 (k (#0 x) (#0 y)); both 1 (twice (join #0))";
    assertThat(rewrite(functions, "(k (p z q x) (p z q y))").rewritten())
        .containsExactly("(both z)");
  }

  @Test
  void oneFunctionMayBeTheArgumentOfAnother() {
    String functions = "wrap 1 (p q r #0 s t); twice 1 (k (#0 x) (#0 y))";
    assertThat(rewrite(functions, "(k (p q r x s t) (p q r y s t))").rewritten())
        .containsExactly("(twice wrap)");
  }

  @Test
  void equationsBringCodeToTheFunction() {
    LearnedCorpus rewritten =
        CorpusRewriting.run(
            corpus("(k (+ 1 z) q)"),
            library(List.of("next 1 (k (+ #0 1) q)")),
            CorpusLearning.equations("swap: (+ ?a ?b) => (+ ?b ?a)").rules(),
            Measure.ATOMS);
    assertThat(rewritten.rewritten()).containsExactly("(next z)");
    assertThat(rewritten.library().equations()).containsExactly("swap");
  }

  @Test
  void aFunctionThatIgnoresAParameterIsNeverCalled() {
    LearnedCorpus rewritten = rewrite("f 2 (p q r s #1)", "(p q r s x)");
    assertThat(rewritten.rewritten()).containsExactly("(p q r s x)");
    assertThat(rewritten.library().notices()).singleElement().asString().startsWith("f ignores");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f 1 (p #1)             | the body of f has more parameters than its arity
          f 1 (p x)              | so it was not learned from a research corpus
          f 0 (p $0)             | $0 is not bound by a lambda, at character 4 of the program
          f 0 (p q); f 0 (p r)   | f is defined twice
          f 0 (p g); g 0 (q f)   | l.json: f calls itself
          lam 0 (p q)            | 'lam' cannot be the name of a function
          k 0 (p q)              | l.json: k is also a primitive of the corpus
          """)
  void aBadLibraryIsRefused(String functions, String message) {
    assertThatThrownBy(() -> rewrite(functions, "(k x)"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("l.json:")
        .hasMessageEndingWith(message);
  }

  @Test
  void aLibraryThatBlowsUpIsRefused() {
    List<String> doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "f%d 1 (p (f%d #0) (f%2$d #0))".formatted(i, i + 1))
            .toList();
    assertThatThrownBy(() -> library(doubling)).hasMessageContaining("more than the limit");
  }

  @ParameterizedTest
  @EnumSource
  void aCorpusIsAsSmallWithItsOwnLibraryAsLearningLeftIt(Measure measure) {
    Random random = new Random(1);
    for (int trial = 0; trial < 15; trial++) {
      List<Corpus> corpus =
          corpus(Stream.generate(() -> program(random, 4, 0)).limit(30).toArray(String[]::new));
      LearnedLibrary learned =
          CorpusLearning.run(corpus, List.of(), 3, new Goal(Search.FAST, measure, 6), Progress.NONE)
              .library();
      List<String> functions =
          learned.functions().stream()
              .map(it -> it.name() + " " + it.parameters().size() + " " + it.body())
              .toList();
      assertThat(
              CorpusRewriting.run(corpus, library(functions), List.of(), measure)
                  .library()
                  .sizeAfter())
          .isLessThanOrEqualTo(learned.sizeAfter())
          .isLessThan(learned.sizeBefore());
    }
  }

  private static String program(Random random, int height, int binders) {
    if (height == 0) {
      return binders > 0 && random.nextBoolean() ? "$" + random.nextInt(binders) : "a";
    }
    return switch (random.nextInt(3)) {
      case 0 -> "(fold u v w (lam (step $0 x y " + program(random, height - 1, binders + 1) + ")))";
      case 1 -> "(g " + program(random, height - 1, binders) + ")";
      default ->
          "(+ %s %s)".formatted(program(random, height - 1, binders), program(random, 0, binders));
    };
  }
}
