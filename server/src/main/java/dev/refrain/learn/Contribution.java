package dev.refrain.learn;

import dev.refrain.term.Abstraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What one function does for its library.
 *
 * @param saves how much larger the result would be without it
 */
public record Contribution(Abstraction abstraction, int uses, int saves) {
  /** One for each member of a library. */
  public static List<Contribution> of(Library learned) {
    Map<Abstraction, Long> calls = UseTotals.calls(learned);
    Task exact = learned.task.withoutReluctance();
    Library library =
        exact.equals(learned.task) ? learned : new Library(exact, learned.abstractions());
    List<Integer> losses = library.losses();
    List<Contribution> parts = new ArrayList<>();
    for (Abstraction member : library.abstractions()) {
      parts.add(
          new Contribution(
              member, calls.getOrDefault(member, 0L).intValue(), losses.get(parts.size())));
    }
    return parts;
  }
}
