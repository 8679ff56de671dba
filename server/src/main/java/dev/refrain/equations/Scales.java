package dev.refrain.equations;

import dev.refrain.learn.Goal;
import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.learn.select.Learner;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Weighs lists of equations by how small they let a sample get, with the project's own. */
final class Scales {
  private static final int LIBRARIES_KEPT = 2;

  /**
   * Sizes that take no learning.
   *
   * @param bare without functions
   * @param fitted with the better of the latest libraries, which were learned with other equations
   * @param cutOff whether the equations were still adding terms when their budget ended
   */
  record Estimate(int bare, int fitted, boolean cutOff) {}

  private final Program program;
  private final Sample sample;
  private final Options options;
  private final Cancellation cancellation;

  /** For each part of the sample. */
  private final List<Deque<List<Abstraction>>> libraries = new ArrayList<>();

  private final Map<List<Conjecture>, Estimate> estimates = new ConcurrentHashMap<>();
  private final Map<List<Conjecture>, Integer> bareSizes = new ConcurrentHashMap<>();
  private final Map<List<Conjecture>, Integer> learned = new HashMap<>();
  private int work;

  Scales(Program program, Sample sample, Options options, Cancellation cancellation) {
    this.program = program;
    this.sample = sample;
    this.options = options;
    this.cancellation = cancellation;
    sample.parts().forEach(part -> libraries.add(new ArrayDeque<>()));
  }

  /** The project's own rules, and these. */
  List<Rule> rules(List<Conjecture> added) {
    return Stream.concat(options.rules().stream(), added.stream().map(Conjecture::rule)).toList();
  }

  private Task task(Sample.Part part, List<Conjecture> added) {
    return Task.of(
        open(part, added), rules(added), part.pricing(), options.maxArity(), cancellation);
  }

  /**
   * The forms that may change. A function that an equation brings in must not come to call itself.
   */
  private List<Term> open(Sample.Part part, List<Conjecture> added) {
    Set<Term> closed = new HashSet<>();
    for (Conjecture equation : added) {
      Set<Global> brought =
          new HashSet<>(program.references().neededBy(equation.right(), Path.of("")));
      brought.removeAll(program.references().neededBy(equation.left(), Path.of("")));
      brought.forEach(global -> closed.add(global.entry().expr().term()));
    }
    return part.forms().stream().filter(form -> !closed.contains(form)).toList();
  }

  /** The size of the other forms. */
  private int closedSize(List<Conjecture> added) {
    return sample.parts().stream()
        .mapToInt(
            part ->
                part.forms().stream().mapToInt(Term::atoms).sum()
                    - open(part, added).stream().mapToInt(Term::atoms).sum())
        .sum();
  }

  /** The size that learning gives. */
  int learn(List<Conjecture> added) {
    return learned.computeIfAbsent(added, this::learnAfresh);
  }

  private int learnAfresh(List<Conjecture> added) {
    int size = closedSize(added);
    for (int i = 0; i < libraries.size(); i++) {
      Task task = task(sample.parts().get(i), added);
      Library library = Learner.learn(task, Goal.DEFAULT, Progress.NONE, cancellation);
      Deque<List<Abstraction>> latest = libraries.get(i);
      latest.addFirst(library.abstractions());
      if (latest.size() > LIBRARIES_KEPT) {
        latest.removeLast();
      }
      size += library.size();
      work += task.nodeCount();
    }
    estimates.clear();
    return size;
  }

  /** The nodes of all the graphs that were learned from, which stand in for the time it took. */
  int work() {
    return work;
  }

  Estimate estimate(List<Conjecture> added) {
    return estimates.computeIfAbsent(added, this::fit);
  }

  /** The size without functions, which no new library outdates. */
  int bare(List<Conjecture> added) {
    Integer known = bareSizes.get(added);
    return known != null ? known : estimate(added).bare;
  }

  private Estimate fit(List<Conjecture> added) {
    int bare = closedSize(added);
    int fitted = bare;
    boolean cutOff = false;
    for (int i = 0; i < libraries.size(); i++) {
      Task task = task(sample.parts().get(i), added).regrouped(cancellation).whole();
      cutOff |= task.isCutOff();
      int size = Library.empty(task).size();
      bare += size;
      fitted +=
          libraries.get(i).stream()
              .mapToInt(it -> new Library(task, it).size())
              .reduce(size, Math::min);
    }
    bareSizes.put(added, bare);
    return new Estimate(bare, fitted, cutOff);
  }

  /** Those of some equations that apply somewhere, if only once the others have. */
  List<Conjecture> applying(List<Conjecture> added) {
    List<String> names =
        sample.parts().stream()
            .flatMap(part -> task(part, added).equationsApplied().stream())
            .toList();
    return added.stream().filter(it -> names.contains(it.rule().name())).toList();
  }

  /** The forms, as short as some equations make them. */
  List<Term> shortened(List<Conjecture> added) {
    List<Term> forms = new ArrayList<>();
    for (Sample.Part part : sample.parts()) {
      Rewriter rewriter = Rewriter.shortening(Library.empty(task(part, added)));
      open(part, added).forEach(form -> forms.add(rewriter.rewrite(form)));
    }
    return forms;
  }
}
