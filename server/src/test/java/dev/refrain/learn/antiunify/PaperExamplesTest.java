package dev.refrain.learn.antiunify;

import static dev.refrain.learn.Tasks.learn;
import static dev.refrain.learn.Tasks.searchGraph;
import static dev.refrain.learn.Tasks.task;
import static dev.refrain.testing.Terms.pattern;
import static dev.refrain.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.learn.Library;
import dev.refrain.learn.Search;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Task;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Term;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The worked examples of Cao et al., "babble" (POPL 2023). */
class PaperExamplesTest {
  private static final String COMMUTES = "swap: (+ ?a ?b) => (+ ?b ?a)";
  private static final String SCALES = "unit: (ring ?n ?r) => (scale (ring ?n ?r) 1)";

  @Test
  void oneFunctionCallsTheOtherAndTheSizeFallsFrom29To26() {
    Task task =
        task(
            """
            (+ (f (+ (g a) (g a))) (+ (g 1) (h 2)))
            (+ (f (+ (g b) (g b))) (+ (g 3) (h 4)))
            (+ (g 5) (h 6))
            """,
            "",
            3);
    Abstraction inner = pattern("(+ (g ?y) (h ?z))");
    Abstraction outer = pattern("(+ (f (+ ?x ?x)) (+ (g ?y) (h ?z)))");
    Library library = new Library(task, List.of(outer, inner));
    // The paper does not charge for a definition's name and parameters.
    int headers = (1 + 2) + (1 + 3);
    assertThat(Library.empty(task).size()).isEqualTo(29);
    assertThat(library.size() - headers).isEqualTo(26);
    assertThat(library.body(outer).child(2).op()).isEqualTo(inner.call());
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void withEnoughUsesToPayForThemEverySearchFindsBoth(Search search) {
    String corpus =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    "(+ (f (+ (g a%d) (g a%<d))) (+ (g b%<d) (h c%<d)))\n(+ (g d%<d) (h e%<d))"
                        .formatted(i))
            .collect(Collectors.joining("\n"));
    Library library = learn(task(corpus, "", 3), search, 2);
    assertThat(library.abstractions())
        .containsExactly(
            pattern("(+ (g ?y) (h ?z))"), pattern("(+ (f (+ (g ?x) (g ?x))) (+ (g ?y) (h ?z)))"));
    assertThat(library.body(library.abstractions().get(1)).hasLearnedCall()).isTrue();
  }

  @Test
  void commutativityGivesTwoPlusOneAndOnePlusThreeOneDominantPattern() {
    assertThat(generalize("(+ 2 1)", "(+ 1 3)", "")).containsExactly("(+ #0 #1)");
    assertThat(generalize("(+ 2 1)", "(+ 1 3)", COMMUTES))
        .contains("(+ #0 1)")
        .doesNotContain("(+ 1 #0)");
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void everySearchFindsThatPattern(Search search) {
    String corpus =
        IntStream.range(2, 8)
            .mapToObj(i -> "(+ %d 1) (+ 1 1%<d)".formatted(i))
            .collect(Collectors.joining(" "));
    assertThat(learn(task(corpus, COMMUTES, 1), search, 1).size()).isEqualTo(12 * 2 + 5);
  }

  @Test
  void antiUnificationEndsOnACyclicClass() {
    assertThat(generalize("(ring 6 (turn 6))", "(scale (ring 8 (turn 8)) 2)", SCALES))
        .contains("(scale (ring #0 (turn #0)) #1)");
  }

  @Test
  void classesThatNoTermHoldsTogetherDoNotCoOccur() {
    Task task = task("(f (g a))", "swap: (f (g ?x)) => (g (f ?x))", 2);
    SearchGraph space = searchGraph(task);
    int[] classes = IntStream.range(0, space.graph().classCount()).toArray();
    CoOccurrence together = new CoOccurrence(space.graph(), space.roots(), classes);
    int ga = space.graph().classOf(term("(g a)"));
    int fa =
        IntStream.of(classes)
            .filter(c -> space.graph().witness(c).equals(term("(f a)")))
            .findAny()
            .orElseThrow();
    assertThat(together.test(ga, fa)).isFalse();
    assertThat(together.test(ga, ga)).isFalse();
    assertThat(together.test(ga, space.roots()[0])).isTrue();
    assertThat(together.test(ga, space.graph().classOf(term("f")))).isTrue();
  }

  private static List<String> generalize(String left, String right, String equations) {
    SearchGraph space = searchGraph(task(left + " " + right, equations, 2));
    return new AntiUnifier(space)
        .generalize(space.roots()[0], space.roots()[1]).stream()
            .map(found -> PatternBuilder.body(found, space))
            .filter(Objects::nonNull)
            .map(Term::toString)
            .toList();
  }
}
