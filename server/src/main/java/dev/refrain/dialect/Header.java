package dev.refrain.dialect;

import dev.refrain.text.Span;
import java.util.List;

/**
 * A function's name and parameter list, on one line.
 *
 * @param parameters where each stands in the text; a marker such as a dot is none
 * @param rest the index of the one that takes any number of arguments, or {@link #NO_REST}
 */
public record Header(String text, List<Span> parameters, int rest) {
  public static final int NO_REST = -1;

  /** The parameter that an argument goes to; past the last if there is none. */
  public int parameterOf(int argument) {
    return rest == NO_REST ? argument : Math.min(argument, rest);
  }
}
