package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import java.util.function.UnaryOperator;

/** Grows a library round by round, for as long as that makes the result smaller. */
final class Rounds {
  private Rounds() {}

  /**
   * Runs the rounds.
   *
   * @param extraRounds those after the library is full, in which a new function may take the place
   *     of the weakest
   * @param round gives the next library, of at most {@code maxFunctions}
   */
  static Library run(
      Library start,
      int maxFunctions,
      int extraRounds,
      Progress progress,
      UnaryOperator<Library> round) {
    Library library = start;
    int extra = 0;
    while (library.count() < maxFunctions || (maxFunctions > 0 && extra++ < extraRounds)) {
      Library next = round.apply(library);
      if (next.size() >= library.size()) {
        break;
      }
      library = next;
      progress.report((double) library.count() / maxFunctions, library.size());
    }
    return library;
  }
}
