package dev.refrain.evaluation;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values of the local variables, innermost first. */
record Locals(Supplier<Object> innermost, @Nullable Locals outer) {
  /** Stands for the parameter of a function that nobody has called. */
  static final Supplier<Object> UNKNOWN =
      () -> {
        throw new CannotRun("it depends on a parameter");
      };

  static final Locals NONE = new Locals(UNKNOWN, null);

  Locals with(Supplier<Object> value) {
    return new Locals(value, this);
  }

  /** The value of a de Bruijn index. */
  Object get(int index) {
    Locals locals = this;
    for (int i = 0; i < index && locals.outer != null; i++) {
      locals = locals.outer;
    }
    return locals.innermost.get();
  }
}
