package dev.refrain.rewrite;

import dev.refrain.memo.Memo;
import dev.refrain.program.Entry;
import dev.refrain.syntax.Form;
import dev.refrain.text.Span;
import java.util.List;
import java.util.function.Supplier;

/**
 * Remembers each form's sites and checked rewritings for as long as the form lives, so that after a
 * keystroke only the form that changed is worked on again.
 */
public final class EditCache {
  private static final int MAX_PER_FORM = 32;
  private static final int MAX_TOKENS = 256;

  private final Memo<Object, Object> tokens = Memo.recent(MAX_TOKENS);
  private final Memo<Form, Memo<Object, FormEdit>> edits = Memo.weak();
  private final Memo<Form, Memo<List<Object>, List<Span>>> spans = Memo.weak();

  /** A token for a large value that keys share, which is quick to compare and to hash. */
  public Object intern(Object value) {
    return tokens.get(value, unseen -> new Object());
  }

  FormEdit edit(Form form, Object key, Supplier<FormEdit> write) {
    return edits.get(form, unseen -> Memo.recent(MAX_PER_FORM)).get(key, unseen -> write.get());
  }

  /** The sites in a form, which must follow from its term and a cause. */
  public List<Span> spans(Entry entry, Object cause, Supplier<List<Span>> find) {
    return spans
        .get(entry.form(), unseen -> Memo.recent(MAX_PER_FORM))
        .get(List.of(entry.expr().term(), cause), unseen -> find.get());
  }
}
