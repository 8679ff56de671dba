package dev.refrain.learn.antiunify;

import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that matches two classes. Each of its variables is named by the pair of classes that it
 * stands for, so equal differences share a variable without any bookkeeping.
 */
final class Generalization {
  private static final long[] NO_VARIABLES = {};
  private static final Generalization[] NO_CHILDREN = {};

  /** Null for a variable, and for a class taken whole. */
  final @Nullable Op op;

  final Generalization[] children;

  /** The two classes it generalises, as {@link #pair} packs them. */
  final long classes;

  /** Its variables, in order of first occurrence. */
  final long[] variables;

  final int size;

  private Generalization(
      @Nullable Op op, Generalization[] children, long classes, long[] variables, int size) {
    this.op = op;
    this.children = children;
    this.classes = classes;
    this.variables = variables;
    this.size = size;
  }

  static long pair(int left, int right) {
    return (long) left << 32 | right;
  }

  static int left(long pair) {
    return (int) (pair >> 32);
  }

  static int right(long pair) {
    return (int) pair;
  }

  static Generalization variable(long classes) {
    return new Generalization(null, NO_CHILDREN, classes, new long[] {classes}, 1);
  }

  /** The cheapest term of a class that both sides have. */
  static Generalization whole(int eclass, int cost) {
    return new Generalization(null, NO_CHILDREN, pair(eclass, eclass), NO_VARIABLES, cost);
  }

  /** An operator that has no children yet. */
  static Generalization of(Op op, long classes, int price) {
    return new Generalization(op, NO_CHILDREN, classes, NO_VARIABLES, price);
  }

  /** This with one more child; null if that makes too many variables. */
  @Nullable Generalization plus(Generalization child, int maxVariables) {
    long[] all = variables;
    for (long variable : child.variables) {
      if (indexOf(all, variable) < 0) {
        if (all.length == maxVariables) {
          return null;
        }
        all = Arrays.copyOf(all, all.length + 1);
        all[all.length - 1] = variable;
      }
    }
    Generalization[] more = Arrays.copyOf(children, children.length + 1);
    more[children.length] = child;
    return new Generalization(op, more, classes, all, size + child.size);
  }

  boolean isVariable() {
    return op == null && variables.length > 0;
  }

  /** Whether this is no larger than the other and needs no argument that the other does not. */
  boolean dominates(Generalization other) {
    for (long variable : variables) {
      if (indexOf(other.variables, variable) < 0) {
        return false;
      }
    }
    return size <= other.size;
  }

  /** A hash that patterns share if they differ only in the names of their variables. */
  long shape() {
    return shape(variables);
  }

  private long shape(long[] numbering) {
    if (op == null) {
      return isVariable() ? -1 - indexOf(numbering, classes) : left(classes);
    }
    long hash = op.fingerprint();
    for (Generalization child : children) {
      hash = Term.mix(hash, child.shape(numbering));
    }
    return hash;
  }

  private static int indexOf(long[] values, long value) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] == value) {
        return i;
      }
    }
    return -1;
  }
}
