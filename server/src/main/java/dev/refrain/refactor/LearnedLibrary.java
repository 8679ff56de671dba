package dev.refrain.refactor;

import java.util.List;

/**
 * The outcome of the batch job.
 *
 * @param functions each after those it calls
 * @param sizes the size with the most useful function alone, then with the next too, and so on
 * @param equations the names of the equations that the result relies on
 * @param notices what the user should know, each a sentence
 */
public record LearnedLibrary(
    int sizeBefore,
    int sizeAfter,
    List<Function> functions,
    List<Step> sizes,
    List<String> equations,
    List<String> notices,
    Change change) {

  /**
   * One learned function.
   *
   * @param uses its calls in the result, those in other learned functions included
   * @param saves how much larger the result would be without it
   */
  public record Function(
      String name, List<String> parameters, String body, String definition, int uses, int saves) {}

  /** The size once a function has joined those before it. */
  public record Step(String name, int size) {}
}
