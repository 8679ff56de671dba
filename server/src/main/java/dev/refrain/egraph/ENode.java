package dev.refrain.egraph;

import dev.refrain.term.Op;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An operator over e-classes. */
final class ENode {
  final Op op;
  final int[] children;

  ENode(Op op, int[] children) {
    this.op = op;
    this.children = children;
  }

  ENode canonical(UnionFind classes) {
    int[] found = children;
    for (int i = 0; i < children.length; i++) {
      int child = classes.find(children[i]);
      if (child != children[i]) {
        found = found == children ? children.clone() : found;
        found[i] = child;
      }
    }
    return found == children ? this : new ENode(op, found);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ENode node
        && op.equals(node.op)
        && Arrays.equals(children, node.children);
  }

  @Override
  public int hashCode() {
    int hash = op.hashCode();
    for (int child : children) {
      hash = hash * 0x9E3779B1 + child;
    }
    return hash;
  }
}
