package dev.refrain.egraph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/** The nodes of a growing e-graph, each once, in flat arrays and in the order of their creation. */
final class NodeTable {
  private static final int OWNER = 0;
  private static final int OP = 1;
  private static final int ARITY = 2;
  private static final int CHILDREN = 3;

  /** A node is known by where it starts here. */
  private final IntArrayList cells = new IntArrayList(256);

  /** Open addressing. A slot holds a node plus one, or 0. */
  private int[] slots = new int[128];

  private int count;

  int count() {
    return count;
  }

  /** Where the nodes end. The first is at 0. */
  int end() {
    return cells.elementsCount;
  }

  int next(int node) {
    return node + CHILDREN + arity(node);
  }

  int owner(int node) {
    return cells.buffer[node + OWNER];
  }

  int op(int node) {
    return cells.buffer[node + OP];
  }

  int arity(int node) {
    return cells.buffer[node + ARITY];
  }

  int child(int node, int index) {
    return cells.buffer[node + CHILDREN + index];
  }

  /** Adds a node to a class and returns that, unless the node is known: then its own class. */
  int add(int owner, int op, int[] children) {
    if (2 * count >= slots.length) {
      slots = new int[4 * slots.length];
      for (int node = 0; node < end(); node = next(node)) {
        slots[slotOf(node)] = node + 1;
      }
    }
    int node = end();
    cells.ensureCapacity(node + CHILDREN + children.length);
    int[] buffer = cells.buffer;
    buffer[node + OWNER] = owner;
    buffer[node + OP] = op;
    buffer[node + ARITY] = children.length;
    for (int i = 0; i < children.length; i++) {
      buffer[node + CHILDREN + i] = children[i];
    }
    return keepLast();
  }

  /** Takes in the node that was written past the end, unless it has a twin. Returns the class. */
  private int keepLast() {
    int node = end();
    int slot = slotOf(node);
    if (slots[slot] == 0) {
      slots[slot] = node + 1;
      cells.elementsCount = next(node);
      count++;
    }
    return owner(slots[slot] - 1);
  }

  /** Hears of two classes that have turned out to hold the same node. */
  interface Twins {
    void found(int one, int other);
  }

  /** Renames every child to its canonical class, and keeps the first of nodes that become equal. */
  void canonicalize(UnionFind classes, Twins twins) {
    int[] buffer = cells.buffer;
    int oldEnd = end();
    Arrays.fill(slots, 0);
    cells.elementsCount = 0;
    count = 0;
    for (int from = 0; from < oldEnd; ) {
      int to = end();
      int owner = buffer[from + OWNER];
      int length = CHILDREN + buffer[from + ARITY];
      for (int i = 0; i < length; i++) {
        buffer[to + i] = i < CHILDREN ? buffer[from + i] : classes.find(buffer[from + i]);
      }
      from += length;
      int first = keepLast();
      if (first != owner) {
        twins.found(first, owner);
      }
    }
  }

  /** The slot that holds the node's twin, or the empty one where it belongs. */
  private int slotOf(int node) {
    int[] buffer = cells.buffer;
    int length = CHILDREN + buffer[node + ARITY];
    int hash = 0;
    for (int i = OP; i < length; i++) {
      hash = (hash + buffer[node + i]) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      int other = slots[slot] - 1;
      int same = OP;
      while (other >= 0 && same < length && buffer[other + same] == buffer[node + same]) {
        same++;
      }
      if (other < 0 || same == length) {
        return slot;
      }
    }
  }
}
