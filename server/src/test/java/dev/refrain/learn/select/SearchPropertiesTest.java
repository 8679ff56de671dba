package dev.refrain.learn.select;

import static dev.refrain.learn.Tasks.learn;
import static dev.refrain.learn.Tasks.searchGraph;
import static dev.refrain.learn.Tasks.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Prover;
import dev.refrain.learn.Candidate;
import dev.refrain.learn.Library;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Search;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Task;
import dev.refrain.learn.antiunify.AntiUnification;
import dev.refrain.learn.antiunify.AntiUnification.Proposal;
import dev.refrain.learn.topdown.Query;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.testing.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class SearchPropertiesTest {
  private static final String EQUATIONS =
      """
      swap: (+ ?a ?b) => (+ ?b ?a)
      one: (* ?a 1) <=> ?a
      double: (g ?a) <=> (+ ?a ?a)
      """;

  /** Copies, some with a symbol changed, so that patterns pay even in a tiny corpus. */
  private static String tinyCorpus(long seed, int depth) {
    String originals = Terms.randomCorpus(new Random(seed), 3, depth);
    return String.join(
        "\n",
        originals,
        originals.replace("a", "b"),
        originals.replace("0", "1"),
        originals.replace("1", "c"));
  }

  @Property(tries = 60, seed = "3")
  void anUnprunedTopDownStepAgreesWithBruteForce(@ForAll long seed) {
    String corpus = tinyCorpus(seed, 2);
    Task task = task(corpus, "", 2);
    Set<Term> patterns = new HashSet<>();
    for (Term program : Terms.terms(corpus)) {
      program.forEach(
          site -> patterns.addAll(site.arity() > 0 ? withKeptRoot(site, 2) : List.of()));
    }
    int before = Library.empty(task).size();
    int best =
        patterns.stream()
            .map(Abstraction::of)
            .distinct()
            .mapToInt(found -> before - new Library(task, List.of(found)).size())
            .max()
            .orElseThrow();

    Query query =
        new Query(
            1,
            1,
            Long.MAX_VALUE / 4,
            null,
            null,
            new BitSet(),
            Set.of(),
            /* pruned= */ false,
            false,
            100);
    List<Candidate> found = new TopDownSearch(searchGraph(task), query, Cancellation.NEVER).run();
    assertThat(found.stream().mapToInt(Candidate::saving).sum()).isEqualTo(Math.max(0, best));
    Statistics.label("something pays")
        .collect(best > 0)
        .coverage(check -> check.check(true).percentage(share -> share > 80));
  }

  /** Every way to put parameters in the place of parts below the root, right or wrong. */
  private static List<Term> withKeptRoot(Term term, int arity) {
    List<List<Term>> choices = List.of(List.of());
    for (Term child : term.children()) {
      List<Term> options = new ArrayList<>(withKeptRoot(child, arity));
      IntStream.range(0, arity).forEach(i -> options.add(Term.of(Op.parameter(i))));
      List<List<Term>> longer = new ArrayList<>();
      for (List<Term> start : choices) {
        for (Term option : options) {
          longer.add(new ArrayList<>(start));
          longer.get(longer.size() - 1).add(option);
        }
      }
      choices = longer;
    }
    return choices.stream().map(children -> Term.of(term.op(), children::get)).toList();
  }

  @Property(tries = 60, seed = "4")
  void unprunedCostSetsAgreeWithBruteForce(@ForAll long seed) {
    SearchGraph space = searchGraph(task(tinyCorpus(seed, 3), "", 2));
    List<Proposal> proposals =
        AntiUnification.propose(space, Cancellation.NEVER).stream().limit(7).toList();
    int best = Integer.MAX_VALUE;
    for (int subset = 0; subset < 1 << proposals.size(); subset++) {
      best =
          Math.min(
              best,
              size(
                  space,
                  BitSet.valueOf(new long[] {subset}).stream().mapToObj(proposals::get).toList()));
    }
    CostSets.Selection chosen =
        CostSets.select(space, proposals, proposals.size(), Integer.MAX_VALUE, Cancellation.NEVER)
            .get(0);
    assertThat(chosen.size()).isEqualTo(best);
    Statistics.label("several are chosen")
        .collect(chosen.abstractions().size() > 1)
        .coverage(check -> check.check(true).percentage(share -> share > 50));
  }

  private static int size(SearchGraph space, List<Proposal> library) {
    Cheapest cheapest =
        new Cheapest(
            space.graph().withCalls(library.stream().map(Proposal::matches).toList()),
            space.pricing());
    return Arrays.stream(space.roots()).map(cheapest::cost).sum()
        + library.stream().mapToInt(Proposal::price).sum();
  }

  @Property(tries = 30, seed = "5")
  void everyResultHasItsSizeInlinesBackAndIsNotRecursive(@ForAll long seed, @ForAll Search search) {
    String corpus = tinyCorpus(seed, 4);
    Task task = task(corpus, EQUATIONS, 3);
    Library library = learn(task, search, 6);
    Rewriter rewriter = Rewriter.shortening(library);
    List<Prover.Claim> claims = new ArrayList<>();
    int size = 0;
    for (Term program : Terms.terms(corpus)) {
      claims.add(new Prover.Claim(program, Abstraction.inline(rewriter.rewrite(program))));
      size += task.pricing().of(rewriter.rewrite(program));
    }
    for (Abstraction function : library.abstractions()) {
      Term body = library.body(function);
      claims.add(new Prover.Claim(function.pattern(), Abstraction.inline(body)));
      size += task.pricing().header(function.arity()) + task.pricing().of(body);
      assertThat(
              body.contains(
                  part ->
                      part.op().kind() == Op.Kind.LEARNED
                          && part.op().abstraction().compareTo(function) >= 0))
          .isFalse();
    }
    assertThat(new Prover(task.rules(), Cancellation.NEVER).unproved(claims)).isEmpty();
    assertThat(library.size())
        .isEqualTo(size)
        .isLessThan(Library.empty(task(corpus, "", 3)).size());
  }

  @Property(tries = 10, seed = "6")
  void theBestSearchIsNeverWorseThanAnotherOrWithoutEquations(@ForAll long seed) {
    String corpus = tinyCorpus(seed, 4);
    Task task = task(corpus, EQUATIONS, 2);
    assertThat(learn(task, Search.BEST, 4).size())
        .isLessThanOrEqualTo(learn(task, Search.FAST, 4).size())
        .isLessThanOrEqualTo(learn(task, Search.PAPER, 4).size())
        .isLessThanOrEqualTo(learn(task(corpus, "", 2), Search.BEST, 4).size());
  }
}
