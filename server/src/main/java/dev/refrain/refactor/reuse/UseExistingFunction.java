package dev.refrain.refactor.reuse;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Source;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.placement.Wiring;
import dev.refrain.program.Cursor;
import dev.refrain.program.Entry;
import dev.refrain.program.FormTerms;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.rewrite.Edit;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Use existing function: code that spells out a definition's body becomes a call.
 *
 * <pre>
 * (define (square x) (* x x))   →   (define (square x) (* x x))
 * (+ (* n n) 1)                     (+ (square n) 1)
 * </pre>
 */
public final class UseExistingFunction {
  private final Program program;
  private final FileSet files;
  private final @Nullable Path library;
  private final Function<Entry, Task> tasks;
  private final EditBuilder builder;

  /** The tasks give, for each sound form, one that has it. */
  public UseExistingFunction(
      Program program,
      FileSet files,
      @Nullable Path library,
      Function<Entry, Task> tasks,
      EditBuilder builder) {
    this.files = files;
    this.library = library;
    this.program = program;
    this.tasks = tasks;
    this.builder = builder;
  }

  /** For each function that fits at the cursor: its use there, and everywhere if that is more. */
  public List<Reuse> at(Cursor cursor, Cancellation cancellation) {
    List<Reuse> reuses = new ArrayList<>();
    for (Global global :
        files.files().stream().flatMap(it -> program.globalsIn(it).stream()).toList()) {
      cancellation.check();
      boolean first = global.equals(program.global(global.symbol()));
      ExistingFunction function = first ? ExistingFunction.of(global, program) : null;
      if (function != null && mayFit(function, cursor) && isCallable(function, cursor.entry())) {
        reuses.addAll(at(cursor, function));
      }
    }
    reuses.sort(Comparator.comparing(Reuse::everywhere).thenComparing(reuse -> -reuse.saving()));
    return reuses;
  }

  /** A function's use in all of the chosen forms; null if no code can spell it out. */
  public @Nullable Reuse everywhere(Global global, Predicate<Entry> chosen) {
    ExistingFunction function = ExistingFunction.of(global, program);
    return function == null ? null : reuse(function, true, everywhere(function, chosen));
  }

  /**
   * With effects, a file may run its code before another has loaded, unless that is the library.
   */
  private boolean isCallable(ExistingFunction function, Entry caller) {
    Source home = function.global().entry().source();
    if (program.dialect().modules().loadsOnDemand()) {
      Wiring wiring = new Wiring(program, home.path(), function.global().name());
      return wiring.connect(caller.locate(caller.datum().span()))
          && function.isCallableFrom(caller);
    }
    List<Source> order = program.dialect().hasStaticDefinitions() ? List.of() : program.sources();
    boolean loaded =
        order.isEmpty()
            || home.equals(caller.source())
            || (library == null
                ? order.indexOf(home) < order.indexOf(caller.source())
                : home.path().equals(library));
    Global named = program.global(caller.source().path(), function.global().name());
    return loaded && function.global().equals(named) && function.isCallableFrom(caller);
  }

  private boolean mayFit(ExistingFunction function, Cursor cursor) {
    Op root = function.abstraction().pattern().op();
    return !builder.options().rules().isEmpty()
        || cursor.enclosing().stream().anyMatch(expr -> expr.op().equals(root));
  }

  private List<Reuse> at(Cursor cursor, ExistingFunction function) {
    Rewriter rewriter = Rewriter.ofSitesOnly(tasks.apply(cursor.entry()), function.abstraction());
    for (int i = cursor.enclosing().size() - 1; i >= 0; i--) {
      Expr site = cursor.enclosing().get(i);
      Term call = rewriter.rewrite(site.term());
      if (call.op().kind() != Op.Kind.LEARNED) {
        continue;
      }
      Entry entry = cursor.entry();
      Edit here = call(function, Map.of(entry, replace(entry.expr(), site, call)));
      if (here.sites().isEmpty()) {
        return List.of();
      }
      Edit all = everywhere(function, caller -> true);
      Reuse one = reuse(function, false, here);
      return all.sites().size() > here.sites().size()
          ? List.of(one, reuse(function, true, all))
          : List.of(one);
    }
    return List.of();
  }

  private Edit call(ExistingFunction function, Map<Entry, Term> rewritten) {
    return builder.call(function.global(), function.abstraction(), function.callee(), rewritten);
  }

  private Edit everywhere(ExistingFunction function, Predicate<Entry> chosen) {
    Map<Entry, Term> rewritten = new LinkedHashMap<>();
    program.entries(files).stream()
        .filter(form -> form.isSound() && chosen.test(form))
        .collect(Collectors.groupingBy(tasks, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (task, forms) ->
                rewritten.putAll(
                    FormTerms.rewritten(
                        forms, Rewriter.ofSitesOnly(task, function.abstraction()), any -> true)));
    rewritten.keySet().removeIf(caller -> !isCallable(function, caller));
    return call(function, rewritten);
  }

  private static Reuse reuse(ExistingFunction function, boolean everywhere, Edit edit) {
    return new Reuse(
        function.callee().name(),
        everywhere,
        edit.sites(),
        edit.saving(),
        edit.equations(),
        edit.change());
  }

  private static Term replace(Expr expr, Expr site, Term call) {
    if (expr.equals(site)) {
      return call;
    }
    return expr.span().contains(site.span())
        ? expr.term().map(i -> replace(expr.child(i), site, call))
        : expr.term();
  }
}
