package dev.refrain.benchmarks.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a circuit into programs by the method of E-Stitch: from each gate, open the latest gate of
 * the frontier that keeps it within six signals, for as long as there is one.
 */
final class Cones {
  static final int INPUTS = 6;

  private static final int SAMPLE = 800;
  private static final int MIN_NODES = 6;

  /** A gate that is reached along several paths is written out each time, so a cone can be huge. */
  private static final int MAX_NODES = 400;

  /** A literal in a cone. Once it is opened, it has the two wires of its gate. */
  private static final class Wire {
    final int signal;
    final boolean negated;
    List<Wire> operands = List.of();

    Wire(int literal) {
      signal = literal / 2;
      negated = literal % 2 == 1;
    }
  }

  private final AndInverterGraph circuit;
  private final Wire root;

  /** The wires that are not opened, from left to right. */
  private final List<Wire> frontier = new ArrayList<>();

  private int nodes = 1;

  private Cones(AndInverterGraph circuit, int gate) {
    this.circuit = circuit;
    root = new Wire(2 * gate);
    frontier.add(root);
    for (Wire next; nodes <= MAX_NODES && (next = latestThatFits()) != null; ) {
      open(next);
    }
  }

  /** Evenly spaced cones, whose inputs are {@code $0}, {@code $1}... as they first stand. */
  static List<String> sample(AndInverterGraph circuit) {
    int[] gates =
        IntStream.range(circuit.firstGate(), circuit.firstGate() + circuit.gates())
            .filter(gate -> new Cones(circuit, gate).nodes >= MIN_NODES)
            .toArray();
    double step = Math.max(1, (double) gates.length / SAMPLE);
    return IntStream.range(0, Math.min(SAMPLE, gates.length))
        .mapToObj(i -> text(new Cones(circuit, gates[(int) (i * step)]).root, new ArrayList<>()))
        .toList();
  }

  private @Nullable Wire latestThatFits() {
    Map<Integer, Integer> uses = new HashMap<>();
    frontier.forEach(wire -> uses.merge(wire.signal, 1, Integer::sum));
    uses.remove(0);
    Wire latest = null;
    for (Wire wire : frontier) {
      if (wire.signal >= circuit.firstGate() && (latest == null || wire.signal > latest.signal)) {
        long added =
            IntStream.of(circuit.operand(wire.signal, 0) / 2, circuit.operand(wire.signal, 1) / 2)
                .filter(signal -> signal != 0 && !uses.containsKey(signal))
                .distinct()
                .count();
        int freed = uses.getOrDefault(wire.signal, 0) == 1 ? 1 : 0;
        latest = uses.size() + added - freed <= INPUTS ? wire : latest;
      }
    }
    return latest;
  }

  private void open(Wire wire) {
    wire.operands =
        List.of(
            new Wire(circuit.operand(wire.signal, 0)), new Wire(circuit.operand(wire.signal, 1)));
    int place = frontier.indexOf(wire);
    frontier.remove(place);
    frontier.addAll(place, wire.operands);
    wire.operands.forEach(operand -> nodes += operand.negated ? 2 : 1);
  }

  private static String text(Wire wire, List<Integer> inputs) {
    String plain;
    if (!wire.operands.isEmpty()) {
      plain =
          "(and "
              + text(wire.operands.get(0), inputs)
              + " "
              + text(wire.operands.get(1), inputs)
              + ")";
    } else if (wire.signal == 0) {
      plain = "false";
    } else {
      if (!inputs.contains(wire.signal)) {
        inputs.add(wire.signal);
      }
      plain = "$" + inputs.indexOf(wire.signal);
    }
    return wire.negated ? "(not " + plain + ")" : plain;
  }
}
