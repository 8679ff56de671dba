package dev.refrain.refactor.dedupe;

import dev.refrain.copies.Family;
import dev.refrain.copies.Spot;
import dev.refrain.copies.Taste;
import dev.refrain.program.Entry;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the families to suggest, leaving out those that mostly repeat a worthier one. A family
 * bears only on those that have a site in one of its forms.
 */
final class FamilyChoice {
  private record Ranked(Family family, int worth) {}

  private static final Comparator<Ranked> WORTHIEST_FIRST =
      Comparator.comparingInt((Ranked it) -> -it.worth)
          .thenComparing(it -> it.family.sites().get(0).spot(), Spot.IN_TEXT_ORDER)
          .thenComparing(it -> it.family.function())
          .thenComparing(
              it -> it.family.spots().toArray(new Spot[0]),
              (one, other) -> Arrays.compare(one, other, Spot.IN_TEXT_ORDER));

  private final Set<Family> seen = new HashSet<>();
  private final Queue<Ranked> waiting = new PriorityQueue<>(WORTHIEST_FIRST);
  private final Map<Entry, List<Span>> covered = new HashMap<>();

  private FamilyChoice() {}

  /**
   * The worthiest first.
   *
   * @param parts gives the families that take the place of one that has no home; else null
   */
  static List<Family> among(
      Collection<Family> worthy,
      Function<Family, @Nullable List<Family>> parts,
      Cancellation cancellation) {
    FamilyChoice choice = new FamilyChoice();
    worthy.forEach(choice::offer);
    List<Ranked> kept = new ArrayList<>();
    for (Ranked next; (next = choice.waiting.poll()) != null; ) {
      cancellation.check();
      if (next.family.sites().stream().filter(site -> !choice.isCovered(site)).count() > 1) {
        List<Family> instead = parts.apply(next.family);
        if (instead == null) {
          kept.add(next);
          next.family.sites().forEach(choice::cover);
        } else {
          instead.forEach(choice::offer);
        }
      }
    }
    return kept.stream().sorted(WORTHIEST_FIRST).map(Ranked::family).toList();
  }

  private void offer(Family family) {
    if (seen.add(family)) {
      waiting.add(new Ranked(family, Taste.worth(family)));
    }
  }

  private void cover(Family.Copy site) {
    covered.computeIfAbsent(site.spot().entry(), form -> new ArrayList<>()).add(site.span());
  }

  private boolean isCovered(Family.Copy site) {
    int overlap = 0;
    for (Span other : covered.getOrDefault(site.spot().entry(), List.of())) {
      overlap += other.overlap(site.span());
    }
    return overlap * 2 > site.span().length();
  }
}
