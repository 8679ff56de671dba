package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.program.Entry;

/** What keeps some places from sharing a function, and the code that it is about. */
public record Hindrance(Kind kind, Entry entry, Expr culprit) {
  /** The ways in which that happens. */
  public enum Kind {
    /** They hold code that is not understood. */
    OPAQUE,
    /** They hold uses of a head that is only guessed at, which must stay apart. */
    GUESSED,
    /** They differ where no parameter can stand. */
    DIFFERS,
    /**
     * They assign a local from around them, or hand it to syntax that needs the variable itself.
     */
    MUST_STAY,
    /** They jump to a loop around them. */
    JUMPS,

    /** They read a variable whose value at the call may not be its value at the use. */
    MAY_CHANGE,
    /** As an argument, some code would run earlier or more often. */
    RUNS_AT_ANOTHER_TIME
  }
}
