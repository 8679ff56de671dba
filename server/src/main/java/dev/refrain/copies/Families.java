package dev.refrain.copies;

import dev.refrain.dialect.Paraphrases;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts places that look alike into families. */
record Families(Bounds bounds, Effect unknownCall, Paraphrases paraphrases) {
  /** How many of its nearest neighbours may turn a place down before the rest go unasked. */
  private static final int MAX_REFUSALS = 3;

  /** How many places are compared with each other. More are taken a part at a time. */
  private static final int MAX_COMPARED = 400;

  private static final int MAX_STATEMENTS = 40;

  private record Member(Spot spot, long words) {}

  /** The places are in text order. */
  List<Family> among(List<Spot> spots) {
    List<Family> families = new ArrayList<>();
    for (int start = 0; start < spots.size(); start += MAX_COMPARED) {
      List<Member> left = new ArrayList<>();
      spots
          .subList(start, Math.min(spots.size(), start + MAX_COMPARED))
          .forEach(spot -> left.add(new Member(spot, words(spot.term(), 3))));
      while (left.size() > 1) {
        Family family = gather(left.remove(0), left);
        if (family != null) {
          families.add(family);
          Set<Spot> taken = Set.copyOf(family.spots());
          left.removeIf(member -> taken.contains(member.spot));
        }
      }
    }
    return families;
  }

  /** Takes in the others, nearest first, as long as each makes the family more worth having. */
  private @Nullable Family gather(Member first, List<Member> others) {
    List<Member> nearest = new ArrayList<>(others);
    nearest.sort(Comparator.comparingInt(other -> Long.bitCount(other.words ^ first.words)));
    Family family = null;
    int refusals = 0;
    for (int i = 0; i < nearest.size() && refusals < MAX_REFUSALS; i++) {
      List<Spot> sites = new ArrayList<>(family == null ? List.of(first.spot) : family.spots());
      sites.add(nearest.get(i).spot);
      sites.sort(Spot.IN_TEXT_ORDER);
      Family larger = family == null ? best(sites) : admitted(sites, family.statements());
      boolean better =
          larger != null
              && (family == null
                  || larger.differences() <= family.differences()
                  || Taste.worth(larger) > Math.max(0, Taste.worth(family)));
      refusals += better ? 0 : 1;
      family = better ? larger : family;
    }
    return family;
  }

  /** For places that start runs of statements, the length at which they are most worth sharing. */
  private @Nullable Family best(List<Spot> sites) {
    if (!sites.get(0).expr().op().isLink()) {
      return admitted(sites, 0);
    }
    int longest = sites.stream().mapToInt(site -> site.term().links().size()).min().orElse(0);
    Family best = null;
    for (int statements = 1;
        statements <= longest;
        statements += statements < MAX_STATEMENTS ? 1 : statements) {
      Family family = admitted(sites, statements);
      if (family == null) {
        break;
      }
      // A run of one is only a step on the way outward.
      best =
          best == null || statements == 2 || Taste.worth(family) >= Taste.worth(best)
              ? family
              : best;
    }
    return best;
  }

  private @Nullable Family admitted(List<Spot> sites, int statements) {
    Family family = Generalizer.of(sites, statements, unknownCall, paraphrases).family();
    if (family == null || !bounds.admit(family)) {
      return null;
    }
    for (int i = 1; i < sites.size(); i++) {
      if (family.sites().get(i - 1).overlaps(family.sites().get(i))) {
        return null;
      }
    }
    return family;
  }

  /**
   * A bit for each name and literal, in which near copies differ little. Of a run, the first few.
   */
  private static long words(Term term, int statements) {
    Op op = term.op();
    if (op.isLink()) {
      return statements == 0
          ? 0
          : words(term.child(0), MAX_STATEMENTS) | words(term.child(1), statements - 1);
    }
    long words = op.arity() == 0 ? 1L << Term.mix(0, op.name().hashCode()) : 0;
    for (int i = 0; i < term.arity(); i++) {
      words |= words(term.child(i), MAX_STATEMENTS);
    }
    return words;
  }
}
