package dev.refrain.verify;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Premise;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import dev.refrain.term.Term;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the runs that are compared must agree on: the known functions, and what the others do. */
public final class Globals {
  /**
   * A definition that a run looks into.
   *
   * @param term a constant's value, or an operator whose last child is a function's body
   */
  public record Known(Term term, boolean constant) {}

  /** A call of a global with so many operands, or with none its bare name. */
  private record Use(Symbol symbol, int operands) {}

  private final boolean pure;
  private final Map<Symbol, Known> bySymbol = new HashMap<>();
  private final Map<String, Known> byName = new HashMap<>();
  private final Map<Use, Effect> effects = new HashMap<>();
  private final Map<Op, Op> shapes = new HashMap<>();
  private final Set<Symbol> steady = new HashSet<>();
  private boolean anySteady;
  private @Nullable Premise premise;

  /** In a pure language nothing is read, made or written. */
  public Globals(boolean pure) {
    this.pure = pure;
  }

  public void define(Symbol symbol, Known definition) {
    bySymbol.put(symbol, definition);
    survey(definition.term);
  }

  /** Defines a name that means nothing else in any module. */
  public void defineNew(String name, Known definition) {
    byName.put(name, definition);
    survey(definition.term);
  }

  /** The first premise of the code that has been looked at; null if none of it has one. */
  public @Nullable Premise premise() {
    return premise;
  }

  boolean haveSteadyVariables() {
    return anySteady;
  }

  boolean isSteady(Symbol global) {
    return steady.contains(global);
  }

  boolean arePure() {
    return pure;
  }

  @Nullable Known definition(Op op) {
    if (op.kind() != Op.Kind.ATOM) {
      return null;
    }
    Known known = byName.get(op.name());
    if (known == null && op.symbol().home().equals(Symbol.TOP_LEVEL)) {
      // An import may spell a new name with a prefix.
      known = byName.get(op.symbol().name());
    }
    return known != null || bySymbol.isEmpty() ? known : bySymbol.get(op.symbol());
  }

  /**
   * Notes what a term knows of its globals: one may be called through a parameter, and two files
   * may know more or less of it. Without effects, all that can differ is whether a name may fail.
   */
  void survey(Term term) {
    Op op = term.op();
    premise = premise == null ? op.premise() : premise;
    if (op.access() != Op.Access.ANY) {
      anySteady = true;
      if (op.kind() == Op.Kind.ATOM) {
        steady.add(op.symbol());
      }
    }
    Op named = op.kind() == Op.Kind.CALL && !pure ? term.child(0).op() : op;
    if (named.kind() == Op.Kind.ATOM && (!pure || op.effect() != Effect.VALUE)) {
      effects.merge(new Use(named.symbol(), op.arity()), op.effect(), Effect::min);
    }
    for (int i = 0; i < term.arity(); i++) {
      survey(term.child(i));
    }
  }

  /** What an operator does, where the global is the operator itself or what it calls. */
  Effect effect(Op op, Op global) {
    return effects.isEmpty() || global.kind() != Op.Kind.ATOM
        ? op.effect()
        : effects.getOrDefault(new Use(global.symbol(), op.arity()), op.effect());
  }

  /** An operator without what a lowering inferred about it, and without its binders. */
  Op shape(Op op) {
    return shapes.computeIfAbsent(op, unseen -> shapeOf(op).withPremise(op.premise()));
  }

  private static Op shapeOf(Op op) {
    return switch (op.kind()) {
      case ATOM -> Op.reference(op.symbol().name(), op.symbol(), Effect.VALUE);
      case CALL -> op.keys().isEmpty() ? Op.call(op.arity() - 1, Effect.VALUE) : named(op);
      case PARAMETER -> op;
      default -> named(op);
    };
  }

  /** An expression must not become a part, which no variable of an equation stands for. */
  private static Op named(Op op) {
    Op.Kind kind = op.kind() == Op.Kind.PART ? Op.Kind.PART : Op.Kind.FORM;
    List<Slot> slots = Collections.nCopies(op.arity(), Slot.STRICT);
    return Op.special(
        kind, op.name() + op.keys(), 1, Effect.VALUE, slots, Role.NONE, null, List.of());
  }
}
