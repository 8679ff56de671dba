package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The local names in force while a form is lowered. */
public final class Scope {
  public static final int GLOBAL = -1;

  private final List<Node> binders = new ArrayList<>();
  private final Map<String, Integer> levels = new HashMap<>();

  /** The de Bruijn index of a name, or {@link #GLOBAL}. */
  public int indexOf(String name) {
    Integer level = binders.isEmpty() ? null : levels.get(name);
    return level == null ? GLOBAL : binders.size() - 1 - level;
  }

  /** Where a name is bound; null if it is global. */
  public @Nullable Node binderOf(String name) {
    int index = indexOf(name);
    return index == GLOBAL ? null : binders.get(binders.size() - 1 - index);
  }

  public boolean binds(String name) {
    return indexOf(name) != GLOBAL;
  }

  /** Does some work with more names bound, the last of them innermost. */
  public <T> T with(List<Node> names, Supplier<T> work) {
    Integer[] hidden = new Integer[names.size()];
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = levels.put(names.get(i).text(), binders.size());
      binders.add(names.get(i));
    }
    T result = work.get();
    for (int i = hidden.length - 1; i >= 0; i--) {
      String name = binders.remove(binders.size() - 1).text();
      if (hidden[i] == null) {
        levels.remove(name);
      } else {
        levels.put(name, hidden[i]);
      }
    }
    return result;
  }
}
