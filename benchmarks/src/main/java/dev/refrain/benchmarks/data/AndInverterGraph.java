package dev.refrain.benchmarks.data;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/**
 * A circuit without latches, from the binary AIGER format. Signal 0 is false, then come the inputs,
 * then the gates. A literal is twice its signal, plus one if it is negated.
 */
final class AndInverterGraph {
  private final int firstGate;
  private final int[] operands;

  private AndInverterGraph(int firstGate, int[] operands) {
    this.firstGate = firstGate;
    this.operands = operands;
  }

  static AndInverterGraph read(byte[] file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    try {
      String header = line(bytes);
      if (!header.matches("aig \\d+ \\d+ 0 \\d+ \\d+")) {
        throw new IOException("not a binary AIGER circuit without latches");
      }
      String[] counts = header.split(" ", -1);
      for (int output = Integer.parseInt(counts[4]); output > 0; output--) {
        line(bytes);
      }
      int firstGate = Integer.parseInt(counts[2]) + 1;
      int[] operands = new int[2 * Integer.parseInt(counts[5])];
      for (int i = 0; i < operands.length; i += 2) {
        operands[i] = 2 * firstGate + i - difference(bytes);
        operands[i + 1] = operands[i] - difference(bytes);
      }
      return new AndInverterGraph(firstGate, operands);
    } catch (BufferUnderflowException e) {
      throw new IOException("the AIGER file ends too soon", e);
    }
  }

  int firstGate() {
    return firstGate;
  }

  int gates() {
    return operands.length / 2;
  }

  /** The literal that a gate takes on side 0 or 1. */
  int operand(int gate, int side) {
    return operands[2 * (gate - firstGate) + side];
  }

  private static String line(ByteBuffer bytes) {
    StringBuilder line = new StringBuilder();
    for (byte next; (next = bytes.get()) != '\n'; ) {
      line.append((char) next);
    }
    return line.toString();
  }

  /** Seven bits a byte, the lowest first. */
  private static int difference(ByteBuffer bytes) {
    byte next = bytes.get();
    return next >= 0 ? next : (next & 0x7f) | difference(bytes) << 7;
  }
}
