package dev.refrain.learn;

import static dev.refrain.learn.Tasks.learn;
import static dev.refrain.learn.Tasks.searchGraph;
import static dev.refrain.learn.Tasks.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.learn.topdown.Query;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Terms;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** Learning under equations, above all those that never saturate. */
class EquationsTest {
  private static final List<String> SIDES =
      List.of(
          "(+ ?a ?b)",
          "(+ ?b ?a)",
          "(* ?a ?b)",
          "(+ (g ?a) ?b)",
          "(g (+ ?a ?b))",
          "(+ (g ?a) (g ?b))",
          "(* ?a (+ ?b 0))",
          "(+ ?a (+ ?b ?a))",
          "(* (* ?a 1) ?b)");

  private static final String ENDLESS =
      "\ngroup: (+ ?a (+ ?b ?c)) <=> (+ (+ ?a ?b) ?c)\nspread: (* ?a ?b) => (+ (* ?a (g ?b)) ?b)";

  private static final String SETS =
      """
      meet: (meet ?a ?b) => (meet ?b ?a)
      join: (join ?a ?b) => (join ?b ?a)
      meets: (meet (meet ?a ?b) ?c) <=> (meet ?a (meet ?b ?c))
      joins: (join (join ?a ?b) ?c) <=> (join ?a (join ?b ?c))
      twice: (rest (rest ?a)) => ?a
      dual: (rest (meet ?a ?b)) <=> (join (rest ?a) (rest ?b))
      spread: (meet ?a (join ?b ?c)) <=> (join (meet ?a ?b) (meet ?a ?c))
      """;

  @Property(tries = 20, seed = "7")
  void theFastSearchIsNeverWorseWithEquations(@ForAll long seed) {
    Random random = new Random(seed);
    String corpus = Terms.randomCorpus(random, 16, 4);
    String theory =
        IntStream.range(0, 1 + random.nextInt(4))
            .mapToObj(i -> "e%d: %s => %s".formatted(i, side(random), side(random)))
            .collect(Collectors.joining("\n"));
    Task task = task(corpus, theory + (random.nextBoolean() ? ENDLESS : ""), 3);
    int with = learn(task, Search.FAST, 3).size();
    int without = learn(task(corpus, "", 3), Search.FAST, 3).size();
    assertThat(with).isLessThanOrEqualTo(without);
    Statistics.label("they help")
        .collect(with < without)
        .coverage(check -> check.check(true).percentage(share -> share > 40));
    Statistics.label("they never saturate")
        .collect(task.isCutOff())
        .coverage(check -> check.check(true).percentage(share -> share > 10));
  }

  private static String side(Random random) {
    return SIDES.get(random.nextInt(SIDES.size()));
  }

  @Test
  void theFastSearchGainsFromEquationsThatNeverSaturate() {
    Task task = task(sets(), SETS, 4);
    Library library = learn(task, Search.FAST, 2);
    assertThat(task.isCutOff()).isTrue();
    assertThat(library.size())
        .isLessThan(learn(task(sets(), "", 4), Search.FAST, 2).size() * 9 / 10)
        .isLessThan(Library.empty(library.task()).size() * 9 / 10);
  }

  @Test
  void aSearchWithTooFewStepsStillFindsAFunction() {
    SearchGraph space = searchGraph(task(sets(), SETS, 4));
    TopDownSearch search = new TopDownSearch(space, Query.best(1, 1, 20_000), Cancellation.NEVER);
    assertThat(search.run()).singleElement().matches(found -> found.saving() > 100);
    assertThat(search.isComplete()).isFalse();
  }

  @Test
  void theResultDoesNotDependOnHowManyThreadsAreFree() {
    Task task = task(sets(), SETS, 4);
    List<Abstraction> alone = learn(task, Search.FAST, 2).abstractions();
    int threads = Math.min(4, Runtime.getRuntime().availableProcessors());
    assertThat(
            Workers.map(
                Collections.nCopies(threads, task),
                same -> learn(same, Search.FAST, 2).abstractions()))
        .containsOnly(alone);
  }

  /** Formulas made of symmetric differences, each spelled in one of many ways. */
  private static String sets() {
    Random random = new Random(1);
    return IntStream.range(0, 80)
        .mapToObj(i -> "(lambda (p q r s t) " + formula(random, 3) + ")")
        .collect(Collectors.joining("\n"));
  }

  private static String formula(Random random, int depth) {
    if (depth == 0) {
      return String.valueOf("pqrst".charAt(random.nextInt(5)));
    }
    String one = formula(random, depth - 1);
    String other = formula(random, random.nextInt(depth));
    return random.nextBoolean()
        ? either(random, "meet", one, other)
        : either(random, "join", difference(random, one, other), difference(random, other, one));
  }

  private static String difference(Random random, String one, String other) {
    return either(random, "meet", one, "(rest " + other + ")");
  }

  private static String either(Random random, String operator, String one, String other) {
    return "("
        + operator
        + " "
        + (random.nextBoolean() ? one + " " + other : other + " " + one)
        + ")";
  }
}
