package dev.refrain.rewrite;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How a call of an abstraction is written.
 *
 * @param holes for each argument in turn, the hole of the pattern that it fills
 * @param constant whether it is used by its bare name
 */
public record Callee(String name, List<Integer> holes, boolean constant) {
  /** A callee whose parameters are in the pattern's order. */
  public static Callee inOrder(String name, int arity, boolean constant) {
    return new Callee(name, IntStream.range(0, arity).boxed().toList(), constant);
  }
}
