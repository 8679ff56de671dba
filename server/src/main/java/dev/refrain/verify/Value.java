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
    /** Marks the brackets of a guessed form. It is no variable. */
    private static final Value BRACKETS = new Computed(Term.of(Op.atom("guess", Effect.VALUE)), 0);

    /** The same variables, as the operands of a guessed form see them. */
    static Bindings insideGuess(@Nullable Bindings outside) {
      return new Bindings(BRACKETS, outside);
    }

    /** A variable that nothing binds stands for itself. */
    static Value get(@Nullable Bindings bindings, int index) {
      int left = index;
      int guesses = 0;
      for (Bindings at = bindings; at != null; at = at.outer) {
        if (BRACKETS.equals(at.value)) {
          guesses++;
        } else if (left-- == 0) {
          return Veiled.of(at.value, guesses);
        }
      }
      return Veiled.of(Computed.variable(left, 0), guesses);
    }

    /** A global's value, as it is seen among some variables. */
    static Value global(Value value, @Nullable Bindings bindings) {
      int guesses = 0;
      for (Bindings at = bindings; at != null; at = at.outer) {
        guesses += BRACKETS.equals(at.value) ? 1 : 0;
      }
      return Veiled.of(value, guesses);
    }
  }

  /** A value from outside a guessed form, which may have bound its name anew. */
  record Veiled(Value outside) implements Value {
    static Value of(Value value, int guesses) {
      return guesses == 0 || value instanceof Unevaluated
          ? value
          : new Veiled(of(value, guesses - 1));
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
