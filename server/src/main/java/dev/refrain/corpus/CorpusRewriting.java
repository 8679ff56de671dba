package dev.refrain.corpus;

import dev.refrain.learn.Library;
import dev.refrain.learn.Task;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Rewrites research corpora to call a library that is given. It learns nothing. */
public final class CorpusRewriting {
  private final JoinedCorpora corpus;
  private final GivenLibrary given;
  private final Pricing pricing;
  private final Task task;

  /** The function that each pattern is a reading of. */
  private final Map<Abstraction, String> names = new LinkedHashMap<>();

  private CorpusRewriting(JoinedCorpora corpus, GivenLibrary given) {
    this.corpus = corpus;
    this.given = given;
    pricing = corpus.pricing();
    task = corpus.task(given.functions().stream().mapToInt(GivenFunction::arity).max().orElse(0));
  }

  /** The size after counts every given function, used or not. */
  public static LearnedCorpus run(
      List<Corpus> corpora, GivenLibrary library, List<Rule> rules, Measure measure) {
    return new CorpusRewriting(new JoinedCorpora(corpora, rules, measure), library).run();
  }

  private LearnedCorpus run() {
    List<String> notices = new ArrayList<>(task.notices());
    Set<Integer> arities =
        given.functions().stream().map(GivenFunction::arity).collect(Collectors.toSet());
    Set<String> primitives = task.atoms();
    for (GivenFunction function : given.functions()) {
      if (primitives.contains(function.name())) {
        throw given.error(function.name() + " is also a primitive of the corpus");
      }
      Term pattern = corpus.spelledAlike(given.pattern(function));
      List<Abstraction> readings =
          Readings.of(pattern, function.arity(), pricing.maxDeferred() > 0, arities);
      if (readings.isEmpty()) {
        notices.add(function.name() + " ignores a parameter or only returns one, so it is unused.");
      }
      readings.forEach(reading -> names.putIfAbsent(reading, function.name()));
    }
    List<Term> programs = corpus.rewritten(new Library(task, names.keySet()));
    Map<String, Integer> uses = uses(programs);
    int sizeAfter = size(programs, List.copyOf(given.functions()));
    List<LearnedLibrary.Function> functions = new ArrayList<>();
    for (GivenFunction function : given.functions()) {
      NewFunction text =
          CorpusLearning.describe(function.name(), function.arity(), function.text());
      functions.add(
          new LearnedLibrary.Function(
              text, uses.getOrDefault(function.name(), 0), sizeWithout(function) - sizeAfter));
    }
    return new LearnedCorpus(
        new LearnedLibrary(
            corpus.size(), sizeAfter, functions, task.equationsApplied(), notices, Change.NONE),
        programs.stream().map(corpus.printer(names)::print).toList());
  }

  /** How often each name is called, in the programs and in the given bodies. */
  private Map<String, Integer> uses(List<Term> programs) {
    List<Term> callers = new ArrayList<>(programs);
    given.functions().forEach(function -> callers.add(function.body()));
    Map<String, Integer> uses = new HashMap<>();
    for (Term caller : callers) {
      caller.forEach(
          part -> {
            Op op = part.op();
            String name = op.kind() == Op.Kind.LEARNED ? names.get(op.abstraction()) : op.name();
            uses.merge(name, 1, Integer::sum);
          });
    }
    return uses;
  }

  /** The size if the programs did without a function, and the other bodies spelled it out. */
  private int sizeWithout(GivenFunction removed) {
    Map<Abstraction, String> others = new HashMap<>(names);
    others.values().removeIf(removed.name()::equals);
    Unfolding unfolding = new Unfolding(Map.of(removed.name(), removed)::get, given);
    return size(
        corpus.rewritten(new Library(task, others.keySet())),
        given.functions().stream()
            .filter(function -> !function.equals(removed))
            .map(function -> function.withBody(unfolding.of(function.body())))
            .toList());
  }

  private int size(List<Term> programs, List<GivenFunction> functions) {
    int size = pricing.base() + programs.stream().mapToInt(pricing::of).sum();
    for (GivenFunction function : functions) {
      size += pricing.header(function.arity()) + pricing.of(function.body());
    }
    return size;
  }
}
