package dev.refrain.learn.antiunify;

import dev.refrain.learn.Position;
import dev.refrain.learn.SearchGraph;
import dev.refrain.term.Effect;
import dev.refrain.term.FreeVariables;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a generalization into a function body. Anti-unification knows nothing of scopes or guards,
 * so this is where an outer local becomes a parameter and a guarded argument is deferred.
 */
final class PatternBuilder {
  /** Occurrences share a parameter if they stand for the same classes in the same scope. */
  private record Key(long classes, int depth, boolean deferred) {}

  private final SearchGraph space;
  private final List<Key> parameters = new ArrayList<>();

  private PatternBuilder(SearchGraph space) {
    this.space = space;
  }

  /** The body; null if no function that the language and the arity allow has this shape. */
  static @Nullable Term body(Generalization pattern, SearchGraph space) {
    PatternBuilder builder = new PatternBuilder(space);
    Term body = builder.build(pattern, Position.ROOT);
    long deferred = builder.parameters.stream().filter(Key::deferred).count();
    boolean allowed =
        builder.parameters.size() <= space.maxArity() && deferred <= space.maxDeferred();
    return body != null && allowed && body.op().canBeSite() && !body.op().isLink() ? body : null;
  }

  private @Nullable Term build(Generalization part, Position position) {
    Op op = part.op;
    if (position.depth() > FreeVariables.MAX_DEPTH) {
      return null;
    }
    if (op == null && !part.isVariable()) {
      return space.cheapest().term(Generalization.left(part.classes));
    }
    if (op == null
        || op.staysInPlace()
        || (op.kind() == Op.Kind.VARIABLE && op.index() >= position.depth())) {
      return space.takesArgument(position) ? parameter(part.classes, position) : null;
    }
    Term[] children = new Term[op.arity()];
    for (int i = 0; i < children.length; i++) {
      Term child = build(part.children[i], position.child(op, i));
      if (child == null) {
        return null;
      }
      children[i] = child;
    }
    return Term.of(op, children);
  }

  private @Nullable Term parameter(long classes, Position position) {
    Term left = space.graph().witness(Generalization.left(classes));
    Term right = space.graph().witness(Generalization.right(classes));
    long free = left.free() | right.free();
    long variables = FreeVariables.inside(free, position.depth());
    if ((variables & position.pinned()) != 0) {
      return null;
    }
    Key byValue = new Key(classes, free == 0 ? 0 : position.depth(), false);
    boolean guarded = position.needsValue() && left.effect().max(right.effect()) != Effect.VALUE;
    boolean deferred = variables != 0 || (guarded && !parameters.contains(byValue));
    Key key = new Key(classes, byValue.depth, deferred);
    if (!parameters.contains(key)) {
      parameters.add(key);
    }
    int number = parameters.indexOf(key);
    Op op =
        deferred
            ? Op.deferredParameter(number, Long.bitCount(variables), space.pricing().unknownCall())
            : Op.parameter(number);
    return Term.ofParameter(op, variables);
  }
}
