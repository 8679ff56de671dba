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

/**
 * The patterns that a written body stands for. In {@code (lam (f (#0 $0)))} the parameter may be a
 * function that the code applies to {@code $0}, or any code at all, passed in a lambda.
 */
final class Readings {
  private static final int MAX_READINGS = 64;

  /** For each parameter, the binders that every use of it starts by passing, by their depths. */
  private final Map<Integer, List<Integer>> calledOn = new HashMap<>();

  private Readings() {}

  /** None if the body ignores a parameter, since no code tells what to pass for it. */
  static List<Abstraction> of(Term body, int arity, boolean mayDefer) {
    Readings readings = new Readings();
    readings.survey(body, 0);
    if (readings.calledOn.size() < arity || body.op().isParameter()) {
      return List.of();
    }
    List<int[]> choices = List.of(new int[arity]);
    for (int parameter = 0; mayDefer && parameter < arity; parameter++) {
      choices = widen(choices, parameter, readings.calledOn.getOrDefault(parameter, List.of()));
    }
    return choices.stream().map(passed -> new Abstraction(convert(body, passed))).toList();
  }

  private static List<int[]> widen(List<int[]> choices, int parameter, List<Integer> binders) {
    List<int[]> wider = new ArrayList<>();
    for (int count = binders.size(); count >= 0; count--) {
      for (int[] choice : choices) {
        int[] passed = choice.clone();
        passed[parameter] = count;
        wider.add(passed);
      }
    }
    return wider.subList(0, Math.min(wider.size(), MAX_READINGS));
  }

  private void survey(Term part, int depth) {
    Spine spine = Spine.of(part);
    Term head = spine.head();
    if (head.op().isParameter()) {
      calledOn.merge(head.op().index(), binders(spine, depth), Readings::commonPrefix);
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

  /** The pattern in which each parameter is a function of so many of its first arguments. */
  private static Term convert(Term part, int[] passed) {
    if (!part.hasParameter()) {
      return part;
    }
    Spine spine = Spine.of(part);
    Term written = spine.head();
    int count = written.op().isParameter() ? passed[written.op().index()] : 0;
    Term head =
        count == 0
            ? written.map(i -> convert(written.child(i), passed))
            : Term.of(
                Op.deferredParameter(written.op().index(), count, Effect.VALUE),
                spine.arguments()::get);
    return Spine.call(
        head, spine.argumentsFrom(count).stream().map(rest -> convert(rest, passed)).toList());
  }
}
