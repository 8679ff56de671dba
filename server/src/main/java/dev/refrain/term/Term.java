package dev.refrain.term;

import dev.refrain.text.ArrayView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An expression without names for its local variables. Terms are hash-consed: two that differ only
 * by renaming are the same object.
 */
public final class Term implements Comparable<Term> {
  private static final Interner<Term> INTERNER = new Interner<>(Term::sameAs);
  private static final Term[] NO_CHILDREN = {};

  private final Op op;
  private final Term[] children;
  private final long fingerprint;
  private final long free;
  private final int atoms;
  private final Effect effect;
  private final boolean hasParameter;
  private final boolean hasLearnedCall;

  private Term(Op op, Term[] children) {
    this.op = op;
    this.children = children;
    long hash = op.fingerprint();
    long freeVariables = FreeVariables.of(op);
    long size = op.atoms();
    Effect most = op.effect();
    boolean parameter = op.isParameter();
    boolean learnedCall = op.kind() == Op.Kind.LEARNED;
    for (int i = 0; i < children.length; i++) {
      Term child = children[i];
      Slot slot = op.slot(i);
      hash = mix(hash, child.fingerprint);
      freeVariables |= FreeVariables.outside(child.free, slot.binds());
      size += child.atoms;
      parameter |= child.hasParameter;
      learnedCall |= child.hasLearnedCall;
      most = slot.timing() == Slot.Timing.DELAYED ? most : most.max(child.effect);
    }
    fingerprint = hash;
    free = freeVariables;
    atoms = (int) Math.min(size, Integer.MAX_VALUE);
    effect = most;
    hasParameter = parameter;
    hasLearnedCall = learnedCall;
  }

  /** The term takes the array for its own. */
  public static Term of(Op op, Term... children) {
    if (children.length != op.arity()) {
      throw new IllegalArgumentException(op + " has " + op.arity() + " children");
    }
    return children.length == 0 ? op.leaf() : INTERNER.intern(new Term(op, children));
  }

  /** The one term of an operator without children, which that operator keeps. */
  static Term leaf(Op op) {
    return new Term(op, NO_CHILDREN);
  }

  public static Term of(Op op, IntFunction<Term> child) {
    Term[] children = new Term[op.arity()];
    for (int i = 0; i < children.length; i++) {
      children[i] = child.apply(i);
    }
    return of(op, children);
  }

  /** A parameter. If it is deferred, it is called with these variables, outermost first. */
  public static Term ofParameter(Op parameter, long variables) {
    Term[] passed = new Term[parameter.arity()];
    long left = variables;
    for (int i = passed.length - 1; i >= 0; i--, left &= left - 1) {
      passed[i] = of(Op.variable(Long.numberOfTrailingZeros(left), Effect.VALUE));
    }
    return of(parameter, passed);
  }

  public Op op() {
    return op;
  }

  public int arity() {
    return children.length;
  }

  public Term child(int index) {
    return children[index];
  }

  public List<Term> children() {
    return ArrayView.of(children, 0);
  }

  /** The links of the run that starts here, each with a statement as its first child. */
  public List<Term> links() {
    List<Term> links = new ArrayList<>();
    for (Term link = this; link.op.isLink(); link = link.child(1)) {
      links.add(link);
    }
    return links;
  }

  /** Those of the run that starts here; none if this is an expression. */
  public List<Term> statements() {
    return links().stream().map(link -> link.child(0)).toList();
  }

  /** The same operator over other children. */
  public Term map(IntFunction<Term> child) {
    return children.length == 0 ? this : of(op, child);
  }

  /** The set of free variables, as {@link FreeVariables} encodes it. */
  public long free() {
    return free;
  }

  public int atoms() {
    return atoms;
  }

  public Effect effect() {
    return effect;
  }

  public boolean hasParameter() {
    return hasParameter;
  }

  public boolean hasLearnedCall() {
    return hasLearnedCall;
  }

  /** A hash of the structure that is the same in every run. */
  public long fingerprint() {
    return fingerprint;
  }

  /** Visits this term and each occurrence of one inside it, outermost and leftmost first. */
  public void forEach(Consumer<Term> visitor) {
    visitor.accept(this);
    for (Term child : children) {
      child.forEach(visitor);
    }
  }

  /** Whether this term or one inside it passes a test. */
  public boolean contains(Predicate<Term> test) {
    if (test.test(this)) {
      return true;
    }
    for (Term child : children) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** Replaces each free variable {@code i} by {@code replacement(i)}, avoiding capture. */
  public Term substitute(IntFunction<Term> replacement) {
    return rebind(0, (variable, depth) -> replacement.apply(variable.index() - depth).shift(depth));
  }

  /** The term as seen from under so many more binders, or fewer if none of those is used. */
  public Term shift(int distance) {
    return distance == 0
        ? this
        : rebind(
            0,
            (variable, depth) -> of(Op.variable(variable.index() + distance, variable.effect())));
  }

  private interface Rebinding {
    Term apply(Op variable, int depth);
  }

  private Term rebind(int depth, Rebinding rebinding) {
    if (FreeVariables.outside(free, depth) == 0) {
      return this;
    }
    if (op.kind() == Op.Kind.VARIABLE) {
      return op.index() < depth ? this : rebinding.apply(op, depth);
    }
    return map(i -> children[i].rebind(depth + op.slot(i).binds(), rebinding));
  }

  /** Folds a value into a fingerprint. */
  public static long mix(long hash, long value) {
    long mixed = (hash * 0x9E3779B97F4A7C15L + value + 1) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 31);
  }

  private boolean sameAs(Term other) {
    boolean same = op.equals(other.op);
    for (int i = 0; same && i < children.length; i++) {
      same = children[i].equals(other.children[i]);
    }
    return same;
  }

  /** Smaller terms first, then an arbitrary order that is the same in every run. */
  @Override
  public int compareTo(Term other) {
    if (atoms != other.atoms) {
      return Integer.compare(atoms, other.atoms);
    }
    return fingerprint != other.fingerprint || equals(other)
        ? Long.compare(fingerprint, other.fingerprint)
        : compareHomes(other);
  }

  /** Tells apart terms that are spelled alike in two modules. */
  private int compareHomes(Term other) {
    int order = op.symbol().home().compareTo(other.op.symbol().home());
    for (int i = 0; order == 0 && i < Math.min(arity(), other.arity()); i++) {
      order = children[i].compareTo(other.children[i]);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint);
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    if (op.kind() == Op.Kind.FORM || op.kind() == Op.Kind.PART) {
      Template.write(op.name(), out, i -> out.append(children[i]), i -> out.append('_'));
      return out.toString();
    }
    out.append(op);
    if (op.kind() == Op.Kind.OPAQUE
        || (children.length == 0 && op.kind() != Op.Kind.DEFERRED_PARAMETER)) {
      return out.toString();
    }
    for (Term child : children) {
      out.append(out.isEmpty() ? "" : " ").append(child);
    }
    return "(" + out + ")";
  }
}
