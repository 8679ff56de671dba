package dev.refrain.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells which operators some rules declare to associate. */
public final class Variadics {
  private record Key(Op op, @Nullable Op head) {}

  private final Map<Symbol, Rule> laws = new HashMap<>();
  private final Map<Key, Optional<Variadic>> known = new ConcurrentHashMap<>();

  public Variadics(List<Rule> rules) {
    for (Rule rule : rules) {
      if (!rule.rewrites()) {
        laws.merge(
            rule.left().op().symbol(),
            rule,
            (one, other) -> one.law().compareTo(other.law()) < 0 ? other : one);
      }
    }
  }

  public boolean isEmpty() {
    return laws.isEmpty();
  }

  public @Nullable Variadic of(Term term) {
    return term.arity() < 2 ? null : of(term.op(), term.child(0).op());
  }

  /**
   * What an operator with this first child is; null unless it associates and has two operands or
   * more.
   */
  public @Nullable Variadic of(Op op, Op firstChild) {
    boolean call = op.kind() == Op.Kind.CALL;
    if (op.arity() < (call ? 3 : 2)
        || (call
            && (firstChild.kind() != Op.Kind.ATOM || !laws.containsKey(firstChild.symbol())))) {
      return null;
    }
    return known
        .computeIfAbsent(new Key(op, call ? firstChild : null), this::classify)
        .orElse(null);
  }

  private Optional<Variadic> classify(Key key) {
    Op op = key.op;
    int first = key.head == null ? 0 : 1;
    Rule law =
        laws.get(
            key.head != null ? key.head.symbol() : Symbol.topLevel(Template.keyword(op.name())));
    Premise premise = op.premise();
    // A premise lists the types of the result and of the children, up to the last that differs.
    boolean oneType = premise == null || premise.facts().size() <= first + 2;
    boolean plain =
        key.head == null
            ? op.name().startsWith(Template.variadic(Template.keyword(op.name()), op.arity()))
            : op.name().isEmpty() && op.slot(1).equals(op.slot(2));
    for (int i = 0; i < op.arity(); i++) {
      plain &= op.slot(i).binds() == 0 && (i <= first || op.slot(i).equals(op.slot(first + 1)));
    }
    return law != null && oneType && plain && !op.keepsItsShape()
        ? Optional.of(new Variadic(law, op.resized(first + 2), key.head))
        : Optional.empty();
  }
}
