package dev.refrain.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A function that could be defined, known by its pattern: its body with every learned call inlined.
 *
 * <p>A call is a term with the {@link #call} operator. Each argument stays numbered as it was at
 * its hole, under the pattern's binders, so making a call shifts no variable and an argument is the
 * very term that stood in the source.
 */
public final class Abstraction implements Comparable<Abstraction> {
  private final Term pattern;
  private final List<Parameter> parameters;
  private final int arity;
  private final boolean takesFunction;
  private @Nullable Op call;

  /** The pattern is closed, and numbers its parameters from 0 up. */
  public Abstraction(Term pattern) {
    this.pattern = pattern;
    parameters = ParameterAnalysis.of(pattern);
    int passed = 0;
    for (Parameter parameter : parameters) {
      passed += parameter.passing() == Parameter.Passing.IN_PLACE ? 0 : 1;
    }
    arity = passed;
    takesFunction = pattern.contains(part -> part.op().calledWith() > 0);
  }

  /** The abstraction of a body that may call others and number its parameters in any order. */
  public static Abstraction of(Term body) {
    return new Abstraction(renumber(inline(body)));
  }

  public Term pattern() {
    return pattern;
  }

  /** One for each hole. One that stays in place comes last. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** The number of arguments that a call passes. */
  public int arity() {
    return arity;
  }

  /** Whether the pattern is a run of statements, after which the rest stays in place. */
  public boolean isRun() {
    return arity < parameters.size();
  }

  /** Whether a parameter may stand for another learned function. */
  public boolean takesFunction() {
    return takesFunction;
  }

  /** Whether calling it through a parameter means the same as calling it by name. */
  public boolean canBePassed() {
    for (Parameter parameter : parameters) {
      if (parameter.passing() != Parameter.Passing.BY_VALUE || parameter.depth() > 0) {
        return false;
      }
    }
    return arity > 0 && !takesFunction;
  }

  /** The function itself, as the argument of another. */
  public Op passed() {
    return Op.learned(this, Effect.VALUE, List.of());
  }

  public Op call() {
    Op known = call;
    if (known == null) {
      List<Slot> slots = new ArrayList<>();
      for (Parameter parameter : parameters) {
        slots.add(
            switch (parameter.passing()) {
              case BY_VALUE -> Slot.STRICT.binding(parameter.depth());
              case DEFERRED -> new Slot(parameter.depth(), Slot.Timing.GUARDED, Slot.Opening.ANY);
              case IN_PLACE -> new Slot(0, Slot.Timing.GUARDED, Slot.Opening.REST);
            });
      }
      // Interned, so threads that race here store the same operator.
      known = Op.learned(this, pattern.effect(), slots);
      call = known;
    }
    return known;
  }

  /** The term with every learned call replaced by its pattern. */
  public static Term inline(Term term) {
    return inline(term, new HashMap<>());
  }

  /** Like {@link #inline(Term)}, sharing work through a memo. */
  public static Term inline(Term term, Map<Term, Term> done) {
    Term result = term.hasLearnedCall() ? done.get(term) : term;
    if (result == null) {
      result = term.map(i -> inline(term.child(i), done));
      if (term.op().kind() == Op.Kind.LEARNED && !term.op().isPassedFunction()) {
        Abstraction callee = term.op().abstraction();
        result = callee.fill(callee.pattern, 0, result);
      }
      done.put(term, result);
    }
    return result;
  }

  private Term fill(Term part, int depth, Term callTerm) {
    Op op = part.op();
    if (!part.hasParameter()) {
      return part;
    }
    if (op.isParameter()) {
      Term argument = callTerm.child(op.index());
      return op.calledWith() > 0 && argument.op().kind() == Op.Kind.PARAMETER
          ? Term.of(Op.functionParameter(argument.op().index(), op.calledWith()))
          : argument.shift(depth - parameters.get(op.index()).depth());
    }
    Term filled = part.map(i -> fill(part.child(i), depth + op.slot(i).binds(), callTerm));
    return takesFunction ? applyPassed(filled) : filled;
  }

  /** If a term gives a passed function all its arguments, at once or one by one, inlines it. */
  private static Term applyPassed(Term term) {
    List<Term> arguments = new ArrayList<>();
    Term head = term;
    for (; head.op().kind() == Op.Kind.CALL; head = head.child(0)) {
      arguments.addAll(0, head.children().subList(1, head.arity()));
    }
    if (!head.op().isPassedFunction() || head.op().abstraction().arity != arguments.size()) {
      return term;
    }
    Abstraction callee = head.op().abstraction();
    return callee.fill(callee.pattern, 0, Term.of(callee.call(), arguments::get));
  }

  /** The body with its parameters numbered in the order in which they first stand. */
  public static Term renumber(Term body) {
    return renumber(body, new HashMap<>());
  }

  private static Term renumber(Term part, Map<Integer, Integer> numbers) {
    Op op = part.op();
    if (!op.isParameter()) {
      return part.hasParameter() ? part.map(i -> renumber(part.child(i), numbers)) : part;
    }
    numbers.putIfAbsent(op.index(), numbers.size());
    int number = numbers.getOrDefault(op.index(), 0);
    if (op.calledWith() > 0) {
      return Term.of(Op.functionParameter(number, op.calledWith()));
    }
    return op.kind() == Op.Kind.PARAMETER
        ? Term.of(Op.parameter(number))
        : Term.of(Op.deferredParameter(number, op.arity(), op.effect()), part::child);
  }

  /**
   * The rank: smaller patterns first, and of equal ones the more general. A body calls only
   * functions of lower rank, so no learned function is recursive.
   */
  /** Whether a call's arguments, given by hole, may run in another order of the holes. */
  public boolean allowsOrder(List<Term> arguments, List<Integer> order) {
    for (int i = 0; i < order.size(); i++) {
      for (int later : order.subList(i + 1, order.size())) {
        Effect one = effectAtCall(arguments, order.get(i));
        Effect other = effectAtCall(arguments, later);
        if (later < order.get(i)
            && one.max(other) == Effect.WRITES
            && one.min(other) != Effect.VALUE) {
          return false;
        }
      }
    }
    return true;
  }

  private Effect effectAtCall(List<Term> arguments, int hole) {
    return parameters().get(hole).passing() == Parameter.Passing.BY_VALUE
        ? arguments.get(hole).effect()
        : Effect.VALUE;
  }

  @Override
  public int compareTo(Abstraction other) {
    return pattern.atoms() == other.pattern.atoms() && arity != other.arity
        ? Integer.compare(other.arity, arity)
        : pattern.compareTo(other.pattern);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Abstraction that && pattern.equals(that.pattern);
  }

  @Override
  public int hashCode() {
    return pattern.hashCode();
  }

  @Override
  public String toString() {
    return pattern.toString();
  }
}
