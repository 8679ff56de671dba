package dev.refrain.rewrite;

import dev.refrain.egraph.Prover;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Rejection;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import dev.refrain.text.Lines;
import dev.refrain.text.TextEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites forms to call some functions, and keeps only the rewritings that pass the check. */
public final class CallEditor {
  private static final int MAX_COLUMN = 200;

  /** All that a form's rewriting depends on, beside the form. */
  private record Key(Object functions, Term term, int column, String lineEnding) {}

  private final Program program;
  private final Map<Abstraction, Callee> callees;
  private final EditCheck check;
  private final Cancellation cancellation;
  private final Aligner aligner = new Aligner();

  public CallEditor(
      Program program,
      Map<Abstraction, Callee> callees,
      EditCheck check,
      Cancellation cancellation) {
    this.program = program;
    this.callees = callees;
    this.check = check;
    this.cancellation = cancellation;
  }

  /** For a batch: the equations are applied to all forms at once, and not told apart by site. */
  public Map<Entry, FormEdit> editTogether(Map<Entry, Term> rewritten) {
    Map<Entry, FormEdit> edits = new LinkedHashMap<>();
    rewritten.forEach(
        (entry, term) -> {
          FormEdit edit = edit(entry, key(callees, entry, term), false);
          if (edit != null) {
            edits.put(entry, edit);
          }
        });
    Set<Prover.Claim> unproved =
        check.prover(cancellation).unproved(edits.values().stream().map(FormEdit::claim).toList());
    for (Entry entry : rewritten.keySet()) {
      FormEdit edit = edits.get(entry);
      if (edit == null || unproved.contains(edit.claim())) {
        edits.remove(entry);
        logDropped(entry);
      }
    }
    return edits;
  }

  /**
   * For an editor: each form is judged alone, so its verdict can be cached.
   *
   * @param functions equal for two calls only if the callees and the check's premises are
   */
  public Map<Entry, FormEdit> editEach(
      Map<Entry, Term> rewritten, Object functions, EditCache cache) {
    Map<Entry, FormEdit> edits = new LinkedHashMap<>();
    rewritten.forEach(
        (entry, term) -> {
          Key key = key(functions, entry, term);
          FormEdit edit = cache.get(entry.form(), key);
          if (edit == null) {
            edit = edit(entry, key, true);
            if (edit == null
                || !check.prover(cancellation).unproved(List.of(edit.claim())).isEmpty()) {
              logDropped(entry);
              return;
            }
            cache.put(entry.form(), key, edit);
          }
          edits.put(entry, edit);
        });
    return edits;
  }

  private static Key key(Object functions, Entry entry, Term term) {
    String text = entry.source().text();
    int offset = entry.placed().offset();
    String before = text.substring(Math.max(0, offset - MAX_COLUMN), offset);
    return new Key(
        functions, term, Lines.column(before, before.length()), entry.source().tree().lineEnding());
  }

  private @Nullable FormEdit edit(Entry entry, Key key, boolean explain) {
    cancellation.check();
    FormWriter writer =
        new FormWriter(
            entry.form(), key.column, key.lineEnding, program.dialect().lexicon(), callees);
    List<TextEdit> edits = writer.rewrite(aligner.align(key.term, entry.expr()));
    EditCheck.Reading reading = check.read(entry, TextEdit.apply(entry.form().text(), edits));
    if (reading == null) {
      return null;
    }
    boolean literal = reading.claim().before().equals(reading.claim().after());
    List<FormEdit.Call> calls = new ArrayList<>();
    for (FormWriter.Call call : writer.calls()) {
      List<String> equations =
          explain && !literal
              ? check.prover(cancellation).explain(List.of(check.claim(call)))
              : List.of();
      calls.add(new FormEdit.Call(call.span(), call.text(), equations));
    }
    return new FormEdit(
        edits, calls, entry.expr().term().atoms() - reading.atoms(), reading.claim());
  }

  private static void logDropped(Entry entry) {
    String place = entry.source().place(entry.placed().offset());
    Rejection.report("the rewriting at " + place + " failed its check", entry.form().text());
  }
}
