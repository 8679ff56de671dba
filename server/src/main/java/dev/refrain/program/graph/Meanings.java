package dev.refrain.program.graph;

import dev.refrain.dialect.Meaning;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Weakens and joins what is known of a name. */
final class Meanings {
  private Meanings() {}

  static Meaning doubt(String name, String reason) {
    return new Meaning.Unknown(Symbol.topLevel(name), reason, false);
  }

  /** The same name, if its value may change or be missing. */
  static Meaning unsettled(Meaning meaning) {
    return meaning instanceof Meaning.Value value
        ? new Meaning.Value(value.symbol(), Effect.READS, Effect.WRITES)
        : meaning;
  }

  /** All that holds of a name that has one of two meanings. Null is none at all. */
  static @Nullable Meaning either(@Nullable Meaning one, @Nullable Meaning other) {
    if (one == null || other == null || one.equals(other)) {
      return one == null ? other : one;
    }
    String name = one.symbol().name();
    Symbol symbol = one.symbol().equals(other.symbol()) ? one.symbol() : Symbol.topLevel(name);
    if (one instanceof Meaning.Value a && other instanceof Meaning.Value b) {
      return new Meaning.Value(symbol, a.naming().max(b.naming()), a.calling().max(b.calling()));
    }
    if (one instanceof Meaning.Keyword a
        && other instanceof Meaning.Keyword b
        && a.row().equals(b.row())) {
      return one;
    }
    if (isProcedural(one) && isProcedural(other)) {
      return new Meaning.Presumed(symbol, !isGuess(one) && !isGuess(other));
    }
    if (one instanceof Meaning.Unknown a
        && !(other instanceof Meaning.Unknown b && !b.undefined())) {
      return new Meaning.Unknown(
          symbol,
          a.reason(),
          a.undefined() && (isProcedural(other) || other instanceof Meaning.Unknown));
    }
    return other instanceof Meaning.Unknown b
        ? new Meaning.Unknown(symbol, b.reason(), b.undefined() && isProcedural(one))
        : new Meaning.Unknown(symbol, "has several meanings", false);
  }

  static boolean isGuess(Meaning meaning) {
    return meaning instanceof Meaning.Presumed presumed && !presumed.vouched();
  }

  private static boolean isProcedural(Meaning meaning) {
    return meaning instanceof Meaning.Value || meaning instanceof Meaning.Presumed;
  }
}
