package dev.refrain.benchmarks.judge;

import java.util.ArrayList;
import java.util.List;

/** Collects the programs that differ from their originals, for the equations to account for. */
final class Comparison {
  private static final int MAX_ROUNDS = 20;
  private static final int MAX_NODES = 2_000_000;

  private record Difference(String place, List<Integer> originals, int result) {}

  private final Congruence classes = new Congruence();
  private final List<Difference> differences = new ArrayList<>();

  /** The result may stand for any one of the originals. */
  void add(String place, List<Code> originals, Code result) {
    if (!originals.contains(result)) {
      differences.add(
          new Difference(
              place, originals.stream().map(classes::add).toList(), classes.add(result)));
    }
  }

  void requireEqual(List<Equation> equations) {
    boolean growing = true;
    for (int round = 0; round < MAX_ROUNDS && growing && !differences.isEmpty(); round++) {
      growing = classes.grow(equations, MAX_NODES);
      differences.removeIf(
          open -> open.originals.stream().anyMatch(id -> classes.areEqual(id, open.result)));
    }
    if (!differences.isEmpty()) {
      throw new Rejected(
          differences.size() + " of the programs changed, first " + differences.get(0).place);
    }
  }
}
