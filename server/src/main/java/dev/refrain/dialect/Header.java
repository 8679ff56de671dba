package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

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

  /**
   * The header of a name and its formals.
   *
   * @param beforeRest whether a word announces the parameter for all further arguments
   * @param marker whether any other word is no parameter
   */
  public static Header of(
      Node name, List<Node> formals, Predicate<String> beforeRest, Predicate<String> marker) {
    StringBuilder text = new StringBuilder("(").append(name.text());
    List<Span> parameters = new ArrayList<>();
    int rest = NO_REST;
    for (Node formal : formals) {
      int start = text.append(' ').length();
      text.append(formal.flat());
      if (beforeRest.test(formal.text())) {
        rest = parameters.size();
      } else if (!marker.test(formal.text())) {
        parameters.add(new Span(start, text.length()));
      }
    }
    return new Header(text.append(')').toString(), parameters, rest);
  }
}
