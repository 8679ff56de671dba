package dev.refrain.refactor.extract;

import dev.refrain.copies.Family;
import dev.refrain.dialect.Expr;
import dev.refrain.naming.Example;
import dev.refrain.program.Entry;
import dev.refrain.program.Portability;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Aligner;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A site, and what a call there would pass.
 *
 * @param span of the code that the call replaces, in its form
 */
public record Call(Entry entry, Expr site, Span span, List<Argument> arguments) {
  /** An argument, and where it is written unless an equation gave it. */
  public record Argument(Term term, @Nullable Expr source) {}

  public static List<Call> of(Family family) {
    return family.sites().stream()
        .map(
            copy ->
                new Call(
                    copy.spot().entry(),
                    copy.spot().expr(),
                    copy.span(),
                    copy.arguments().stream().map(it -> new Argument(it.term(), it)).toList()))
        .toList();
  }

  /** The calls that some rewritten forms make. */
  static List<Call> in(Map<Entry, Term> rewritten) {
    List<Call> calls = new ArrayList<>();
    rewritten.forEach(
        (entry, term) ->
            new Aligner()
                .align(term, entry.expr())
                .forEachCall(
                    call ->
                        calls.add(
                            new Call(
                                entry,
                                Objects.requireNonNull(call.source),
                                call.replaced(),
                                call.children.stream()
                                    .map(it -> new Argument(it.term, it.source))
                                    .toList()))));
    return calls;
  }

  /** The new term of each form, once just these calls of a function are made. */
  public static Map<Entry, Term> rewrite(Abstraction function, List<Call> calls) {
    Map<Entry, Map<Expr, Call>> byForm = new LinkedHashMap<>();
    calls.forEach(
        call -> byForm.computeIfAbsent(call.entry, form -> new HashMap<>()).put(call.site, call));
    Map<Entry, Term> rewritten = new LinkedHashMap<>();
    byForm.forEach(
        (entry, inForm) -> rewritten.put(entry, rewrite(function, entry.expr(), inForm)));
    return rewritten;
  }

  private static Term rewrite(Abstraction function, Expr expr, Map<Expr, Call> calls) {
    Call call = calls.get(expr);
    if (call != null) {
      return Term.of(function.call(), i -> rewrite(function, call.arguments.get(i), calls));
    }
    boolean untouched =
        calls.keySet().stream().noneMatch(site -> expr.span().contains(site.span()));
    return untouched ? expr.term() : expr.term().map(i -> rewrite(function, expr.child(i), calls));
  }

  private static Term rewrite(Abstraction function, Argument argument, Map<Expr, Call> calls) {
    Expr source = argument.source;
    boolean asWritten = source != null && Abstraction.inline(argument.term).equals(source.term());
    return source != null && asWritten ? rewrite(function, source, calls) : argument.term;
  }

  /** This site of a function, for naming. */
  Example example(Abstraction function) {
    Map<Integer, Expr> written = new HashMap<>();
    for (int hole = 0; hole < function.arity(); hole++) {
      Expr source = arguments.get(hole).source;
      if (source != null) {
        written.put(hole, source);
      }
    }
    return new Example(entry, site, span, written);
  }

  public Location location() {
    return entry.locate(span);
  }

  /** The global names in the code that moves into the function. */
  public List<String> sharedWords(Program program) {
    List<Span> staying =
        arguments.stream().map(Argument::source).filter(Objects::nonNull).map(Expr::span).toList();
    return Portability.globalWords(program, entry, site, staying);
  }
}
