package dev.refrain.rewrite;

import static java.util.Objects.requireNonNull;

import dev.refrain.code.Code;
import dev.refrain.egraph.Prover;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.rewrite.print.Spelling;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rewrites forms to call some functions, and keeps only the rewritings that are verified. */
public final class CallEditor {
  /** All that a form's rewriting depends on, beside the form. */
  private record Key(Object functions, Object file, Term term, int column, boolean tabs) {}

  private final Program program;
  private final Map<Abstraction, Callee> callees;
  private final Verifier verifier;
  private final Cancellation cancellation;
  private final Aligner aligner = new Aligner();
  private final List<Refusal> refusals = new ArrayList<>();

  public CallEditor(
      Program program,
      Map<Abstraction, Callee> callees,
      Verifier verifier,
      Cancellation cancellation) {
    this.program = program;
    this.callees = callees;
    this.verifier = verifier;
    this.cancellation = cancellation;
  }

  /** For a batch: the equations are applied to all forms at once, and not told apart by site. */
  public Map<Entry, FormEdit> editTogether(Map<Entry, Term> rewritten) {
    Map<Entry, FormEdit> edits = new LinkedHashMap<>();
    rewritten.forEach(
        (entry, term) -> {
          try {
            edits.put(entry, edit(entry, term, false));
          } catch (Refusal refusal) {
            refusals.add(refusal);
          }
        });
    Set<Prover.Claim> unproved = unproved(edits.values());
    for (Entry entry : List.copyOf(edits.keySet())) {
      if (unproved.contains(requireNonNull(edits.get(entry)).claim())) {
        edits.remove(entry);
        refusals.add(notProved(entry));
      }
    }
    return edits;
  }

  /**
   * For an editor: each form is judged alone, so its verdict can be cached.
   *
   * @param functions equal for two calls only if the callees and the verifier's premises are
   */
  public Map<Entry, FormEdit> editEach(
      Map<Entry, Term> rewritten, Object functions, EditCache cache) {
    Map<Entry, FormEdit> edits = new LinkedHashMap<>();
    Map<Path, Object> files = new HashMap<>();
    rewritten.forEach(
        (entry, term) -> {
          Object file =
              files.computeIfAbsent(
                  entry.source().path(),
                  path ->
                      cache.intern(
                          List.of(program.lowering(path), entry.source().tree().lineEnding())));
          Key key =
              new Key(
                  functions,
                  file,
                  term,
                  CodeReader.columnOf(entry),
                  Printer.indentsWithTabs(entry));
          try {
            edits.put(entry, cache.edit(entry.form(), key, () -> provedEdit(entry, term)));
          } catch (Refusal refusal) {
            refusals.add(refusal);
          }
        });
    return edits;
  }

  /** Why forms were left as they are. */
  public List<Refusal> refusals() {
    return refusals;
  }

  private FormEdit provedEdit(Entry entry, Term term) {
    FormEdit edit = edit(entry, term, true);
    if (!unproved(List.of(edit)).isEmpty()) {
      throw notProved(entry);
    }
    return edit;
  }

  private FormEdit edit(Entry entry, Term term, boolean explain) {
    cancellation.check();
    Alignment form = aligner.align(term, entry.expr());
    form.forEachCall(this::requireOrderKept);
    Page page = Page.of(program, entry);
    Code code = new TermWriter(page, new CodeReader(page, entry), callees, List.of()).write(form);
    Printer.Printed printed = Printer.form(page, entry, Spelling.keepingOuterNames(page, code));
    Term reworded = reworded(entry, term, entry.expr().term(), new ArrayList<>());
    Verifier.Reading reading =
        verifier.check(entry, reworded, TextEdit.apply(entry.form().text(), printed.edits()));
    boolean literal = reading.claim().before().equals(reading.claim().after());
    List<FormEdit.Call> calls = new ArrayList<>();
    form.forEachCall(
        call -> {
          String text = printed.replacements().get(call.replaced());
          List<String> equations =
              new ArrayList<>(explain && !literal ? equations(call, reading.claim()) : List.of());
          if (!reworded.equals(entry.expr().term())) {
            reworded(entry, call.term, requireNonNull(call.source).term(), equations);
          }
          calls.add(
              new FormEdit.Call(
                  call.replaced(), text != null ? text : abridged(page, call), equations));
        });
    calls.sort(
        Comparator.comparingInt((FormEdit.Call call) -> call.span().start())
            .thenComparing(call -> -call.span().end()));
    return new FormEdit(
        printed.edits(),
        calls,
        entry.expr().term().atoms() - reading.atoms(),
        reading.claim(),
        reading.moved());
  }

  /**
   * Some code in the words of the functions that are to replace it. Adds the equations for that.
   */
  private Term reworded(Entry entry, Term rewritten, Term code, List<String> equations) {
    if (program.dialect().paraphrases().isEmpty()) {
      return code;
    }
    Rewordings rewordings = new Rewordings(program, entry.source().path());
    Term reworded = rewordings.after(Abstraction.inline(rewritten), code);
    equations.addAll(rewordings.equations());
    return reworded;
  }

  /** A chosen order of the parameters must not swap an argument that writes with any that runs. */
  private void requireOrderKept(Alignment call) {
    if (!call.op().abstraction().allowsOrder(call.term.children(), callee(call).holes())) {
      throw new Refusal("in this order the arguments of a call would have their effects swapped");
    }
  }

  private String abridged(Page page, Alignment call) {
    Code code = page.builder().call(callee(call).name(), List.of(Code.atom("…")));
    return Printer.flat(code.allTokens());
  }

  private Callee callee(Alignment call) {
    return requireNonNull(callees.get(call.op().abstraction()));
  }

  private List<String> equations(Alignment call, Prover.Claim ofForm) {
    Term site = requireNonNull(call.source).term();
    Prover.Claim claim =
        call.replacesSomeOperands() ? ofForm : verifier.claim(site, Abstraction.inline(call.term));
    return verifier.prover(cancellation).explain(List.of(claim));
  }

  private Set<Prover.Claim> unproved(Collection<FormEdit> edits) {
    return verifier.prover(cancellation).unproved(edits.stream().map(FormEdit::claim).toList());
  }

  /** The prover has a budget, so this need not be anybody's fault. */
  private static Refusal notProved(Entry entry) {
    String place = entry.source().place(entry.placed().offset());
    return new Refusal("the equations were not shown to allow the edit at " + place);
  }
}
