package dev.refrain.refactor.edit;

import dev.refrain.syntax.Form;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers each form's checked rewritings for as long as the form lives, so that after a keystroke
 * only the form that changed is written and checked again.
 */
public final class EditCache {
  private static final int MAX_PER_FORM = 24;
  private static final int MAX_TOKENS = 256;

  /** Least recently used first. */
  private final Map<Object, Object> tokens = new LinkedHashMap<>(16, 0.75f, true);

  private final Map<Form, Map<Object, FormEdit>> edits = new WeakHashMap<>();

  /** A token for a large value that keys share, which is quick to compare and to hash. */
  synchronized Object intern(Object value) {
    if (tokens.size() == MAX_TOKENS) {
      tokens.remove(tokens.keySet().iterator().next());
    }
    return tokens.computeIfAbsent(value, unused -> new Object());
  }

  synchronized @Nullable FormEdit get(Form form, Object key) {
    return edits.getOrDefault(form, Map.of()).get(key);
  }

  synchronized void put(Form form, Object key, FormEdit edit) {
    Map<Object, FormEdit> ofForm = edits.computeIfAbsent(form, unused -> new HashMap<>());
    if (ofForm.size() == MAX_PER_FORM) {
      ofForm.clear();
    }
    ofForm.put(key, edit);
  }
}
