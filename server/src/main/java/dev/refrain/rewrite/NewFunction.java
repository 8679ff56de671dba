package dev.refrain.rewrite;

import java.util.List;

/**
 * A learned function as text.
 *
 * @param body on one line
 * @param definition laid out, with LF line ends
 * @param nameIsGuess whether the project gives too little evidence for the name
 */
public record NewFunction(
    String name, List<String> parameters, String body, String definition, boolean nameIsGuess) {
  /** One whose name is settled. */
  public NewFunction(String name, List<String> parameters, String body, String definition) {
    this(name, parameters, body, definition, false);
  }
}
