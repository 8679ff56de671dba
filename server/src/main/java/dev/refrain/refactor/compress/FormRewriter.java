package dev.refrain.refactor.compress;

import dev.refrain.learn.Library;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.program.Entry;
import dev.refrain.rewrite.Aligner;
import dev.refrain.rewrite.EditCache;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one function does to each form. Equations are used only in the forms that gain by them. */
final class FormRewriter {
  private static final Comparator<Span> OUTERMOST_FIRST =
      Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end());

  private final Abstraction function;
  private final Rewriter literal;
  private final Rewriter withEquations;
  private final EditCache cache;

  /** The second task is the first without its equations. */
  FormRewriter(Abstraction function, Task task, Task literalTask, EditCache cache) {
    this.function = function;
    this.cache = cache;
    literal = Rewriter.ofSitesOnly(new Library(literalTask, List.of(function)));
    withEquations =
        task.equals(literalTask)
            ? literal
            : Rewriter.ofSitesOnly(new Library(task, List.of(function)));
  }

  boolean needsEquations(Entry form) {
    Term term = form.expr().term();
    return !withEquations.equals(literal) && withEquations.cost(term) < literal.cost(term);
  }

  int gain(Entry form) {
    Term term = form.expr().term();
    return literal.gain(term)
        + (needsEquations(form) ? literal.cost(term) - withEquations.cost(term) : 0);
  }

  Map<Entry, Term> rewritten(List<Entry> forms) {
    Map<Entry, Term> rewritten = new LinkedHashMap<>();
    forms.forEach(form -> rewritten.put(form, rewrite(form)));
    return rewritten;
  }

  int siteCount(Entry form) {
    return needsEquations(form) ? sites(form).size() : literal.calls(form.expr().term());
  }

  /** Where the calls stand, in text order. */
  List<Span> sites(Entry form) {
    // Without equations they follow from the form and the function, and no term need be made.
    Term cause = needsEquations(form) ? rewrite(form) : function.pattern();
    return cache.spans(
        form,
        cause,
        () -> {
          List<Span> spans = new ArrayList<>();
          new Aligner()
              .align(rewrite(form), form.expr())
              .forEachCall(it -> spans.add(it.replaced()));
          spans.sort(OUTERMOST_FIRST);
          return List.copyOf(spans);
        });
  }

  private Term rewrite(Entry form) {
    return rewriter(form).rewrite(form.expr().term());
  }

  private Rewriter rewriter(Entry form) {
    return needsEquations(form) ? withEquations : literal;
  }
}
