package dev.refrain.refactor.reuse;

import dev.refrain.learn.Library;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.program.Entry;
import dev.refrain.program.FormTerms;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.rewrite.Callee;
import dev.refrain.rewrite.Edit;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Uses all the functions of a pure program in one edit, each where it does most. Taken one at a
 * time, a small function's calls would break up the copies of a large one.
 */
public final class UseFunctionsTogether {
  /** Bodies that each call the last twice double in size. */
  private static final int MAX_INLINED_ATOMS = 20_000;

  private final Program program;
  private final Task task;
  private final Set<Global> recursive;

  /** Each function by its body, both as written and with its calls spelled out. */
  private final Map<Abstraction, ExistingFunction> functions = new LinkedHashMap<>();

  private final Map<Global, Optional<Abstraction>> spelledOut = new HashMap<>();
  private final Map<Entry, Term> rewritten;

  /** Plans the calls in those of the chosen forms that none of the functions called needs. */
  public UseFunctionsTogether(Program program, Task task, Predicate<Entry> chosen) {
    this.program = program;
    this.task = task;
    recursive = program.references().recursive();
    program.globals().forEach(this::spellOut);
    Rewriter rewriter = Rewriter.ofSitesOnly(new Library(task, functions.keySet()));
    rewritten = FormTerms.rewritten(program.entries(), rewriter, chosen);
    Set<Entry> barred = new HashSet<>();
    forEachCall(
        (form, call) -> {
          if (!function(call).isCallableFrom(form)) {
            barred.add(form);
          }
        });
    rewritten.keySet().removeAll(barred);
    needed().forEach(global -> rewritten.remove(global.entry()));
  }

  public Edit write(EditBuilder builder) {
    Map<Abstraction, Callee> callees = new HashMap<>();
    forEachCall((form, call) -> callees.put(call.op().abstraction(), function(call).callee()));
    List<Global> known = needed().stream().filter(it -> spellOut(it) != null).toList();
    return builder.call(known, callees, rewritten);
  }

  /** Tells of each planned call its function, and what it saves beside the calls inside it. */
  public void forEachSaving(BiConsumer<Global, Integer> listener) {
    Map<Term, Term> inlined = new HashMap<>();
    forEachCall(
        (form, call) -> {
          Term arguments = call.map(i -> Abstraction.inline(call.child(i), inlined));
          int before = task.pricing().of(Abstraction.inline(call, inlined));
          listener.accept(function(call).global(), before - task.pricing().of(arguments));
        });
  }

  private Set<Global> needed() {
    Set<Global> called = new HashSet<>();
    forEachCall((form, call) -> called.add(function(call).global()));
    return program.references().closure(called);
  }

  private void forEachCall(BiConsumer<Entry, Term> visitor) {
    rewritten.forEach(
        (form, term) ->
            term.forEach(
                part -> {
                  if (part.op().kind() == Op.Kind.LEARNED) {
                    visitor.accept(form, part);
                  }
                }));
  }

  private ExistingFunction function(Term call) {
    return Objects.requireNonNull(functions.get(call.op().abstraction()));
  }

  /** A function's pattern with its calls inlined; null if it has none, or is recursive. */
  private @Nullable Abstraction spellOut(Global global) {
    if (!spelledOut.containsKey(global)) {
      ExistingFunction function = ExistingFunction.of(global, program);
      Abstraction whole = null;
      if (function != null && !recursive.contains(global)) {
        Term inlined = inline(function.abstraction().pattern());
        whole =
            inlined.atoms() > MAX_INLINED_ATOMS ? function.abstraction() : new Abstraction(inlined);
        functions.putIfAbsent(function.abstraction(), function);
        functions.putIfAbsent(whole, function);
      }
      spelledOut.put(global, Optional.ofNullable(whole));
    }
    return Objects.requireNonNull(spelledOut.get(global)).orElse(null);
  }

  private Term inline(Term part) {
    Term term = part.map(i -> inline(part.child(i)));
    boolean isCall = term.op().kind() == Op.Kind.CALL;
    Global global = program.global(isCall ? term.child(0).op() : term.op());
    Abstraction pattern = global == null ? null : spellOut(global);
    if (global == null || pattern == null || term.atoms() > MAX_INLINED_ATOMS) {
      return term;
    }
    Callee callee = Objects.requireNonNull(ExistingFunction.of(global, program)).callee();
    if (callee.constant() == isCall || (isCall && term.arity() != callee.holes().size() + 1)) {
      return term;
    }
    List<Term> arguments = new ArrayList<>();
    for (Parameter parameter : pattern.parameters()) {
      if (parameter.passing() != Parameter.Passing.BY_VALUE) {
        return term;
      }
      int position = callee.holes().indexOf(arguments.size());
      arguments.add(term.child(1 + position).shift(parameter.depth()));
    }
    return Abstraction.inline(Term.of(pattern.call(), arguments::get));
  }
}
