package dev.refrain.egraph;

import static dev.refrain.testing.Terms.rules;
import static dev.refrain.testing.Terms.term;
import static dev.refrain.testing.Terms.terms;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.egraph.Prover.Claim;
import dev.refrain.program.Dialects;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.testing.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EGraphTest {
  private static final String ARITHMETIC =
      """
      swap: (+ ?a ?b) => (+ ?b ?a)
      group: (+ ?a (+ ?b ?c)) <=> (+ (+ ?a ?b) ?c)
      zero: (+ ?a 0) <=> ?a
      one: (* ?a 1) => ?a
      none: (* ?a 0) => 0
      double: (g ?a) <=> (+ ?a ?a)
      """;

  @Property(tries = 200, seed = "1")
  void rebuildingGivesExactlyTheCongruenceClosure(@ForAll long seed) {
    Random random = new Random(seed);
    Set<Term> distinct = new TreeSet<>();
    terms(Terms.randomCorpus(random, 5, 3)).forEach(root -> root.forEach(distinct::add));
    List<Term> all = List.copyOf(distinct);
    EGraph egraph = Saturation.egraphOf(all);
    Map<Term, Term> leaders = new HashMap<>();
    all.forEach(term -> leaders.put(term, term));
    for (int i = 0; i < 3; i++) {
      Term one = all.get(random.nextInt(all.size()));
      Term other = all.get(random.nextInt(all.size()));
      egraph.equate(egraph.add(one), egraph.add(other));
      join(leaders, one, other);
    }
    closeNaively(all, leaders);

    Graph graph = egraph.freeze();
    for (Term one : all) {
      for (Term other : all) {
        assertThat(graph.classOf(one) == graph.classOf(other))
            .isEqualTo(Objects.equals(leaders.get(one), leaders.get(other)));
      }
    }
    assertNoNodeIsInTwoPlaces(graph);
  }

  private static void closeNaively(List<Term> all, Map<Term, Term> leaders) {
    for (int round = 0; round < all.size(); round++) {
      Map<List<Object>, Term> bySignature = new HashMap<>();
      for (Term term : all) {
        Term twin =
            bySignature.putIfAbsent(
                List.of(term.op(), term.children().stream().map(leaders::get).toList()), term);
        join(leaders, term, twin == null ? term : twin);
      }
    }
  }

  private static void join(Map<Term, Term> leaders, Term one, Term other) {
    Term from = leaders.get(one);
    Term to = leaders.get(other);
    leaders.replaceAll((term, leader) -> leader.equals(from) ? to : leader);
  }

  private static void assertNoNodeIsInTwoPlaces(Graph graph) {
    Set<List<Object>> nodes = new HashSet<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      assertThat(nodes.add(List.of(graph.op(node), children(graph, node)))).isTrue();
    }
  }

  @Property(tries = 40, seed = "2")
  void underTrueEquationsEveryNodeHasTheValueOfItsClass(@ForAll long seed) {
    Graph graph = saturate(Terms.randomCorpus(new Random(seed), 3, 3), ARITHMETIC).graph();
    Cheapest cheapest = cheapest(graph);
    assertNoNodeIsInTwoPlaces(graph);
    for (int eclass = 0; eclass < graph.classCount(); eclass++) {
      assertThat(cheapest.term(eclass).atoms()).isEqualTo(cheapest.cost(eclass));
      for (int node = graph.firstNode(eclass); node != Graph.NONE; node = graph.nextNode(node)) {
        List<Integer> children = children(graph, node);
        Term member = Term.of(graph.op(node), i -> cheapest.term(children.get(i)));
        assertThat(value(member)).isEqualTo(value(graph.witness(eclass)));
        assertThat(member.atoms()).isGreaterThanOrEqualTo(cheapest.cost(eclass));
      }
    }
  }

  /** Functions get numbers too, since a rule with a bare variable applies to them as well. */
  private static long value(Term term) {
    if (term.op().kind() == Op.Kind.ATOM) {
      return term.op().name().matches("\\d")
          ? Long.parseLong(term.op().name())
          : term.op().name().charAt(0);
    }
    List<Long> values = new ArrayList<>(term.children().stream().map(EGraphTest::value).toList());
    return switch ((char) (long) values.remove(0)) {
      case 'g' -> 2 * values.get(0);
      case '*' -> values.get(0) * values.get(1);
      default -> values.get(0) + values.get(1);
    };
  }

  @Test
  void extractionSeesThroughACycle() {
    Graph graph = saturate("(f (+ (+ a 0) 0))", "zero: (+ ?a 0) <=> ?a").graph();
    assertThat(cheapest(graph).term(graph.classOf(term("(f (+ (+ a 0) 0))"))))
        .isEqualTo(term("(f a)"));
  }

  @Test
  void aVariableNeverEscapesThroughAnEquationThatDropsIt() {
    Graph graph = saturate("(lambda (x) (- x x)) (f 0)", "self: (- ?n ?n) => 0").graph();
    assertThat(cheapest(graph).term(graph.classOf(term("(lambda (x) (- x x))"))))
        .isEqualTo(term("(lambda (x) 0)"));
    assertThat(Matcher.calls(Terms.pattern("(f (- ?a ?a))"), graph).count()).isZero();
  }

  @Test
  void anEquationMovesCodeAcrossABinderWithoutCapture() {
    Prover prover =
        new Prover(rules("const: (map (lambda (x) ?c) ?xs) => (fill ?c ?xs)"), Cancellation.NEVER);
    Claim free = claim("(lambda (a b) (map (lambda (x) a) b))", "(lambda (a b) (fill a b))");
    Claim bound = claim("(lambda (a b) (map (lambda (x) x) b))", "(lambda (a b) (fill b b))");
    assertThat(prover.unproved(List.of(free, bound))).containsExactly(bound);
  }

  @Test
  void anExplanationNamesOnlyTheEquationsThatAreNeeded() {
    Prover prover =
        new Prover(rules("swap: (+ ?a ?b) => (+ ?b ?a)\none: (* ?a 1) => ?a"), Cancellation.NEVER);
    assertThat(prover.explain(List.of(claim("(f (+ a b) (* c 1))", "(f (+ b a) (* c 1))"))))
        .containsExactly("swap");
  }

  @Test
  void equationsThatNeverSaturateStopAtTheBudget() {
    Saturation saturation =
        saturate("(+ a (+ b (+ c (+ d (+ e (+ f (+ h (+ i (+ j k)))))))))", ARITHMETIC);
    assertThat(saturation.isComplete()).isFalse();
    assertThat(saturation.graph().nodeCount()).isLessThan(3_100);
  }

  private static Claim claim(String before, String after) {
    return new Claim(term(before), term(after));
  }

  private static Saturation saturate(String corpus, String equations) {
    return Saturation.ofCorpus(
        Saturation.egraphOf(terms(corpus)), rules(equations), 2, Cancellation.NEVER);
  }

  private static Cheapest cheapest(Graph graph) {
    return new Cheapest(graph, Dialects.RFN.pricing(Measure.ATOMS));
  }

  private static List<Integer> children(Graph graph, int node) {
    return IntStream.range(0, graph.arity(node)).mapToObj(i -> graph.child(node, i)).toList();
  }
}
