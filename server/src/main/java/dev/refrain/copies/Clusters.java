package dev.refrain.copies;

import dev.refrain.dialect.Expr;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Workers;
import dev.refrain.program.Entry;
import dev.refrain.term.Cancellation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Grows families outward for as long as they stay alike. What is found among some places is kept
 * for as long as their forms are.
 */
final class Clusters {
  /** More like runs of statements than this, in each form that has any, are a table. */
  private static final int ROWS_OF_A_TABLE = 8;

  /**
   * The families among some places.
   *
   * @param outward the places around their sites that are of one kind, a list for each family and
   *     kind
   */
  private record Cluster(List<Family> families, List<List<Spot>> outward) {}

  private final Families families;
  private final Map<List<Spot>, Cluster> known;

  Clusters(Families families, @Nullable Clusters previous, Set<Entry> stale) {
    this.families = families;
    boolean alike = previous != null && previous.families.equals(families);
    known = new ConcurrentHashMap<>(previous != null && alike ? previous.known : Map.of());
    known.keySet().removeIf(spots -> hasAny(spots, stale));
  }

  private static boolean hasAny(List<Spot> spots, Set<Entry> forms) {
    for (int i = 0; i < spots.size(); i++) {
      if (forms.contains(spots.get(i).entry())) {
        return true;
      }
    }
    return false;
  }

  /** The families among some places, which are in text order. */
  List<Family> among(List<Spot> spots) {
    return cluster(spots).families;
  }

  /** The families among each of some groups of places and around them, as far as it is wanted. */
  List<Family> grownFrom(
      List<List<Spot>> groups,
      Predicate<List<Spot>> wanted,
      Progress progress,
      Cancellation cancellation) {
    Set<List<Spot>> seen = ConcurrentHashMap.newKeySet();
    return Workers.map(
            groups,
            progress,
            spots -> {
              cancellation.check();
              List<Family> found = new ArrayList<>();
              grow(spots, it -> wanted.test(it) && seen.add(it), found);
              return found;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private void grow(List<Spot> spots, Predicate<List<Spot>> fresh, List<Family> found) {
    if (fresh.test(spots)) {
      Cluster cluster = cluster(spots);
      found.addAll(cluster.families);
      cluster.outward.forEach(around -> grow(around, fresh, found));
    }
  }

  private Cluster cluster(List<Spot> spots) {
    Cluster cluster = known.get(spots);
    if (cluster == null) {
      List<Family> found = families.among(spots);
      cluster =
          new Cluster(
              List.copyOf(found),
              found.stream()
                  .filter(it -> !isTable(it))
                  .flatMap(it -> around(it).stream())
                  .toList());
      // A part of a longer list would keep all of that alive.
      known.put(List.copyOf(spots), cluster);
    }
    return cluster;
  }

  private static List<List<Spot>> around(Family family) {
    Map<String, Set<Spot>> byKind = new LinkedHashMap<>();
    for (Spot site : family.spots()) {
      Spot outer = site.enclosingSite();
      if (outer != null) {
        byKind.computeIfAbsent(kind(outer.expr()), unseen -> new HashSet<>()).add(outer);
      }
    }
    return byKind.values().stream()
        .filter(group -> group.size() > 1)
        .map(group -> group.stream().sorted(Spot.IN_TEXT_ORDER).toList())
        .toList();
  }

  /** Growing the rows of a long table would only find the same rows again, one further up. */
  private static boolean isTable(Family family) {
    return family.statements() > 0
        && family.sites().size()
            > ROWS_OF_A_TABLE * family.spots().stream().map(Spot::entry).distinct().count();
  }

  private static String kind(Expr expr) {
    return expr.op().arity() + expr.op().name();
  }
}
