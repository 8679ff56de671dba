package dev.refrain.equations;

import dev.refrain.dialect.Lowering;
import dev.refrain.egraph.EGraph;
import dev.refrain.egraph.Saturation;
import dev.refrain.evaluation.Checker;
import dev.refrain.evaluation.Runner;
import dev.refrain.program.Program;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The true equations that bear on some code, whether they help or not. */
final class Conjectures {
  private static final int MAX_SHAPES = 1_000;
  private static final int MAX_RIGHT_SIDES = 4;

  /** A larger right side is tried only for a left side this small, and has one atom more. */
  private static final int MAX_ATOMS_TO_GROW = 4;

  private static final int NODES_OF_A_PROOF = 300;

  private static final Comparator<Conjecture> PLAINEST_FIRST =
      Comparator.comparingInt((Conjecture it) -> it.left().atoms())
          .thenComparingInt(it -> it.right().atoms())
          .thenComparingInt(it -> -it.variables().size());

  private final Program program;
  private final Lowering lowering;
  private final Vocabulary vocabulary;
  private final Cancellation cancellation;
  private final Runner runner;
  private final Checker checker;
  private final Premises premises;
  private final Bank bank;
  private final Widening widening;
  private final Map<Term, List<Conjecture>> byLeftSide = new HashMap<>();
  private final Map<Conjecture, Boolean> glances = new HashMap<>();
  private final Map<Conjecture, Optional<Checker.Evidence>> evidence = new HashMap<>();

  /** The code is every subterm of the program. */
  Conjectures(Program program, Set<Term> code, Vocabulary vocabulary, Cancellation cancellation) {
    this.program = program;
    this.vocabulary = vocabulary;
    this.cancellation = cancellation;
    lowering = program.lowering();
    runner = Runner.of(program);
    checker = new Checker(program);
    premises = new Premises(program, code, vocabulary, checker);
    bank = new Bank(vocabulary, runner, cancellation);
    widening = new Widening(vocabulary, this::seemsTrue);
  }

  /** Commutativity, associativity and their kin, without those that the others prove. */
  List<Conjecture> laws(List<Rule> known) {
    return independent(
        bank.plainest().stream().flatMap(left -> about(left).stream()).toList(), known);
  }

  /** The most promising ones for some code that do not follow from those known, the best first. */
  List<Conjecture> about(List<Term> terms, List<Rule> known, int most) {
    Map<Term, Integer> code = Subterms.of(terms);
    Map<Term, Integer> shapes = Shapes.in(code, vocabulary);
    Map<Conjecture, Integer> promise = Folding.in(code, vocabulary, runner);
    for (Term shape : Subterms.commonest(shapes, MAX_SHAPES)) {
      about(shape).forEach(it -> promise.merge(it, shapes.getOrDefault(shape, 0), Integer::sum));
    }
    promise.replaceAll((it, uses) -> uses * Math.max(1, 2 * it.saving()));
    List<Conjecture> ranked = new ArrayList<>(Subterms.commonest(promise, 4 * most));
    ranked.retainAll(independent(ranked, known));
    return ranked.subList(0, Math.min(most, ranked.size()));
  }

  /** How far a conjecture has been checked; empty unless it holds in this program. */
  Optional<Checker.Evidence> evidence(Conjecture conjecture) {
    return evidence.computeIfAbsent(
        conjecture,
        it ->
            it.canBeWritten(program, lowering)
                ? it.check(checker, Checker.THOROUGH).filter(premises::grant)
                : Optional.empty());
  }

  private boolean seemsTrue(Conjecture conjecture) {
    return glances.computeIfAbsent(
        conjecture, it -> it.check(checker, Checker.GLANCE).filter(premises::grant).isPresent());
  }

  private List<Conjecture> about(Term left) {
    cancellation.check();
    return byLeftSide.computeIfAbsent(left, this::rightSides);
  }

  /**
   * The smallest right side if it is smaller than the left, or else a few that are much the same.
   */
  private List<Conjecture> rightSides(Term left) {
    int most = left.atoms() + (left.atoms() <= MAX_ATOMS_TO_GROW ? 1 : 0);
    List<Term> order = Variables.usesIn(left);
    List<Conjecture> plausible =
        bank.like(left).stream()
            .filter(right -> right.atoms() <= most && (right.free() & ~left.free()) == 0)
            .filter(
                right ->
                    program.dialect().hasStaticDefinitions()
                        || vocabulary.definedIn(left).containsAll(vocabulary.definedIn(right)))
            .sorted(
                Comparator.comparingInt(Term::atoms)
                    .thenComparing(right -> !Variables.usesIn(right).equals(order)))
            .limit(MAX_RIGHT_SIDES)
            .map(right -> new Conjecture(left, right))
            .toList();
    List<Conjecture> found = new ArrayList<>();
    for (Conjecture conjecture : plausible) {
      if ((found.isEmpty() || found.get(0).saving() <= 0) && seemsTrue(conjecture)) {
        Conjecture tidy = new Conjecture(left, inOrder(conjecture.right(), order));
        found.add(
            widening.widest(!tidy.right().equals(left) && seemsTrue(tidy) ? tidy : conjecture));
      }
    }
    return found;
  }

  /**
   * A term whose pairs of operands mention the variables in a given order. An equation that swaps
   * them in passing is harder to read, and stands in for commutativity, but takes longer.
   */
  private Term inOrder(Term term, List<Term> order) {
    Operator operator = vocabulary.appliedBy(term);
    if (operator == null) {
      return term;
    }
    List<Term> operands = new ArrayList<>();
    Operator.operandsOf(term).forEach(operand -> operands.add(inOrder(operand, order)));
    if (operands.size() == 2 && operands.stream().allMatch(it -> it.free() != 0)) {
      operands.sort(Comparator.comparingInt(it -> order.indexOf(Variables.in(it).get(0))));
    }
    return operator.applied(operands);
  }

  /** Those that hold, and follow neither from the known rules nor from plainer ones among them. */
  private List<Conjecture> independent(List<Conjecture> conjectures, List<Rule> known) {
    List<Rule> rules = new ArrayList<>(known);
    List<Conjecture> kept = new ArrayList<>();
    for (Conjecture conjecture : conjectures.stream().distinct().sorted(PLAINEST_FIRST).toList()) {
      if (!follows(conjecture, rules) && evidence(conjecture).isPresent()) {
        kept.add(conjecture);
        rules.add(conjecture.rule());
      }
    }
    return kept;
  }

  /**
   * Whether the rules lead from the left side to the right, as they would have to in the learner.
   */
  private boolean follows(Conjecture conjecture, List<Rule> rules) {
    EGraph egraph = new EGraph();
    Term left = conjecture.renamed(conjecture.left(), Conjectures::anything);
    egraph.add(left);
    new Saturation(egraph, rules, NODES_OF_A_PROOF).run(cancellation);
    return egraph.add(conjecture.renamed(conjecture.right(), Conjectures::anything))
        == egraph.add(left);
  }

  private static Term anything(int number) {
    return Term.of(Op.atom("?" + number, Effect.VALUE));
  }
}
