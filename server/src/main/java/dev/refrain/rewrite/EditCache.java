package dev.refrain.rewrite;

import dev.refrain.program.Entry;
import dev.refrain.syntax.Form;
import dev.refrain.term.Term;
import dev.refrain.text.Recent;
import dev.refrain.text.Span;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers each form's sites and checked rewritings for as long as the form lives, so that after a
 * keystroke only the form that changed is worked on again.
 */
public final class EditCache {
  private static final int MAX_PER_FORM = 32;
  private static final int MAX_TOKENS = 256;

  private record Sites(Term form, Term cause) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Sites that && form.equals(that.form) && cause.equals(that.cause);
    }

    @Override
    public int hashCode() {
      return 31 * form.hashCode() + cause.hashCode();
    }
  }

  private final Map<Object, Object> tokens = new Recent<>(MAX_TOKENS);
  private final Map<Form, Map<Object, FormEdit>> edits = new WeakHashMap<>();
  private final Map<Form, Map<Sites, List<Span>>> spans = new WeakHashMap<>();

  /** A token for a large value that keys share, which is quick to compare and to hash. */
  public synchronized Object intern(Object value) {
    return tokens.computeIfAbsent(value, unused -> new Object());
  }

  synchronized @Nullable FormEdit get(Form form, Object key) {
    return edits.getOrDefault(form, Map.of()).get(key);
  }

  synchronized void put(Form form, Object key, FormEdit edit) {
    edits.computeIfAbsent(form, unused -> new Recent<>(MAX_PER_FORM)).put(key, edit);
  }

  /** The sites in a form, which must follow from its term and one other. */
  public List<Span> spans(Entry entry, Term cause, Supplier<List<Span>> find) {
    Sites key = new Sites(entry.expr().term(), cause);
    List<Span> known;
    synchronized (this) {
      known = spans.getOrDefault(entry.form(), Map.of()).get(key);
    }
    if (known == null) {
      known = find.get();
      synchronized (this) {
        spans.computeIfAbsent(entry.form(), unused -> new Recent<>(MAX_PER_FORM)).put(key, known);
      }
    }
    return known;
  }
}
