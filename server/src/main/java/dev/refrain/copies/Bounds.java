package dev.refrain.copies;

/**
 * How far the sites of one function may differ.
 *
 * @param parameters in all, the locals that the shared code uses included
 */
public record Bounds(int differences, int parameters) {
  public boolean admit(Family family) {
    return family.differences() <= differences
        && family.function().arity() <= parameters
        && family.deferred() <= 1;
  }
}
