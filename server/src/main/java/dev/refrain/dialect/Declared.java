package dev.refrain.dialect;

import dev.refrain.term.Effect;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the files that load together say of a name that they define, before any import is followed.
 *
 * @param files those that define it, in the order in which they load
 */
public record Declared(Nature nature, List<Path> files) {
  /** A name after one more definition, in a file. The earlier is null if there was none. */
  public static Declared after(
      @Nullable Declared earlier, Nature now, Path file, BinaryOperator<Nature> either) {
    return earlier == null
        ? new Declared(now, List.of(file))
        : new Declared(
            either.apply(earlier.nature, now),
            Stream.concat(earlier.files.stream(), Stream.of(file)).distinct().toList());
  }

  /** What kind of thing a definition makes. */
  public sealed interface Nature {}

  /**
   * A procedure or a variable.
   *
   * @param expanded whether it works only in code that is read after it, as a macro does
   * @param datum whether it holds data, which code from outside assigns wherever it can reach it
   */
  public record Value(Effect naming, Effect calling, boolean expanded, boolean datum)
      implements Nature {
    public static final Value DATUM = new Value(Effect.VALUE, Effect.WRITES, false, true);
    public static final Value VARIABLE = new Value(Effect.READS, Effect.WRITES, false, false);
    public static final Value PROCEDURE = procedure(Effect.WRITES);

    public static Value procedure(Effect calling) {
      return new Value(Effect.VALUE, calling, false, false);
    }
  }

  /**
   * A macro.
   *
   * @param words the names in its definition, some of which may be other macros
   */
  public record Macro(Set<Trait> traits, Set<String> words) implements Nature {}

  /** Whatever a use of some definer makes, which may be a macro of another module. */
  public record MadeBy(String definer) implements Nature {}

  /** A name with several meanings. The reason is a phrase to follow it. */
  public record Doubtful(String reason) implements Nature {}

  /** What a macro's own text shows that it may do to the names that it is given. */
  public enum Trait {
    ASSIGNS,
    DEFINES,
    DEFINES_SYNTAX
  }
}
