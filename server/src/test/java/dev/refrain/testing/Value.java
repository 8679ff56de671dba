package dev.refrain.testing;

import dev.refrain.syntax.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** What the {@link Evaluator} computes. */
sealed interface Value {

  /** Equal by value: {@code 1} is {@code 1.0}. */
  record Num(BigDecimal value) implements Value {
    public Num {
      value = value.stripTrailingZeros();
    }
  }

  /** A boolean, a string or a quoted symbol. */
  record Word(String spelling) implements Value {}

  record Items(List<Value> items) implements Value {}

  /** A name that nothing defines, known to {@link Primitives} or not. */
  record Primitive(String name) implements Value {}

  /** A call that cannot be computed, the callee first. */
  record Symbolic(List<Value> call) implements Value {}

  record Closure(List<Node> parameters, Node body, Map<String, Value> locals) implements Value {}

  /** The program's own error. Which of several comes first is left open, as in Scheme. */
  final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure() {
      super(null, null, false, false);
    }
  }

  static Value of(boolean truth) {
    return new Word(truth ? "#t" : "#f");
  }

  default boolean isTrue() {
    return !equals(of(false));
  }
}
