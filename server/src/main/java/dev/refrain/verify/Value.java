package dev.refrain.verify;

import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an expression gives in a {@link SymbolicRun}. */
sealed interface Value {
  /** The values of the variables in scope, innermost first. */
  record Bindings(Value value, @Nullable Bindings outer) {
    /** A variable that nothing binds stands for itself. */
    static Value get(@Nullable Bindings bindings, int index) {
      int left = index;
      for (Bindings at = bindings; at != null; at = at.outer, left--) {
        if (left == 0) {
          return at.value;
        }
      }
      return Computed.variable(left, 0);
    }
  }

  /** A term that says how the value was computed, as seen from under so many binders. */
  record Computed(Term term, int depth) implements Value {
    static final Computed NOTHING = new Computed(Term.of(Op.atom("", Effect.VALUE)), 0);

    static Computed variable(int index, int depth) {
      return new Computed(Term.of(Op.variable(index, Effect.VALUE)), depth);
    }
  }

  /**
   * A function of fixed parameters, which a call can open.
   *
   * @param code has the body as its last child
   * @param origin the functions that were being applied to functions when it was made
   */
  record Closure(Term code, @Nullable Bindings bindings, List<Term> origin) implements Value {}

  /** Any other value that takes no step to make. The operands that it needs have been evaluated. */
  record Suspended(Term code, @Nullable Bindings bindings, List<@Nullable Value> operands)
      implements Value {}

  /** What is passed by name. */
  record Unevaluated(Term code, @Nullable Bindings bindings) implements Value {}
}
