package dev.refrain.term;

/**
 * What a language charges for functions and their use, under one measure.
 *
 * @param curried whether every call has one argument and every {@code lambda} one variable
 * @param unknownCall what calling an unknown function can do
 * @param maxDeferred how many parameters of one function may be passed as a {@code lambda}
 * @param passesFunctions whether one learned function may be an argument of another
 * @param reluctance a surcharge on calls, arguments and definitions, so that only clear gains are
 *     taken
 */
public record Pricing(
    Measure measure,
    boolean curried,
    Effect unknownCall,
    int maxDeferred,
    boolean passesFunctions,
    ExtraWords words,
    int reluctance) {
  private static final int PROHIBITIVE = 1 << 20;

  /**
   * The words that a language writes beside the names, parameters and arguments.
   *
   * @param bareCall those of a call that passes nothing
   */
  public record ExtraWords(int call, int bareCall, int argument, int definition, int parameter) {
    public static final ExtraWords NONE = new ExtraWords(0, 0, 0, 0, 0);
  }

  public Pricing(Measure measure, boolean curried, Effect unknownCall, int maxDeferred) {
    this(
        measure,
        curried,
        unknownCall,
        maxDeferred,
        unknownCall.atMost(Effect.PURE),
        ExtraWords.NONE,
        0);
  }

  /** The prices that are the true sizes. */
  public Pricing withoutReluctance() {
    return new Pricing(measure, curried, unknownCall, maxDeferred, passesFunctions, words, 0);
  }

  /** The least that a call costs before its arguments. */
  public int callee() {
    return 1 + Math.min(words.call, words.bareCall) + reluctance;
  }

  /** The same, exactly. A name for two or three fixed words only hides them, so it costs more. */
  public int callee(int holes) {
    return 1 + reluctance + (holes == 0 ? words.bareCall + reluctance : words.call);
  }

  /** The price of a corpus before any program is counted. */
  public int base() {
    return measure == Measure.BABBLE ? 1 : 0;
  }

  /** What passing an argument costs, beyond the argument itself. */
  public int argument() {
    return (measure == Measure.BABBLE ? 1 : 0) + words.argument + reluctance;
  }

  /** What passing an argument as a function of so many variables costs, beyond the argument. */
  public int deferredArgument(int variables) {
    return argument() + variables + (curried ? 0 : 1) + 7 * reluctance;
  }

  /** A definition's name and parameters. */
  public int header(int arity) {
    return 1 + words.definition + arity * (1 + words.parameter) + 2 * reluctance;
  }

  /** The same for a function whose types are known, and may take several atoms each. */
  public int header(Abstraction function) {
    return header(function.arity())
        + (words.parameter > 0 ? TypeFacts.extraAtoms(function.pattern()) : 0);
  }

  /** The same prices, where a function must have a parameter. */
  public Pricing withoutConstants() {
    ExtraWords dear =
        new ExtraWords(words.call, PROHIBITIVE, words.argument, words.definition, words.parameter);
    return new Pricing(
        measure, curried, unknownCall, maxDeferred, passesFunctions, dear, reluctance);
  }

  /** The price of one node, without its children. */
  public int of(Op op) {
    return switch (op.kind()) {
      case CALL -> curried ? argument() : op.atoms();
      case DEFERRED_PARAMETER -> 1 + (curried ? op.arity() * argument() : 0);
      case LEARNED -> op.isPassedFunction() ? callee() : call(op.abstraction());
      case ATOM, VARIABLE, PARAMETER, FORM, PART, OPAQUE -> op.atoms();
    };
  }

  public int of(Term term) {
    int price = of(term.op());
    for (int i = 0; i < term.arity(); i++) {
      price += of(term.child(i));
    }
    return price;
  }

  private int call(Abstraction abstraction) {
    int price = callee(abstraction.parameters().size());
    for (Parameter parameter : abstraction.parameters()) {
      price +=
          switch (parameter.passing()) {
            case BY_VALUE -> argument();
            case DEFERRED -> deferredArgument(Long.bitCount(parameter.variables()));
            case IN_PLACE -> 0;
          };
    }
    return price;
  }
}
