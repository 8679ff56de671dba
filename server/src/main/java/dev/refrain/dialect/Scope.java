package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol.Namespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The local names in force while a form is lowered. */
public final class Scope {
  public static final int GLOBAL = -1;

  private final List<Node> binders = new ArrayList<>();
  private final Map<String, Integer> levels = new HashMap<>();

  /** The binders of other namespaces than that of values. */
  private final Map<Node, Namespace> namespaces = new HashMap<>();

  private final String sigil;
  private final UnaryOperator<String> canonical;

  /**
   * With a sigil, the binder {@code x} is what {@code $x} means, and a plain {@code x} is a global.
   */
  public Scope(String sigil) {
    this(sigil, UnaryOperator.identity());
  }

  /** The function gives one spelling for all those of a name. */
  public Scope(String sigil, UnaryOperator<String> canonical) {
    this.canonical = canonical;
    this.sigil = sigil;
  }

  /** Says in which namespace a binder will bind. */
  public void declare(Node binder, Namespace namespace) {
    if (namespace != Namespace.VALUE) {
      namespaces.put(binder, namespace);
    }
  }

  private String key(String spelling, Namespace namespace) {
    String name = canonical.apply(spelling);
    return namespace == Namespace.VALUE ? name : name + " " + namespace;
  }

  private String key(Node binder) {
    return key(
        sigil.isEmpty() ? binder.text() : sigil + binder.text(),
        namespaces.getOrDefault(binder, Namespace.VALUE));
  }

  /** The number of binders in force. */
  public int depth() {
    return binders.size();
  }

  public List<Node> binders() {
    return List.copyOf(binders);
  }

  /** The de Bruijn index of a name, or {@link #GLOBAL}. */
  public int indexOf(String name, Namespace namespace) {
    Integer level = binders.isEmpty() ? null : levels.get(key(name, namespace));
    return level == null ? GLOBAL : binders.size() - 1 - level;
  }

  /** Where a name is bound; null if it is global. */
  public @Nullable Node binderOf(String name, Namespace namespace) {
    int index = indexOf(name, namespace);
    return index == GLOBAL ? null : binders.get(binders.size() - 1 - index);
  }

  public boolean binds(String name) {
    return indexOf(name, Namespace.VALUE) != GLOBAL;
  }

  /** Does some work with more names bound, the last of them innermost. */
  public <T> T with(List<Node> names, Supplier<T> work) {
    Integer[] hidden = new Integer[names.size()];
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = levels.put(key(names.get(i)), binders.size());
      binders.add(names.get(i));
    }
    T result = work.get();
    for (int i = hidden.length - 1; i >= 0; i--) {
      String name = key(binders.remove(binders.size() - 1));
      if (hidden[i] == null) {
        levels.remove(name);
      } else {
        levels.put(name, hidden[i]);
      }
    }
    return result;
  }
}
