package dev.refrain.learn;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.EGraph;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matcher;
import dev.refrain.egraph.Matches;
import dev.refrain.egraph.Regrouping;
import dev.refrain.egraph.Saturation;
import dev.refrain.egraph.Splices;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Rule;
import dev.refrain.term.Slot;
import dev.refrain.term.Term;
import dev.refrain.term.Variadic;
import dev.refrain.term.Variadics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A corpus to learn from, as a saturated e-graph, and the terms on which functions are judged. */
public final class Task {
  /** What the user is told when equations do not saturate. */
  public static final String CUT_OFF =
      "The equations never stop adding terms, so they were cut off at a node budget;"
          + " some abstractions that rely on them may be missed.";

  /** The nodes that the equations may add, for each of the corpus. */
  private static final int GROWTH = 2;

  private static final int MAX_NODES_TO_SATURATE_FURTHER = 60_000;

  private final List<List<Term>> programs;
  private final Pricing pricing;
  private final int maxArity;
  private final int growth;
  private final List<Rule> rules;
  private final Graph graph;
  private final Cheapest baseline;
  private final Splices splices;

  /** Kept only for as long as regroupings may be added to it. */
  private @Nullable EGraph saturated;

  private @Nullable Regrouped regrouped;

  private final int[] roots;
  private final boolean cutOff;
  private final List<Rule> applied;
  private final boolean hasAlternatives;
  private final boolean hasVariables;
  private final @Nullable FirstOrder firstOrder;
  private final Map<Abstraction, FittedFunction> functions = new ConcurrentHashMap<>();

  /** Each program is given as one or more terms, of which any may be kept. */
  public Task(
      List<List<Term>> programs,
      List<Rule> rules,
      Pricing pricing,
      int maxArity,
      Cancellation cancellation) {
    this(programs, rules, pricing, maxArity, GROWTH, false, cancellation);
  }

  /** The same task on a graph that has more terms in its classes. */
  private Task(Task base, Graph graph, Splices splices) {
    programs = base.programs;
    pricing = base.pricing;
    maxArity = base.maxArity;
    growth = base.growth;
    rules = base.rules;
    cutOff = base.cutOff;
    applied = base.applied;
    hasAlternatives = base.hasAlternatives;
    hasVariables = base.hasVariables;
    firstOrder = base.firstOrder;
    this.graph = graph;
    this.splices = splices;
    baseline = new Cheapest(graph, pricing);
    roots =
        IntStream.range(0, programs.size()).map(i -> graph.classOf(choices(i).get(0))).toArray();
  }

  private Task(
      List<List<Term>> programs,
      List<Rule> rules,
      Pricing pricing,
      int maxArity,
      int growth,
      boolean isFirstOrder,
      Cancellation cancellation) {
    this.programs = programs;
    this.pricing = pricing;
    this.maxArity = maxArity;
    this.rules = rules;
    this.growth = growth;
    splices = new Splices(new Variadics(List.of()));
    hasAlternatives = programs.stream().anyMatch(terms -> terms.size() > 1);
    List<List<Term>> choices = IntStream.range(0, programs.size()).mapToObj(this::choices).toList();
    if (rules.isEmpty() && !hasAlternatives) {
      graph = Graph.of(choices.stream().map(terms -> terms.get(0)).toList());
      cutOff = false;
      applied = List.of();
    } else {
      EGraph egraph = new EGraph();
      for (List<Term> terms : choices) {
        terms.forEach(term -> egraph.equate(egraph.add(terms.get(0)), egraph.add(term)));
      }
      Saturation saturation = Saturation.ofCorpus(egraph, rules, growth, cancellation);
      graph = saturation.graph();
      cutOff = !saturation.isComplete();
      applied = saturation.applied();
      saturated = hasAlternatives || rules.stream().allMatch(Rule::rewrites) ? null : egraph;
    }
    baseline = new Cheapest(graph, pricing);
    hasVariables = graph.ops().stream().anyMatch(op -> FreeVariables.of(op) != 0);
    firstOrder = isFirstOrder ? new FirstOrder(graph) : null;
    roots = new int[programs.size()];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = graph.classOf(choices.get(i).get(0));
    }
  }

  /**
   * A program's alternatives, each under a free operator that only this program has. They solve the
   * same problem but need not be equal, so nowhere else may one stand for another.
   */
  private List<Term> choices(int program) {
    List<Term> terms = programs.get(program);
    if (terms.size() == 1) {
      return terms;
    }
    Op choice = Op.part("(choice " + program + " %e)", 0, Effect.VALUE, List.of(Slot.CLOSED));
    return terms.stream().map(term -> Term.of(choice, term)).toList();
  }

  public static Task of(
      List<Term> programs,
      List<Rule> rules,
      Pricing pricing,
      int maxArity,
      Cancellation cancellation) {
    return new Task(
        programs.stream().map(List::of).toList(), rules, pricing, maxArity, cancellation);
  }

  public Task withoutRules(Cancellation cancellation) {
    return rules.isEmpty()
        ? this
        : new Task(programs, List.of(), pricing, maxArity, growth, isFirstOrder(), cancellation);
  }

  /** The same task with no law that lets operands commute; null if that makes no difference. */
  public @Nullable Task inWrittenOrder(Cancellation cancellation) {
    Variadics variadics = new Variadics(rules);
    boolean reorders =
        !variadics.isEmpty()
            && programs.stream()
                .flatMap(List::stream)
                .anyMatch(
                    program ->
                        program.contains(
                            part ->
                                Optional.ofNullable(variadics.of(part))
                                    .filter(Variadic::commutes)
                                    .isPresent()));
    List<Rule> ordered =
        rules.stream()
            .map(
                it ->
                    it.rewrites()
                        ? it
                        : new Rule(it.name(), it.left(), it.right(), Rule.Law.ASSOCIATES))
            .toList();
    return reorders
        ? new Task(programs, ordered, pricing, maxArity, growth, isFirstOrder(), cancellation)
        : null;
  }

  /** What the laws of operators that associate make of the corpus. */
  public synchronized Regrouped regrouped(Cancellation cancellation) {
    if (regrouped == null) {
      Variadics variadics = new Variadics(rules);
      List<Regrouping> spellings =
          saturated == null ? List.of() : Regrouping.of(baseline, roots, variadics);
      List<Regrouped.Spelling> tasks = new ArrayList<>();
      for (Regrouping spelling : spellings) {
        List<List<Term>> terms =
            IntStream.of(roots).mapToObj(root -> List.of(spelling.term(root))).toList();
        Task literal =
            new Task(terms, List.of(), pricing, maxArity, growth, isFirstOrder(), cancellation);
        tasks.add(
            new Regrouped.Spelling(
                literal, written -> spelling.termAndGroups(graph.classOf(written))));
      }
      Task whole = this;
      if (saturated != null && !spellings.isEmpty()) {
        Splices added = new Splices(variadics);
        for (Regrouping spelling : spellings) {
          spelling.addTo(saturated, added);
        }
        whole = new Task(this, saturated.freeze(), added);
      }
      saturated = null;
      regrouped = new Regrouped(tasks, whole);
    }
    return regrouped;
  }

  Splices splices() {
    return splices;
  }

  /** The nodes of its graph, a measure of the work that a search takes. */
  public int nodeCount() {
    return graph.nodeCount();
  }

  /** The same task for functions that take no function. */
  public Task firstOrder(Cancellation cancellation) {
    return new Task(programs, rules, pricing, maxArity, growth, true, cancellation);
  }

  /**
   * The same task with more room for the equations, if they need it. The batch job has the time.
   */
  public Task saturatedFurther(Cancellation cancellation) {
    return cutOff && graph.nodeCount() < MAX_NODES_TO_SATURATE_FURTHER
        ? new Task(programs, rules, pricing, maxArity, 2 * growth, isFirstOrder(), cancellation)
        : this;
  }

  /** The same task at the true sizes. */
  Task withoutReluctance() {
    Pricing exact = pricing.withoutReluctance();
    return pricing.reluctance() == 0
        ? this
        : new Task(programs, rules, exact, maxArity, growth, isFirstOrder(), Cancellation.NEVER);
  }

  /** Whether the equations were stopped before they had added all that they could. */
  public boolean isCutOff() {
    return cutOff;
  }

  public List<String> notices() {
    List<String> notices = new ArrayList<>(cutOff ? List.of(CUT_OFF) : List.of());
    for (Rule rule : rules) {
      if (rule.left().op().isParameter()) {
        notices.add(
            "The equation '"
                + rule.name()
                + "' applies to every expression without end, so it is followed only as far as some code as written needs it.");
      }
    }
    return notices;
  }

  public Pricing pricing() {
    return pricing;
  }

  /** The names of the equations that apply somewhere in the corpus. */
  public List<String> equationsApplied() {
    return Rule.names(applied);
  }

  /** The spelling of every atom in the corpus. */
  public Set<String> atoms() {
    return graph.ops().stream().map(Op::name).collect(Collectors.toSet());
  }

  public List<Rule> rules() {
    return rules;
  }

  /** Whether each class is just one term. */
  boolean isLiteral() {
    return graph.nodeCount() == graph.classCount() && rules.isEmpty();
  }

  /** The costs without a library. */
  Cheapest baseline() {
    return baseline;
  }

  /** Whether some program is given as several, of which any may be kept. */
  public boolean hasAlternatives() {
    return hasAlternatives;
  }

  boolean hasVariables() {
    return hasVariables;
  }

  /** Whether the order and number of evaluations can be observed. */
  boolean hasEffects() {
    return !pricing.unknownCall().atMost(Effect.PURE);
  }

  boolean isFirstOrder() {
    return firstOrder != null;
  }

  /** Whether one learned function may be an argument of another. */
  public boolean passesFunctions() {
    return firstOrder == null && pricing.passesFunctions();
  }

  boolean canBePassed(Term argument) {
    return firstOrder == null || firstOrder.canBePassed(argument);
  }

  /** Where a call of the abstraction may stand in the corpus or a body. */
  Matches match(Abstraction abstraction, Graph in) {
    if (firstOrder == null) {
      return Matcher.calls(abstraction, in);
    }
    return FirstOrder.allows(abstraction)
        ? Matcher.calls(abstraction, in).whereArguments(eclass -> canBePassed(in.witness(eclass)))
        : new Matches(abstraction);
  }

  public int maxArity() {
    return maxArity;
  }

  Graph graph() {
    return graph;
  }

  /** The class of each program. */
  int[] roots() {
    return roots;
  }

  /** Where a call of the abstraction may stand in the corpus. */
  public Matches matches(Abstraction abstraction) {
    return function(abstraction).matches;
  }

  FittedFunction function(Abstraction abstraction) {
    FittedFunction known = functions.get(abstraction);
    return known != null
        ? known
        : functions.computeIfAbsent(abstraction, unused -> new FittedFunction(abstraction, this));
  }
}
