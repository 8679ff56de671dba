package dev.refrain.dialect;

import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Symbol;
import org.jspecify.annotations.Nullable;

/** What a global name means where it is written. */
public sealed interface Meaning {
  Symbol symbol();

  /**
   * A procedure or a variable, and surely no macro.
   *
   * @param naming what evaluating the bare name can do
   * @param calling what calling its value can do
   * @param steady whether only code outside the project could assign it, and no call does
   */
  record Value(Symbol symbol, Effect naming, Effect calling, boolean steady) implements Meaning {
    public Value(Symbol symbol, Effect naming, Effect calling) {
      this(symbol, naming, calling, false);
    }

    /** Whether the name has one value for good. */
    public boolean isSettled() {
      return naming.atMost(Effect.PURE);
    }
  }

  /**
   * A name that nothing in sight defines, where all that could define it as syntax is in sight.
   * Most such names are procedures of the program that embeds the language.
   *
   * @param vouched whether there is evidence that it is no macro, or the user's word
   */
  record Presumed(Symbol symbol, boolean vouched) implements Meaning {
    public Presumed(Symbol symbol) {
      this(symbol, false);
    }
  }

  /**
   * Syntax of the language or of a well-known library, or a macro that is declared to be like one.
   *
   * @param row its key in the table of forms, which need not have it
   * @param guess null unless the likeness is only guessed
   */
  record Keyword(Symbol symbol, String row, @Nullable Guess guess) implements Meaning {
    /** The row of a form whose operands are expressions that may run late, often or never. */
    public static final String LAZY = "lazy operands";

    public Keyword(Symbol symbol, String row) {
      this(symbol, row, null);
    }
  }

  /** A macro whose text {@link Environment#definitions} gives. */
  record Macro(Symbol symbol) implements Meaning {}

  /**
   * A name that may be anything, or one thing here and another there.
   *
   * @param reason a phrase to follow the name
   * @param undefined whether nothing in sight defines it, so that on its own it is a variable
   */
  record Unknown(Symbol symbol, String reason, boolean undefined) implements Meaning {
    private static final String UNLOADED = "is a macro of a file that this one does not load";

    private static final String OUT_OF_SIGHT = "may come from ";

    /** A name that nothing in sight defines, where some module or file cannot be found. */
    public static Unknown outOfSight(Symbol symbol, String source) {
      return new Unknown(symbol, OUT_OF_SIGHT + source + ", which cannot be found", true);
    }

    public boolean isOutOfSight() {
      return undefined && reason.startsWith(OUT_OF_SIGHT);
    }

    public static Unknown unloadedMacro(Symbol symbol) {
      return new Unknown(symbol, UNLOADED, false);
    }

    public boolean isMacro() {
      return reason.equals(UNLOADED);
    }
  }
}
