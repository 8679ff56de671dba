package dev.refrain.equations;

import dev.refrain.evaluation.Checker;
import java.util.List;

/**
 * The equations that are proposed for one program.
 *
 * @param primitives the operators that they use whose meaning is the language's
 * @param plain the size that learning gives without them
 * @param improved the same with them
 * @param sampled whether all sizes are those of a sample of the program
 */
public record Proposal(
    String language,
    List<Equation> equations,
    List<String> primitives,
    int plain,
    int improved,
    boolean sampled) {

  /**
   * One line of a {@code .rewrites} file.
   *
   * @param gain how much larger the result of learning is without it
   * @param shortening the same if no function is learned
   */
  public record Equation(
      String name,
      String left,
      String right,
      int gain,
      int shortening,
      Checker.Evidence evidence) {}
}
