package dev.refrain.term;

/**
 * Sets of de Bruijn indices as the bits of a {@code long}. The sign bit stands for every index from
 * 63 up, so a set may claim too much but never too little.
 */
public final class FreeVariables {
  /** The deepest nesting of binders under which sets are exact. */
  public static final int MAX_DEPTH = 62;

  private FreeVariables() {}

  /** Foreign code may mention every variable. */
  public static long of(Op op) {
    return op.kind() == Op.Kind.VARIABLE
        ? 1L << Math.min(op.index(), 63)
        : op.staysInPlace() ? -1 : 0;
  }

  /** The variables that are still free outside so many binders, renumbered for there. */
  public static long outside(long variables, int binders) {
    return variables >> Math.min(binders, 63);
  }

  /** The variables that so many enclosing binders bind. */
  public static long inside(long variables, int binders) {
    return binders > MAX_DEPTH ? variables : variables & ((1L << binders) - 1);
  }
}
