package dev.refrain.evaluation;

import dev.refrain.program.Program;
import dev.refrain.program.StatedMeaning;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Decides whether an equation can be vouched for. {@link Trials} speaks up only if one is clearly
 * false; here any doubt counts against it. The sides must fail on the same examples too.
 */
public final class Checker {
  /** Enough mixed examples to tell which equations deserve more. */
  public static final int GLANCE = 40;

  public static final int THOROUGH = 1_000;

  /** The sides must have a value on one example in so many. */
  private static final int RAREST = 10;

  private static final double HUGE = 1e100;

  /**
   * How far an equation was checked, and what it takes for granted.
   *
   * @param cases the examples on which both sides had a value
   * @param exhaustive whether there are no other cases
   * @param needsSorts whether it is false if a variable has a value of another sort
   * @param needsValues the sorts of the variables for which it is false if their code fails
   */
  public record Evidence(
      int cases, boolean exhaustive, boolean needsSorts, Set<Sort> needsValues) {}

  /** What each comparison of numbers has been given, and has answered. */
  private static final class Comparisons implements Evaluator.Observer {
    final Map<Term, Set<List<Object>>> given = new HashMap<>();
    final Map<Term, Set<Object>> answers = new HashMap<>();

    @Override
    public void called(Term call, List<Object> arguments, Object result) {
      if (result instanceof Boolean
          && arguments.size() == 2
          && arguments.get(0) instanceof Double) {
        given.computeIfAbsent(call, unseen -> new HashSet<>()).add(arguments);
        answers.computeIfAbsent(call, unseen -> new HashSet<>()).add(result);
      }
    }

    /** If so, the code may do something for a number that no example has hit. */
    boolean anyAlwaysAgreed() {
      return given.entrySet().stream()
          .anyMatch(
              it ->
                  it.getValue().size() > 1
                      && answers.getOrDefault(it.getKey(), Set.of()).size() < 2);
    }
  }

  private final Program program;
  private final List<StatedMeaning> stated;
  private final Comparisons comparisons = new Comparisons();
  private final Runner floating;
  private final Runner exact;

  public Checker(Program program) {
    this.program = program;
    stated = StatedMeaning.in(program.dialect());
    floating = new Runner(program, PrimitiveValues::named, comparisons);
    exact = Runner.exact(program);
  }

  /**
   * Tries whether the right side may replace the left.
   *
   * @param sorts of the free variables, by their index
   * @param count {@link #GLANCE} or {@link #THOROUGH}
   */
  public Optional<Evidence> check(Term left, Term right, List<Sort> sorts, int count) {
    comparisons.given.clear();
    comparisons.answers.clear();
    Examples examples = new Examples(sorts, numbersBehind(left, right));
    boolean finite = examples.areFinite();
    List<List<Object>> tried = finite ? examples.table() : new ArrayList<>();
    if (!finite) {
      tried.addAll(count == GLANCE ? List.of() : examples.edges());
      for (int i = Math.min(tried.size(), count / 2); i < count; i++) {
        tried.add(examples.mixed());
      }
    }
    int cases = 0;
    for (List<Object> example : tried) {
      List<Double> points = points(example, examples, count);
      long one = floating.imprint(floating.value(left, example), points);
      long other = floating.imprint(floating.value(right, example), points);
      if (differ(one, other) || (isModest(example) && differExactly(left, right, example))) {
        return Optional.empty();
      }
      cases += one == other && one != Imprint.FAILURE && one != Imprint.TOO_LARGE ? 1 : 0;
    }
    if (finite
        ? cases < tried.size()
        : cases < count / RAREST || (count != GLANCE && comparisons.anyAlwaysAgreed())) {
      return Optional.empty();
    }
    List<List<Object>> some = finite ? tried : tried.subList(tried.size() - GLANCE, tried.size());
    return Optional.of(
        new Evidence(
            cases,
            finite && !(floating.value(left, tried.get(0)) instanceof Procedure),
            needsSorts(left, right, examples, count),
            needsValues(left, right, sorts, some)));
  }

  /** Whether a term has a value, even with exact numbers, on all examples that are not huge. */
  public boolean isTotal(Term term, List<Sort> sorts) {
    return check(term, term, sorts, THOROUGH).isPresent()
        && new Examples(sorts, numbersBehind(term, term))
            .edges().stream()
                .filter(Checker::isModest)
                .noneMatch(example -> exact.value(term, example).equals(Runner.FAILURE));
  }

  private static boolean differ(long one, long other) {
    return one != other
        && (one == Imprint.FAILURE
            || other == Imprint.FAILURE
            || (one != Imprint.TOO_LARGE && other != Imprint.TOO_LARGE));
  }

  private boolean differExactly(Term left, Term right, List<Object> example) {
    return differ(
        exact.imprint(exact.value(left, example)), exact.imprint(exact.value(right, example)));
  }

  /** Where the left side fails on such an example, no working program has it. */
  private boolean needsSorts(Term left, Term right, Examples examples, int count) {
    for (int i = 0; i < count; i++) {
      List<Object> example = examples.missorted();
      long one = floating.imprint(floating.value(left, example));
      if (one != Imprint.FAILURE && differ(one, floating.imprint(floating.value(right, example)))) {
        return true;
      }
    }
    return false;
  }

  private Set<Sort> needsValues(Term left, Term right, List<Sort> sorts, List<List<Object>> some) {
    Set<Sort> needed = EnumSet.noneOf(Sort.class);
    for (List<Object> example : some) {
      for (int i = 0; i < sorts.size(); i++) {
        List<Object> failing = new ArrayList<>(example);
        failing.set(i, Runner.FAILURE);
        if (floating.value(left, failing).equals(Runner.FAILURE)
            != floating.value(right, failing).equals(Runner.FAILURE)) {
          needed.add(sorts.get(i));
        }
      }
    }
    return needed;
  }

  /** Where to compare two functions: as usual, at the example's numbers, and at an edge. */
  private static List<Double> points(List<Object> example, Examples examples, int count) {
    Stream<Object> edges = count == GLANCE ? Stream.of() : examples.edgesOf(Sort.NUMBER).stream();
    return Stream.concat(Stream.concat(Runner.POINTS.stream(), example.stream()), edges)
        .filter(Double.class::isInstance)
        .map(Double.class::cast)
        .toList();
  }

  private static boolean isModest(List<Object> example) {
    return example.stream().allMatch(Checker::isModest);
  }

  private static boolean isModest(Object value) {
    if (value instanceof Procedure function) {
      return isModest(function.call(List.of(1.0), 0));
    }
    return !(value instanceof Double number) || Math.abs(number) < HUGE;
  }

  /** The numbers in two terms, in the definitions that they need, and in the stated meanings. */
  private Set<Double> numbersBehind(Term left, Term right) {
    List<Term> code = new ArrayList<>(List.of(left, right));
    for (Term side : List.of(left, right)) {
      program
          .references()
          .neededBy(side, program.paths().stream().findFirst().orElse(Path.of("")))
          .forEach(global -> code.add(global.entry().expr().term()));
    }
    stated.forEach(meaning -> code.add(meaning.body()));
    Set<Double> numbers = new TreeSet<>();
    for (Term term : code) {
      term.forEach(
          part -> {
            if (part.op().role() == Role.NUMBER
                && floating.value(part, List.of()) instanceof Double number) {
              numbers.add(number);
            }
          });
    }
    return numbers;
  }
}
