package dev.refrain.learn;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Graph;
import dev.refrain.egraph.Matches;
import dev.refrain.egraph.Saturation;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An abstraction fitted to a task: where it matches in the corpus, and its body as a small e-graph
 * of its own. Neither depends on the rest of the library, so every library that has it shares this.
 */
final class FittedFunction {
  private static final int BODY_GROWTH = 200;

  final Abstraction abstraction;
  final Matches matches;
  final int bodyRoot;

  /** For each class of the body, the corpus class that holds the same terms, or NONE. */
  final int[] twins;

  private final Task task;
  private final Graph body;
  private final Map<Abstraction, Matches> calleeMatches = new ConcurrentHashMap<>();
  private final Map<List<Abstraction>, Cheapest> bodies = new ConcurrentHashMap<>();

  FittedFunction(Abstraction abstraction, Task task) {
    this.abstraction = abstraction;
    this.task = task;
    matches = task.match(abstraction, task.graph());
    List<Term> pattern = List.of(abstraction.pattern());
    int growth = BODY_GROWTH + 2 * abstraction.pattern().atoms();
    // The pattern decides which arguments run before the call, so the body must agree with it.
    List<Rule> rules = task.rules().stream().filter(Rule::keepsTiming).toList();
    body =
        task.rules().isEmpty()
            ? Graph.of(pattern)
            : new Saturation(Saturation.egraphOf(pattern), rules, growth)
                .run(Cancellation.NEVER)
                .graph();
    bodyRoot = body.classOf(abstraction.pattern());
    twins = new int[body.classCount()];
    for (int eclass = 0; eclass < twins.length; eclass++) {
      twins[eclass] = task.graph().classOf(body.witness(eclass));
    }
  }

  /** The cheapest body that calls only these functions, which must all be of lower rank. */
  Cheapest body(List<FittedFunction> callees) {
    List<Matches> calls = new ArrayList<>();
    List<Abstraction> relevant = new ArrayList<>();
    for (FittedFunction callee : callees) {
      Matches inBody = calleeMatches.get(callee.abstraction);
      if (inBody == null) {
        inBody = calleeMatches.computeIfAbsent(callee.abstraction, key -> task.match(key, body));
      }
      if (inBody.count() > 0 || callee.abstraction.takesFunction()) {
        calls.add(inBody);
        relevant.add(callee.abstraction);
      }
    }
    Cheapest known = bodies.get(relevant);
    if (known == null) {
      known = extract(body, calls, task);
      bodies.put(relevant, known);
    }
    return known;
  }

  /** The cheapest terms of a graph in which these functions may be called. */
  static Cheapest extract(Graph graph, List<Matches> calls, Task task) {
    List<Matches> plain = new ArrayList<>();
    List<Abstraction> takingFunctions = new ArrayList<>();
    for (Matches matches : calls) {
      if (matches.abstraction().takesFunction()) {
        takingFunctions.add(matches.abstraction());
      } else {
        plain.add(matches);
      }
    }
    Graph called = graph.withCalls(plain);
    if (!takingFunctions.isEmpty()) {
      // These match the calls of the others, so their sites depend on the rest of the library.
      Graph passing = called.withPassedFunctions();
      called =
          passing.withCalls(takingFunctions.stream().map(f -> task.match(f, passing)).toList());
    }
    return new Cheapest(called, task.pricing());
  }

  /**
   * The price of the definition, given its body. A parameter that stays in place is not written.
   */
  int price(Cheapest cheapestBody) {
    return task.pricing().header(abstraction)
        + cheapestBody.cost(bodyRoot)
        - (abstraction.isRun() ? 1 : 0);
  }
}
