package dev.refrain.learn;

import dev.refrain.term.Abstraction;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What one function does for its library.
 *
 * @param saves how much larger the result would be without it
 * @param stillToSave what the less useful functions save together
 */
public record Contribution(Abstraction abstraction, int uses, int saves, int stillToSave) {
  /** The members of a library, those that save most first. */
  public static List<Contribution> of(Library learned) {
    Map<Abstraction, Long> calls = Usage.calls(learned);
    Task exact = learned.task.withoutReluctance();
    Library library =
        exact.equals(learned.task) ? learned : new Library(exact, learned.abstractions());
    Deque<Contribution> ranked = new ArrayDeque<>();
    List<Abstraction> members = library.abstractions();
    List<Integer> losses = library.losses();
    Library current = library;
    for (int index : leastFirst(losses)) {
      Abstraction member = members.get(index);
      ranked.addFirst(
          new Contribution(
              member,
              calls.getOrDefault(member, 0L).intValue(),
              losses.get(index),
              current.size() - library.size()));
      current = current.without(member);
    }
    return List.copyOf(ranked);
  }

  private static List<Integer> leastFirst(List<Integer> losses) {
    return IntStream.range(0, losses.size())
        .boxed()
        .sorted(Comparator.comparing(losses::get))
        .toList();
  }
}
