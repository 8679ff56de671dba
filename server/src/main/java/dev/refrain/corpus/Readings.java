package dev.refrain.corpus;

import dev.refrain.term.Abstraction;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The patterns that a written body stands for. In {@code (lam (f (#0 $0)))} the parameter may be a
 * function that the code applies to {@code $0}, another function of the library, or any code at
 * all, passed in a lambda.
 */
final class Readings {
  private static final int MAX_READINGS = 64;

  /** For each parameter, the binders that every use of it starts by passing, by their depths. */
  private final Map<Integer, List<Integer>> calledOn = new HashMap<>();

  /** For each parameter, the fewest arguments that a use of it has. */
  private final Map<Integer, Integer> calledWith = new HashMap<>();

  private Readings() {}

  /**
   * None if the body ignores a parameter, since no code tells what to pass for it.
   *
   * @param arities those of the functions that could be passed
   */
  static List<Abstraction> of(Term body, int arity, boolean mayDefer, Set<Integer> arities) {
    Readings readings = new Readings();
    readings.survey(body, 0);
    if (readings.calledOn.size() < arity || body.op().isParameter()) {
      return List.of();
    }
    List<List<Op>> choices = List.of(List.of());
    for (int parameter = 0; parameter < arity; parameter++) {
      choices = widen(choices, readings.ways(parameter, mayDefer, arities));
    }
    return choices.stream().map(ways -> new Abstraction(convert(body, ways))).toList();
  }

  /** The operators that a parameter may be, the most general first. */
  private List<Op> ways(int parameter, boolean mayDefer, Set<Integer> arities) {
    List<Op> ways = new ArrayList<>();
    int binders = mayDefer ? calledOn.getOrDefault(parameter, List.of()).size() : 0;
    for (int count = binders; count > 0; count--) {
      ways.add(Op.deferredParameter(parameter, count, Effect.VALUE));
    }
    for (int count = calledWith.getOrDefault(parameter, 0); count > 0; count--) {
      if (arities.contains(count)) {
        ways.add(Op.functionParameter(parameter, count));
      }
    }
    ways.add(Op.parameter(parameter));
    return ways;
  }

  private static List<List<Op>> widen(List<List<Op>> choices, List<Op> ways) {
    return ways.stream()
        .flatMap(
            way -> choices.stream().map(it -> Stream.concat(it.stream(), Stream.of(way)).toList()))
        .limit(MAX_READINGS)
        .toList();
  }

  private void survey(Term part, int depth) {
    Spine spine = Spine.of(part);
    Term head = spine.head();
    if (head.op().isParameter()) {
      calledOn.merge(head.op().index(), binders(spine, depth), Readings::commonPrefix);
      calledWith.merge(head.op().index(), spine.arguments().size(), Math::min);
    }
    for (int i = 0; i < head.arity(); i++) {
      survey(head.child(i), depth + head.op().slot(i).binds());
    }
    spine.arguments().forEach(argument -> survey(argument, depth));
  }

  /** The leading arguments that are variables, for as long as each is bound inside the last. */
  private static List<Integer> binders(Spine call, int depth) {
    List<Integer> binders = new ArrayList<>();
    int limit = depth > FreeVariables.MAX_DEPTH ? 0 : depth;
    for (Term argument : call.arguments()) {
      if (argument.op().kind() != Op.Kind.VARIABLE || argument.op().index() >= limit) {
        break;
      }
      limit = argument.op().index();
      binders.add(depth - limit);
    }
    return binders;
  }

  private static List<Integer> commonPrefix(List<Integer> one, List<Integer> other) {
    int length = 0;
    while (length < Math.min(one.size(), other.size())
        && one.get(length).equals(other.get(length))) {
      length++;
    }
    return one.subList(0, length);
  }

  /** The pattern with these operators for the parameters. A deferred one takes its variables in. */
  private static Term convert(Term part, List<Op> ways) {
    if (!part.hasParameter()) {
      return part;
    }
    Spine spine = Spine.of(part);
    Term written = spine.head();
    boolean isParameter = written.op().isParameter();
    Term head =
        isParameter
            ? Term.of(ways.get(written.op().index()), spine.arguments()::get)
            : written.map(i -> convert(written.child(i), ways));
    List<Term> rest = spine.argumentsFrom(isParameter ? head.arity() : 0);
    return Spine.call(head, rest.stream().map(argument -> convert(argument, ways)).toList());
  }
}
