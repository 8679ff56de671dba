package dev.refrain.evaluation;

/** The value of an equation's variable until some use of it shows what type it must have. */
record Unknown(String variable) {
  /** An unknown value was used as one of this type. */
  static final class Needed extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String variable;
    final Class<?> type;

    private Needed(String variable, Class<?> type) {
      super(variable, null, false, /* writableStackTrace= */ false);
      this.variable = variable;
      this.type = type;
    }
  }

  /** Called before a value is used as one of a type. */
  static void need(Object value, Class<?> type) {
    if (value instanceof Unknown unknown) {
      throw new Needed(unknown.variable, type);
    }
  }
}
