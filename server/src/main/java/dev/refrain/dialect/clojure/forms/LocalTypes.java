package dev.refrain.dialect.clojure.forms;

import dev.refrain.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the static types of one form's locals come from, as its readings have found. */
final class LocalTypes {
  private final Map<Node, Node> hints = new HashMap<>();
  private final Map<Node, Node> values = new HashMap<>();
  private final Set<Node> untyped = new HashSet<>();
  private final Set<Node> hidden = new HashSet<>();
  private final Set<String> mutable = new HashSet<>();

  void hint(Node binder, Node type) {
    hints.put(binder, type);
  }

  /** Notes a local that has the type of its value. */
  void infer(Node binder, Node value) {
    values.put(binder, value);
  }

  void leaveUntyped(Node binder) {
    untyped.add(binder);
  }

  /** Takes back that a local has no type. */
  void forget(Node binder) {
    untyped.remove(binder);
  }

  /** Notes an implied local that has a type all the same. */
  void hide(Node binder) {
    hidden.add(binder);
  }

  void makeMutable(String field) {
    mutable.add(field);
  }

  @Nullable Node hintOf(Node binder) {
    return hints.get(binder);
  }

  @Nullable Node valueOf(Node binder) {
    return values.get(binder);
  }

  boolean isUntyped(Node binder) {
    return (binder.isImplied() && !hidden.contains(binder)) || untyped.contains(binder);
  }

  boolean isMutable(String name) {
    return mutable.contains(name);
  }
}
